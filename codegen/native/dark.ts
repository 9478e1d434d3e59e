import selectorParser, { type Selector } from 'postcss-selector-parser';
import { DARK, DARK_VARIANT } from '../../src/native/conditions.js';
import { getDarkSwitch } from '../describe/dark-switch.js';
import { getDescriber } from '../describe/describe.js';
import { getRootMatcher } from '../describe/root.js';
import { parseSelectors } from '../describe/selector.js';
import type { Theme } from '../theme/load.js';

/** However the theme switches dark mode on the web, on native the colour scheme does too. */
export function getDarkCondition(theme: Theme): string {
  return getDarkSwitch(theme).dark.length > 0 ? DARK_VARIANT : DARK;
}

/** The selectors by which an element switches dark mode on for what is inside it. */
export function listDarkMarkers(theme: Theme): string[] {
  return getDarkSwitch(theme).dark.map(({ attribute, value }) =>
    attribute === 'class'
      ? selectorParser.className({ value }).toString()
      : `[${attribute}${value && `=${JSON.stringify(value)}`}]`,
  );
}

/** Whether the `dark` variant also holds on the element that has the marker. */
export function isDarkOnMarked(theme: Theme): boolean {
  return getDescriber(theme.system)
    .describeVariant('dark')
    .some(
      ({ atRules, selector }) =>
        atRules.length === 0 &&
        getRootMatcher(theme)(selector.replaceAll('&', '*')).html.length > 0,
    );
}

/** Parses a selector, with `:dark` in place of whatever the theme's `dark` variant adds to it. */
export function parseMarkingDark(selector: string, theme: Theme): Selector {
  const dark = getDescriber(theme.system)
    .describeVariant('dark')
    .find((rule) => rule.selector !== '&')?.selector;
  return parseSelectors(
    dark
      ? selector.replace(dark.replace(/^&(?=:)/, ''), dark.startsWith('&:') ? ':dark' : '&:dark')
      : selector,
  )[0]!;
}
