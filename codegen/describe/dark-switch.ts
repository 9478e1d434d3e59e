/** What the theme's `dark` variant looks for in a page. */
import type { Node } from 'postcss-selector-parser';
import type { DarkSwitch, Marker } from '../../src/web/dark-switch.js';
import { memoizeFor } from '../memoize.js';
import type { Theme } from '../theme/load.js';
import { getDescriber } from './describe.js';
import { parseSelectors } from './selector.js';

function readMarker(node: Node): Marker | undefined {
  if (node.type === 'class') return { attribute: 'class', value: node.value };
  return node.type === 'attribute'
    ? { attribute: node.attribute, value: node.value ?? '' }
    : undefined;
}

function isNegated({ parent }: Node): boolean {
  return parent ? (parent.value === ':not') !== isNegated(parent as Node) : false;
}

const identify = ({ attribute, value }: Marker): string => `${attribute}=${value}`;

export const getDarkSwitch: (theme: Theme) => DarkSwitch = memoizeFor((theme: Theme) => {
  const rules = getDescriber(theme.system).describeVariant('dark');
  const dark = new Map<string, Marker>();
  const light = new Map<string, Marker>();
  let element: DarkSwitch['element'] = 'html';
  for (const { selector } of rules) {
    parseSelectors(selector)[0]!.walk((node) => {
      const marker = readMarker(node);
      if (marker) (isNegated(node) ? light : dark).set(identify(marker), marker);
      if (node.type === 'tag' && node.value === 'body') element = 'body';
    });
  }
  for (const [key, { attribute, value }] of dark) {
    light.delete(key);
    // A theme that swaps its variables has a name for light too, which the variant need not mention.
    const opposite = { attribute, value: value.replace('dark', 'light') };
    if (opposite.value !== value) light.set(identify(opposite), opposite);
  }
  return {
    element,
    dark: [...dark.values()],
    light: [...light.values()],
    followsSystem: rules.some(({ atRules }) => atRules.join().includes('prefers-color-scheme')),
  };
});
