import { memoizeFor } from '../memoize.js';
import type { Theme } from '../theme/load.js';
import { getDescriber } from './describe.js';
import { listClassNames, parseSelectors, splitSelectors } from './selector.js';
import type { AtRule, Container, Document, Rule } from 'postcss';

/** One place where the app's stylesheet sets a variable for the whole page. */
export interface RootDefinition {
  value: string;
  atRules: string[];
  /** Set under the class or attribute that switches dark mode on. */
  isDark: boolean;
}

const ROOT = /^(:root|:host|html|body|\*)$/;

/** Tailwind copies these into the classes, because CSS could not use them as variables. */
const COPIED = /^--([a-z]+-)?(breakpoint|((inset|text)-)?shadow)-(?!.*color)/;

/** The variables that the app's own CSS sets on the root, each with its definitions, weakest first. */
export const getRootVariables: (theme: Theme) => ReadonlyMap<string, RootDefinition[]> = memoizeFor(
  (theme: Theme) => {
    const darkSelectors = getDescriber(theme.system)
      .describeVariant('dark')
      .map(({ selector }) => selector)
      .join();
    const found: { name: string; strength: number; definition: RootDefinition }[] = [];

    theme.rules.walkDecls(/^--/, ({ prop, value, parent, important }) => {
      const ancestors = listAncestors(parent);
      const rule = ancestors.find((node): node is Rule => node.type === 'rule');
      const all = ancestors.filter((node): node is AtRule => node.type === 'atrule');
      const layers = all.filter(({ name }) => name === 'layer');
      const isTailwinds =
        rule?.selector === ':root, :host' &&
        all.length === layers.length &&
        theme.system.variables.has(prop);
      if (!rule || isTailwinds || layers.some(({ params }) => params === 'properties')) return;
      const isNestedDark = ancestors.some(
        (node) =>
          node !== rule &&
          node.type === 'rule' &&
          classify((node as Rule).selector, darkSelectors) === 'dark',
      );
      const kinds = splitSelectors(rule.selector).map((selector) =>
        classify(selector, darkSelectors),
      );
      if (!kinds.some(Boolean)) return;
      const isDark = isNestedDark || !kinds.includes('root');
      found.push({
        name: prop,
        strength: Number(important) * 4 + Number(isDark) * 2 + Number(layers.length === 0),
        definition: {
          value: value.trim(),
          atRules: all
            .filter(({ name }) => name !== 'layer')
            .map(({ name, params }) => `@${name} ${params}`),
          isDark,
        },
      });
    });

    const variables = new Map<string, RootDefinition[]>();
    for (const [name, { value, isDefault }] of theme.system.variables) {
      if (!isDefault || found.some((one) => one.name === name)) {
        variables.set(name, [{ value, atRules: [], isDark: false }]);
      }
    }
    for (const { name, definition } of found.sort((a, b) => a.strength - b.strength)) {
      variables.set(name, [...(variables.get(name) ?? []), definition]);
    }
    return variables;
  },
);

function listAncestors(node: Container | Document | undefined): (Container | Document)[] {
  return node ? [node, ...listAncestors(node.parent)] : [];
}

/** `:root:not(.light)` is the root, and `html.dark` is the dark root. `.card` is neither. */
function classify(selector: string, darkSelectors: string): 'root' | 'dark' | undefined {
  const unquote = (text: string): string => text.replace(/["']/g, '');
  const classifyParts = (
    parts: ReturnType<typeof parseSelectors>[number],
  ): ReturnType<typeof classify> => {
    const kinds = parts.nodes.map((node): ReturnType<typeof classify> => {
      const text = node.toString().trim();
      if (node.type === 'pseudo' && /^:(is|where)$/.test(node.value)) {
        const inner = node.nodes.map(classifyParts);
        return inner.includes('root') ? 'root' : inner.find(Boolean);
      }
      if (ROOT.test(text) || text === '&' || text === '' || text.startsWith(':not(')) return 'root';
      const isSwitch =
        node.type === 'class'
          ? ['dark', ...listClassNames(darkSelectors)].includes(node.value)
          : node.type === 'attribute' && unquote(darkSelectors).includes(unquote(text));
      return isSwitch ? 'dark' : undefined;
    });
    return kinds.includes(undefined) ? undefined : kinds.includes('dark') ? 'dark' : 'root';
  };
  return classifyParts(parseSelectors(selector)[0]!);
}

/** For the table's notes: the app's variables, with the reason where no platform can change one. */
export function listChangeableVariables(theme: Theme): Record<string, string | null> {
  const notes: Record<string, string | null> = {};
  for (const name of getRootVariables(theme).keys()) {
    const declared = theme.system.variables.get(name);
    const source = /^var\((--[\w-]+)\)$/.exec(declared?.value ?? '')?.[1];
    notes[name] = declared?.isInline
      ? `it is declared in "@theme inline", so classes hold its value and not its name${source ? `. Set "${source}" instead` : ''}`
      : declared && COPIED.test(name)
        ? 'Tailwind copies its value into the classes that use it'
        : null;
  }
  return notes;
}
