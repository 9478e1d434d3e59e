import { DARK, negate } from '../../src/native/conditions.js';
import { calculate } from '../../src/native/calculate.js';
import type { Alternatives } from '../../src/native/table.js';
import type { Scheme } from '../describe/root.js';
import { readPlatformTest } from '../describe/rules.js';
import { foldConstants } from './fold.js';
import { Unsupported } from './unsupported.js';

export const ALWAYS: Alternatives = [[]];
export const NEVER: Alternatives = [];

const MAX_ALTERNATIVES = 64;

/** Window sizes are whole or half points, so this is the next width up. */
const JUST_ABOVE = 0.01;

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

/** Holds in each of the schemes. */
export function readSchemes(schemes: readonly Scheme[]): Alternatives {
  if (new Set(schemes).size === 2) return ALWAYS;
  return schemes.slice(0, 1).map((scheme) => [scheme === 'dark' ? DARK : negate(DARK)]);
}

const REDUCED_MOTION = '@media (prefers-reduced-motion: reduce)';
const LANDSCAPE = '@media (orientation: landscape)';

const FEATURES: Record<string, Alternatives> = {
  all: ALWAYS,
  screen: ALWAYS,
  // Hover is a state that React Strict DOM tracks on any device.
  '(hover:hover)': ALWAYS,
  // An app is not printed, a finger is its pointer, and no phone forces colours on it.
  print: NEVER,
  '(forced-colors:active)': NEVER,
  '(forced-colors:none)': ALWAYS,
  '(pointer:coarse)': ALWAYS,
  '(pointer:fine)': NEVER,
  '(pointer:none)': NEVER,
  '(any-pointer:coarse)': ALWAYS,
  '(any-pointer:none)': NEVER,
  '(scripting:none)': NEVER,
  '(prefers-color-scheme:dark)': [[DARK]],
  '(prefers-color-scheme:light)': not([[DARK]]),
  '(prefers-reduced-motion)': [[REDUCED_MOTION]],
  '(prefers-reduced-motion:reduce)': [[REDUCED_MOTION]],
  '(prefers-reduced-motion:no-preference)': not([[REDUCED_MOTION]]),
  '(orientation:landscape)': [[LANDSCAPE]],
  '(orientation:portrait)': not([[LANDSCAPE]]),
};

/** Every comparison becomes `min-width` or `min-height`, or its negation. */
function compare(axis: string, operator: string, length: string, subject: string): Alternatives {
  const folded = foldConstants(length.replace(/(\d)r?em\b/g, '$1rem'));
  const pixels = calculate(
    'calc',
    `${folded.replace(/^calc\((.*)\)$/, '$1').replace(/^0$/, '0px')} + 0px`,
  );
  if (!pixels)
    throw new Unsupported(`React Strict DOM cannot compare the window's ${axis} with ${length}`);
  const limit = parseFloat(pixels) + (operator === '>' || operator === '<=' ? JUST_ABOVE : 0);
  const atLeast = [[`${subject} (min-${axis}: ${limit}px)`]];
  return operator[0] === '>' ? atLeast : not(atLeast);
}

function readFeature(feature: string, subject: string): Alternatives {
  const known = subject === '@media' && FEATURES[feature.replace(/\s/g, '')];
  if (Array.isArray(known)) return known;
  if (/^(ios|android|native|web)$/.test(feature))
    throw new Unsupported(`"${feature}" is no media type. Write "@variant ${feature}"`);
  const limit = /^\(\s*(min|max)-(width|height)\s*:\s*(.+)\)$/.exec(feature);
  if (limit) return compare(limit[2]!, limit[1] === 'min' ? '>=' : '<=', limit[3]!, subject);
  const [, low, from, axis, to, high] =
    /^\((?:(.+?)\s*([<>]=?))?\s*(width|height)\s*(?:([<>]=?)\s*(.+))?\)$/.exec(feature) ?? [];
  if (!axis) throw new Unsupported(`React Native cannot answer the query ${feature}`);
  const mirrored = from?.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'));
  return both(
    mirrored ? compare(axis, mirrored, low!, subject) : ALWAYS,
    to ? compare(axis, to, high!, subject) : ALWAYS,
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

/** `subject` is `@media`, or `@container` with any name. */
function readQuery(query: string, subject: string): Alternatives {
  const read = (part: string): Alternatives => readQuery(part, subject);
  const choices = splitOutside(query, /,|\sor\s/g);
  if (choices.length > 1) return choices.flatMap(read);
  if (query.startsWith('not ')) return not(read(query.slice(4)));
  const parts = splitOutside(query.replace(/^only /, ''), /\sand\s/g);
  if (parts.length > 1) return parts.map(read).reduce(both);
  return /^\(\s*(\(|not )/.test(query)
    ? read(query.slice(1, -1).trim())
    : readFeature(parts[0]!, subject);
}

/** A query holds only where there is a container to ask, also if it is negated. */
export function readContainerQuery(atRule: string): Alternatives {
  const [, subject, query] = /^(@container(?: (?!not )[\w-]+)?)\s*(.*)$/.exec(atRule)!;
  return both([[`${subject} (min-width: 0px)`]], readQuery(query!, subject!));
}

export function readAtRule(atRule: string): Alternatives {
  const test = readPlatformTest(atRule);
  if (test) {
    const holds = test.platform === 'native' ? ALWAYS : [[test.platform]];
    return test.isNegated ? not(holds) : holds;
  }
  if (atRule.startsWith('@media')) return readQuery(atRule.slice('@media'.length).trim(), '@media');
  // Tailwind's own tests for colour spaces, which the codegen resolves.
  if (/^@supports \(.*\(in lab, red, red\)\)$/.test(atRule)) return NEVER;
  throw new Unsupported(
    atRule.startsWith('@container')
      ? 'React Native has no container queries'
      : `React Native has no ${atRule.split(/[ (]/)[0]}`,
  );
}
