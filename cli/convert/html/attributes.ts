/** An element's attributes as props, in JSX. Its classes and its style are not among them. */
import { find, hastToReact, html, svg, type Info } from 'property-information';
import { printString, splitClasses } from '../classes.js';
import type { AddNote } from '../notes.js';
import { hasProp, TAKES_NUMBER, takesText } from './prop-types.js';
import { getAttribute, getText, isSvg, listDescendants, locate, type Element } from './tree.js';

const OF_FRAMEWORK = /^([@:#*([{]|(x|v|ng|hx)-)|^(?!xml|xlink)\w+:/;

/** Names that React keeps for itself, and never writes as attributes. */
const OF_REACT = /^(children|key|ref)$/;

/** The types of `input` whose `value` the user cannot change. */
const FIXED_VALUE = /^(button|checkbox|hidden|image|radio|reset|submit)$/i;

export function printProp(name: string, value: string): string {
  return /["&\r\n\t]/.test(value) ? `${name}={${printString(value)}}` : `${name}="${value}"`;
}

function getPropName(element: Element, { attribute, property }: Info): string {
  if (/^(aria|data)-/.test(attribute)) return attribute;
  if (element.tagName !== 'input') return hastToReact[property] ?? property;
  if (attribute === 'checked') return 'defaultChecked';
  const isEdited = attribute === 'value' && !FIXED_VALUE.test(getAttribute(element, 'type') ?? '');
  return isEdited ? 'defaultValue' : (hastToReact[property] ?? property);
}

/** React has the text of a `textarea` and the choice of a `select` as a prop. */
function listDefaultValue(element: Element): string[] {
  const { tagName } = element;
  if (tagName === 'textarea' && getText(element))
    return [printProp('defaultValue', getText(element))];
  const chosen = (tagName === 'select' ? listDescendants(element) : [])
    .filter((option) => getAttribute(option, 'selected') !== undefined)
    .map((option) => getAttribute(option, 'value') ?? splitClasses(getText(option)).join(' '));
  if (chosen.length === 0) return [];
  if (getAttribute(element, 'multiple') === undefined)
    return [printProp('defaultValue', chosen.at(-1)!)];
  return [`defaultValue={[${chosen.map((value) => printString(value)).join(', ')}]}`];
}

export function printProps(element: Element, addNote: AddNote): string[] {
  const { tagName } = element;
  /** The props that React's types lack, or have with other values. */
  const untyped: string[] = [];
  const props = element.attrs.flatMap(({ prefix, name: local, value }) => {
    const attribute = prefix ? `${prefix}:${local}` : local;
    if (/^(class|style|selected|xmlns(:.*)?)$/.test(attribute)) return [];
    const info = find(isSvg(element) ? svg : html, attribute);
    const name = getPropName(element, info);
    const leaveOut = (reason: string): [] => {
      addNote(locate(element, attribute), `${attribute} on <${tagName}> is left out: ${reason}.`);
      return [];
    };
    if (OF_FRAMEWORK.test(attribute))
      return leaveOut("it is a framework's. Write it with React's state and events");
    if (attribute.startsWith('on'))
      return leaveOut(
        `it is a script. Write it as a function${info.defined ? `, in ${name}` : ''}`,
      );
    if (OF_REACT.test(name) || !/^[a-z][\w-]*$/i.test(name))
      return leaveOut('React cannot write it');

    const isFlag =
      (info.boolean && hasProp(tagName, name)) ||
      name === 'hidden' ||
      (name === 'download' && !value);
    const isKnown = name.includes('-') || (isSvg(element) ? info.defined : hasProp(tagName, name));
    if (isKnown && isFlag) return name;
    if (isKnown && TAKES_NUMBER.test(name) && /^-?\d+(\.\d+)?$/.test(value))
      return `${name}={${Number(value)}}`;
    if (isKnown && takesText(tagName, name, value)) return printProp(name, value);
    // For a name that it knows as a flag, React takes an empty text for "off".
    untyped.push(`${printString(name)}: ${printString(info.boolean ? value || name : value)}`);
    return [];
  });
  return [
    ...props,
    ...listDefaultValue(element),
    ...(untyped.length > 0 ? [`{...({ ${untyped.join(', ')} } as object)}`] : []),
  ];
}
