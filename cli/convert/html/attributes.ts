/** An element's attributes as props, in JSX. */
import postcss from 'postcss';
import { find, hastToReact, html, svg, type Info } from 'property-information';
import type { Theme } from '../../../codegen/theme/load.js';
import { orderClasses, printString, splitClasses, toInlineClass } from '../classes.js';
import type { Notes } from '../notes.js';
import { takesProp } from '../props.js';
import {
  getAttribute,
  getText,
  isInside,
  isSvg,
  listDescendants,
  locate,
  type Element,
} from './tree.js';

const OF_FRAMEWORK = /^([@:#*([{]|(x|v|ng|hx)-)|^(?!xml|xlink)\w+:/;

/** The types of `input` whose `value` the user cannot change. */
const FIXED_VALUE = /^(button|checkbox|hidden|image|radio|reset|submit)$/;

function printValue(name: string, value: string): string {
  return /["&\r\n\t]/.test(value) ? `${name}={${printString(value)}}` : `${name}="${value}"`;
}

function printProp(name: string, value: string, info: Info): string {
  if (info.boolean || (value === '' && (info.overloadedBoolean || info.booleanish))) return name;
  if (info.booleanish && /^(true|false)$/.test(value)) return `${name}={${value}}`;
  return info.number && /^-?\d+(\.\d+)?$/.test(value)
    ? `${name}={${Number(value)}}`
    : printValue(name, value);
}

function getPropName(element: Element, { attribute, property }: Info): string {
  if (/^(aria|data)-|^for$/.test(attribute)) return attribute;
  if (attribute === 'checked') return 'defaultChecked';
  const isEdited =
    element.tagName === 'input' && !FIXED_VALUE.test(getAttribute(element, 'type') ?? '');
  return attribute === 'value' && isEdited ? 'defaultValue' : (hastToReact[property] ?? property);
}

/** What HTML says by other means than React does. */
function listImplied(element: Element): string[] {
  const { tagName } = element;
  // React Strict DOM's button is of type "button" unless it is told otherwise.
  if (tagName === 'button' && !getAttribute(element, 'type') && isInside(element, 'form'))
    return ['type="submit"'];
  if (tagName === 'textarea' && getText(element))
    return [printValue('defaultValue', getText(element))];
  const chosen = (tagName === 'select' ? listDescendants(element) : [])
    .filter((option) => getAttribute(option, 'selected') !== undefined)
    .map((option) => getAttribute(option, 'value') ?? splitClasses(getText(option)).join(' '));
  if (chosen.length === 0) return [];
  if (getAttribute(element, 'multiple') === undefined)
    return [printValue('defaultValue', chosen.at(-1)!)];
  return [`defaultValue={[${chosen.map((value) => printString(value)).join(', ')}]}`];
}

function listInlineClasses(element: Element, theme: Theme, notes: Notes): string[] {
  const offset = locate(element, 'style');
  // Each declaration by itself, as a browser skips only the one that it cannot read.
  return postcss.list
    .split(getAttribute(element, 'style') ?? '', [';'], false)
    .flatMap((declaration) => {
      const [, property, value] =
        /^(?:\/\*.*?\*\/|\s)*([\w-]+)\s*:(.*?)(!\s*important\s*)?$/s.exec(declaration) ?? [];
      const name =
        property &&
        toInlineClass(property.startsWith('--') ? property : property.toLowerCase(), value!, theme);
      if (name) notes.addClass(offset, name);
      else if (declaration.trim())
        notes.add(
          offset,
          `the inline style "${declaration.trim()}" is left out: no class can hold it.`,
        );
      return name || [];
    });
}

function printStyle(element: Element, theme: Theme, notes: Notes): string[] {
  const given = splitClasses(getAttribute(element, 'class') ?? '');
  for (const name of given) notes.addClass(locate(element, 'class'), name);
  const names = [...orderClasses(given, theme), ...listInlineClasses(element, theme, notes)];
  return names.length > 0 ? [`style={tw(${printString(names.join(' '))})}`] : [];
}

/** `tag` is the one that the element gets. With `isOutermost`, it has a style even if it has no class. */
export function printProps(
  element: Element,
  tag: string,
  theme: Theme,
  notes: Notes,
  isOutermost: boolean,
): string[] {
  const props = element.attrs.flatMap(({ prefix, name: local, value }) => {
    const attribute = prefix ? `${prefix}:${local}` : local;
    if (/^(class|style|selected|xmlns(:.*)?)$/.test(attribute)) return [];
    const info = find(isSvg(element) ? svg : html, attribute);
    const name = getPropName(element, info);
    const leaveOut = (reason: string): [] => {
      notes.add(
        locate(element, attribute),
        `${attribute} on <${element.tagName}> is left out: ${reason}.`,
      );
      return [];
    };
    if (OF_FRAMEWORK.test(attribute))
      return leaveOut("it is a framework's. Write it with React's state and events");
    if (attribute.startsWith('on'))
      return leaveOut(
        `it is a script. Write it as a function${info.defined ? `, in ${name}` : ''}`,
      );
    const isTaken = isSvg(element)
      ? info.defined || name.startsWith('data-')
      : takesProp(tag, name);
    if (!isTaken || !/^[\w-]+$/.test(name)) return leaveOut(`html.${tag} does not take it`);
    return printProp(name, value, info);
  });
  const style = printStyle(element, theme, notes);
  // Tailwind's defaults reach a styled element, and all inside it.
  return [
    ...props,
    ...listImplied(element),
    ...(style.length === 0 && isOutermost ? ['style={tw()}'] : style),
  ];
}
