import type { Selector } from 'postcss-selector-parser';
import { getDescriber } from '../describe/describe.js';
import { parseSelectors } from '../describe/selector.js';
import type { Theme } from '../theme/load.js';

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
