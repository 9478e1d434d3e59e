import type { Node } from 'postcss-selector-parser';
import { DARK } from '../../src/native/decide.js';
import { calculate } from '../../src/native/calculate.js';
import { readPlatformTest, type Rule } from '../describe/rules.js';
import { parseSelectors } from '../describe/selector.js';
import { foldConstants } from './fold.js';
import { Unsupported } from './unsupported.js';

/** Holds if all conditions of any one list do. */
export type Alternatives = readonly (readonly string[])[];

export const ALWAYS: Alternatives = [[]];
const NEVER: Alternatives = [];

/** Not a condition but another subject. It travels with them, as it comes from a selector too. */
export const PLACEHOLDER = '::placeholder';

const MAX_ALTERNATIVES = 64;

/** Window sizes are whole or half points, so this is the next width up. */
const JUST_ABOVE = 0.01;

const negate = (condition: string): string =>
  condition[0] === '!' ? condition.slice(1) : `!${condition}`;

export function both(first: Alternatives, second: Alternatives): Alternatives {
  if (first.length * second.length > MAX_ALTERNATIVES) {
    throw new Unsupported(`its variants make more than ${MAX_ALTERNATIVES} alternatives`);
  }
  return first
    .flatMap((a) => second.map((b) => [...new Set([...a, ...b])]))
    .filter((all) => !all.some((condition) => all.includes(negate(condition))));
}

export function not(alternatives: Alternatives): Alternatives {
  return alternatives
    .map((all) => all.map((condition) => [negate(condition)]))
    .reduce(both, ALWAYS);
}

const REDUCED_MOTION = '@media (prefers-reduced-motion: reduce)';
const LANDSCAPE = '@media (orientation: landscape)';

const FEATURES: Record<string, Alternatives> = {
  all: ALWAYS,
  screen: ALWAYS,
  // Hover is a state that React Strict DOM tracks on any device.
  '(hover:hover)': ALWAYS,
  '(prefers-color-scheme:dark)': [[DARK]],
  '(prefers-color-scheme:light)': not([[DARK]]),
  '(prefers-reduced-motion)': [[REDUCED_MOTION]],
  '(prefers-reduced-motion:reduce)': [[REDUCED_MOTION]],
  '(prefers-reduced-motion:no-preference)': not([[REDUCED_MOTION]]),
  '(orientation:landscape)': [[LANDSCAPE]],
  '(orientation:portrait)': not([[LANDSCAPE]]),
};

/** Every comparison becomes `min-width` or `min-height`, or its negation. */
function compare(axis: string, operator: string, length: string): Alternatives {
  const folded = foldConstants(length.replace(/(\d)r?em\b/g, '$1rem'));
  const pixels = calculate(
    'calc',
    `${folded.replace(/^calc\((.*)\)$/, '$1').replace(/^0$/, '0px')} + 0px`,
  );
  if (!pixels)
    throw new Unsupported(`React Strict DOM cannot compare the window's ${axis} with ${length}`);
  const limit = parseFloat(pixels) + (operator === '>' || operator === '<=' ? JUST_ABOVE : 0);
  const atLeast = [[`@media (min-${axis}: ${limit}px)`]];
  return operator[0] === '>' ? atLeast : not(atLeast);
}

function readFeature(feature: string): Alternatives {
  const known = FEATURES[feature.replace(/\s/g, '')];
  if (Array.isArray(known)) return known;
  const limit = /^\(\s*(min|max)-(width|height)\s*:\s*(.+)\)$/.exec(feature);
  if (limit) return compare(limit[2]!, limit[1] === 'min' ? '>=' : '<=', limit[3]!);
  const [, low, from, axis, to, high] =
    /^\((?:(.+?)\s*([<>]=?))?\s*(width|height)\s*(?:([<>]=?)\s*(.+))?\)$/.exec(feature) ?? [];
  if (!axis) throw new Unsupported(`React Strict DOM does not know the media query ${feature}`);
  const mirrored = from?.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'));
  return both(
    mirrored ? compare(axis, mirrored, low!) : ALWAYS,
    to ? compare(axis, to, high!) : ALWAYS,
  );
}

function splitOutside(text: string, separator: RegExp): string[] {
  let depth = 0;
  const masked = text.replace(/[^]/g, (char) =>
    (depth += char === '(' ? 1 : char === ')' ? -1 : 0) > 0 ? '_' : char,
  );
  let start = 0;
  return [...masked.matchAll(separator), undefined].map((match) => {
    const part = text.slice(start, match?.index).trim();
    start = (match?.index ?? 0) + (match?.[0].length ?? 0);
    return part;
  });
}

function readQuery(query: string): Alternatives {
  const choices = splitOutside(query, /,|\sor\s/g);
  if (choices.length > 1) return choices.flatMap(readQuery);
  if (query.startsWith('not ')) return not(readQuery(query.slice(4)));
  const parts = splitOutside(query.replace(/^only /, ''), /\sand\s/g);
  if (parts.length > 1) return parts.map(readQuery).reduce(both);
  return /^\(\s*(\(|not )/.test(query)
    ? readQuery(query.slice(1, -1).trim())
    : readFeature(parts[0]!);
}

export function readAtRule(atRule: string): Alternatives {
  const test = readPlatformTest(atRule);
  if (test) {
    const holds = test.platform === 'native' ? ALWAYS : [[test.platform]];
    return test.isNegated ? not(holds) : holds;
  }
  if (atRule.startsWith('@media')) return readQuery(atRule.slice('@media'.length).trim());
  // Tailwind's own tests for colour spaces, which the codegen resolves.
  if (/^@supports \(.*\(in lab, red, red\)\)$/.test(atRule)) return NEVER;
  throw new Unsupported(
    atRule.startsWith('@container')
      ? 'React Native has no container queries'
      : `React Native has no ${atRule.split(/[ (]/)[0]}`,
  );
}

const STATES: Record<string, string> = {
  ':hover': ':hover',
  ':focus': ':focus',
  ':focus-visible': ':focus',
  ':active': ':active',
  ':dark': DARK,
  [PLACEHOLDER]: PLACEHOLDER,
};

function readSimpleSelector(node: Node): Alternatives {
  if (node.type === 'nesting') return ALWAYS;
  if (node.type === 'combinator' || node.toString().startsWith(':has(')) {
    throw new Unsupported('on native, a style cannot depend on other elements or reach them');
  }
  if (node.type !== 'pseudo')
    throw new Unsupported('on native, a style cannot depend on attributes or other classes');
  if (STATES[node.value]) return [[STATES[node.value]!]];
  if (node.value.startsWith('::')) throw new Unsupported(`React Native has no ${node.value}`);
  if (!/^:(is|where|not)$/.test(node.value)) {
    throw new Unsupported(
      `React Strict DOM tracks hover, focus and active on native, but not ${node.value}`,
    );
  }
  const any = node.nodes.flatMap(({ nodes }) => readCompound(nodes));
  return node.value === ':not' ? not(any) : any;
}

function readCompound(nodes: Node[]): Alternatives {
  // A combinator says most about why a selector cannot work, so it is looked at first.
  const combinators = nodes.filter(({ type }) => type === 'combinator');
  return [...combinators, ...nodes].map(readSimpleSelector).reduce(both, ALWAYS);
}

/** When a rule applies. `darkSelector` is what the theme's `dark` variant makes of `&`. */
export function readRule(
  { atRules, selector }: Pick<Rule, 'atRules' | 'selector'>,
  darkSelector = '&',
): Alternatives {
  const atRuleConditions = atRules.map(readAtRule).reduce(both, ALWAYS);
  if (atRuleConditions.length === 0) return NEVER;
  const marked = darkSelector === '&' ? selector : selector.replace(darkSelector, '&:dark');
  return both(readCompound(parseSelectors(marked)[0]!.nodes), atRuleConditions);
}
