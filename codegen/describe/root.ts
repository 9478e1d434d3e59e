/** Selectors against the page's root: an `html` element with a `body`, once light and once dark. */
import { compile, type Options } from 'css-select';
import type { Marker } from '../../src/web/dark-switch.js';
import { memoize, memoizeFor } from '../memoize.js';
import type { Theme } from '../theme/load.js';
import { getDarkSwitch } from './dark-switch.js';

export type Level = 'html' | 'body';
export type Scheme = 'light' | 'dark';

/** For each of the two elements, the schemes in which a selector matches it. */
export type RootMatch = Record<Level, Scheme[]>;

interface RootElement {
  name: Level;
  scheme: Scheme;
  attributes: Record<string, string>;
  parent: RootElement | null;
  children: RootElement[];
}

const NEVER_HOLD =
  'host host-context focus focus-visible focus-within target target-within fullscreen modal open popover-open';

const OPTIONS: Options<RootElement, RootElement> = {
  adapter: {
    isTag: (_node): _node is RootElement => true,
    getName: ({ name }) => name,
    getParent: ({ parent }) => parent,
    getChildren: ({ children }) => children,
    getSiblings: (node) => [node],
    getAttributeValue: ({ attributes }, name) => attributes[name],
    hasAttrib: ({ attributes }, name) => name in attributes,
    getText: () => '',
    removeSubsets: (nodes) => nodes,
  },
  pseudos: {
    ...Object.fromEntries(NEVER_HOLD.split(' ').map((name) => [name, () => false])),
    // What the codegen writes for the theme's `dark` variant.
    dark: ({ scheme }) => scheme === 'dark',
  },
};

function mark({ attributes }: RootElement, { attribute, value }: Marker): void {
  const isList = attribute === 'class' && attributes.class;
  attributes[attribute] = isList ? `${attributes.class} ${value}` : value;
}

function createPage(scheme: Scheme, theme: Theme): Record<Level, RootElement> {
  const html: RootElement = { name: 'html', scheme, attributes: {}, parent: null, children: [] };
  const body: RootElement = { name: 'body', scheme, attributes: {}, parent: html, children: [] };
  html.children.push(body);
  const page = { html, body };
  // Kits swap their variables under these two classes, also where the variant is a media query.
  mark(html, { attribute: 'class', value: scheme });
  const darkSwitch = getDarkSwitch(theme);
  for (const marker of darkSwitch[scheme]) {
    const isThere = darkSwitch.element === 'html' && html.attributes.class === marker.value;
    if (!isThere || marker.attribute !== 'class') mark(page[darkSwitch.element], marker);
  }
  return page;
}

function tryCompile(selector: string): (element: RootElement) => boolean {
  try {
    return compile(selector, OPTIONS);
  } catch {
    // A pseudo-element, or a state that only other elements have.
    return () => false;
  }
}

export const getRootMatcher: (theme: Theme) => (selector: string) => RootMatch = memoizeFor(
  (theme: Theme) => {
    const pages = [createPage('light', theme), createPage('dark', theme)];
    return memoize((selector): RootMatch => {
      const matches = tryCompile(selector);
      const listSchemes = (level: Level): Scheme[] =>
        pages.flatMap((page) => (matches(page[level]) ? page[level].scheme : []));
      return { html: listSchemes('html'), body: listSchemes('body') };
    });
  },
);
