/** Which white space can be left out with no change to the picture, at any size and in any state (CSS Text, 4.1). */
import { getDescriber } from '../../../codegen/describe/describe.js';
import { analyzeSelector } from '../../../codegen/describe/selector.js';
import type { Theme } from '../../../codegen/theme/load.js';
import { MARKER_CLASS } from '../../../src/shared/lookup.js';
import { splitClasses } from '../classes.js';
import { getAttribute, isElement, isSvg, type Element, type Node } from './tree.js';

const BLOCK_TAG =
  /^(address|article|aside|blockquote|body|caption|d[dlt]|details|div|fieldset|figcaption|figure|footer|form|h[1-6r]|header|hgroup|legend|li|main|menu|nav|ol|p|pre|search|section|summary|table|t[dhr]|tbody|tfoot|thead|ul|audio|canvas|iframe|img|svg|video)$/;

/** These draw no text of their own. */
const HOLDS_NO_TEXT = /^(colgroup|optgroup|picture|select|table|tbody|tfoot|thead|tr)$/;

const UNKNOWN = '?';

export interface Spacing {
  /** Every space and line break counts. */
  isPreserved: boolean;
  /** Spaces next to its children mean nothing, as in a flex container. */
  separatesChildren: boolean;
  /** Its first and last line begin and end with it. */
  holdsLines: boolean;
  /** The lines around it end at it. */
  isBlockLevel: boolean;
  /** Its classes may change the display of what is inside it. */
  restyles: boolean;
}

/** Every value that the element's classes give a property: on itself or, as `other` and `pseudo-element`, elsewhere. */
function listValues(
  element: Element,
  theme: Theme,
  property: RegExp,
  subject = 'self',
): { value: string; isAlways: boolean }[] {
  const inline = (getAttribute(element, 'style') ?? '')
    .split(';')
    .some((one) => property.test(one.split(':')[0]!.trim()));
  const values = splitClasses(getAttribute(element, 'class') ?? '').flatMap((name) => {
    const rules = getDescriber(theme.system).describe(name)?.rules;
    if (!rules)
      return MARKER_CLASS.test(name) || !property.test('display')
        ? []
        : [{ value: UNKNOWN, isAlways: false }];
    return rules
      .filter(({ selector }) => analyzeSelector(selector).subject === subject)
      .flatMap(({ atRules, selector, declarations }) =>
        declarations
          .filter((one) => property.test(one.property))
          .map(({ value }) => ({ value, isAlways: selector === '&' && atRules.length === 0 })),
      );
  });
  return inline && subject === 'self' ? [...values, { value: UNKNOWN, isAlways: false }] : values;
}

export function getSpacing(element: Element, parent: Spacing, theme: Theme): Spacing {
  const { tagName } = element;
  const given = listValues(element, theme, /^display$/);
  const displays = given.map(({ value }) => value);
  if (!given.some(({ isAlways }) => isAlways))
    displays.push(
      BLOCK_TAG.test(tagName)
        ? 'block'
        : /^(button|option)$/.test(tagName)
          ? 'inline-block'
          : 'inline',
    );
  if (parent.restyles) displays.push(UNKNOWN);
  const isAlways = (pattern: RegExp): boolean => displays.every((display) => pattern.test(display));
  const leavesFlow = listValues(element, theme, /^(position|float)$/).some(
    ({ value }) => !/^(relative|static|sticky|none)$/.test(value),
  );
  const hasContent = listValues(element, theme, /^content$/, 'pseudo-element').length > 0;
  const mayPreserve = ['self', 'other']
    .flatMap((subject) => listValues(element, theme, /^white-space/, subject))
    .some(({ value }) => !/^(normal|nowrap)$/.test(value));
  return {
    isPreserved: parent.isPreserved || tagName === 'pre' || mayPreserve,
    separatesChildren:
      HOLDS_NO_TEXT.test(tagName) ||
      (isSvg(element) && !/^(text|textPath|tspan)$/.test(tagName)) ||
      isAlways(/(flex|grid|none)$/),
    holdsLines: parent.separatesChildren
      ? !hasContent && !displays.includes('contents')
      : !hasContent && isAlways(/(block|flex|grid|flow-root|list-item|cell|none)$/),
    isBlockLevel:
      tagName === 'br' ||
      (!leavesFlow && isAlways(/^(block|flex|grid|flow-root|list-item|table.*)$/)),
    restyles: parent.restyles || listValues(element, theme, /^display$/, 'other').length > 0,
  };
}

export const ROOT_SPACING: Spacing = {
  isPreserved: false,
  separatesChildren: false,
  holdsLines: true,
  isBlockLevel: true,
  restyles: false,
};

/** A text among its siblings, which are texts, elements and comments. */
export function collapse(
  siblings: readonly (Node | string)[],
  index: number,
  parent: Spacing,
  theme: Theme,
): string {
  const text = siblings[index] as string;
  if (parent.isPreserved) return text;
  function endsLine(step: number, at = index + step): boolean {
    const next = siblings[at];
    if (next === undefined) return parent.holdsLines || parent.separatesChildren;
    if (typeof next === 'string') return !/[^ \t\r\n\f]/.test(next) && endsLine(step, at + step);
    return isElement(next)
      ? parent.separatesChildren || getSpacing(next, parent, theme).isBlockLevel
      : endsLine(step, at + step);
  }
  const collapsed = text.replace(/[ \t\r\n\f]+/g, ' ');
  const trimmed = endsLine(-1) ? collapsed.replace(/^ /, '') : collapsed;
  return endsLine(1) ? trimmed.replace(/ $/, '') : trimmed;
}
