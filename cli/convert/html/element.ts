/** Chooses between `html.*` and the DOM's own tag, and writes the element's classes and style for that. */
import { hasElement } from '../../../codegen/tags.js';
import { explainUndrawnElement } from '../../../src/shared/undrawn-elements.js';
import type { App } from '../app.js';
import { orderClasses, printString, splitClasses } from '../classes.js';
import { explainOwnRole, HTML_DEFAULTS } from '../defaults.js';
import { sayLeft, type AddNote } from '../notes.js';
import { printProp, printProps } from './attributes.js';
import { parseInlineStyle, printStyleObject, toInlineClasses } from './inline-style.js';
import { getAttribute, isSvg, locate, type Element } from './tree.js';

export interface Opening {
  isConverted: boolean;
  props: string[];
}

/** With `isInside`, a converted element is its parent, which puts it under Preflight without any style. */
export function printOpening(
  { theme, classes }: App,
  element: Element,
  tag: string,
  isInside: boolean,
  addNote: AddNote,
): Opening {
  const given = splitClasses(getAttribute(element, 'class') ?? '');
  const declarations = parseInlineStyle(getAttribute(element, 'style') ?? '');
  const isHtmlOrSvg = isSvg(element) || element.namespaceURI.endsWith('/xhtml');
  const reason =
    hasElement(tag) && isHtmlOrSvg
      ? (explainOwnRole(tag, getAttribute(element, 'role')) ?? classes.explain(tag, given))
      : `there is no html.${tag} for it`;
  const inline = reason ? undefined : toInlineClasses(declarations, given, theme);
  const object = !inline && declarations.length > 0 && printStyleObject(declarations);
  if (object && declarations.some(({ isImportant }) => isImportant))
    addNote(
      locate(element, 'style'),
      `"!important" is left out of this style: React cannot write it.`,
    );
  const props = printProps(element, addNote);

  if (reason) {
    addNote(locate(element), sayLeft(tag, reason));
    if (given.length > 0) props.push(printProp('className', given.join(' ')));
    return { isConverted: false, props: object ? [...props, `style={${object}}`] : props };
  }

  const names = [...orderClasses(given, theme), ...(inline ?? [])];
  for (const name of names) {
    const message = classes.explainOnNative(name);
    if (message) addNote(locate(element, given.includes(name) ? 'class' : 'style'), message);
  }
  const undrawn = explainUndrawnElement(tag, getAttribute(element, 'type'));
  if (undrawn) addNote(locate(element), undrawn);
  const fallback = HTML_DEFAULTS[tag];
  if (fallback && getAttribute(element, fallback.key) === undefined)
    props.unshift(printProp(fallback.key, fallback.value));
  const call = `tw(${names.length > 0 ? printString(names.join(' ')) : ''})`;
  if (object) props.push(`style={[${call}, ${object}]}`);
  else if (names.length > 0 || !isInside) props.push(`style={${call}}`);
  return { isConverted: true, props };
}
