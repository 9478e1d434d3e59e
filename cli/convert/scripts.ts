/** What the app's scripts do with class names in the DOM, as far as their text shows. */
import { listClassNames } from '../../codegen/describe/selector.js';

const SELECTS = /\b(?:querySelector(?:All)?|closest|matches)(?:<\w+>)?\(\s*(['"`])(.*?)\1/g;
const ASKS = /\b(?:getElementsByClassName|classList\.contains)\(([^)]*)\)/g;

/** A theme's switch is on the root, which is never converted. */
const NOT_ROOT = String.raw`(?<!\b(?:documentElement|body|root|html)(?:['"]\))?[?!]?)`;
const WRITES = new RegExp(
  String.raw`${NOT_ROOT}\.(classList\.(add|remove|toggle|replace)\(|className\s*\+?=(?!=)|setAttribute\(\s*['"]class['"])`,
);
const REMOVES = new RegExp(
  String.raw`${NOT_ROOT}\.classList\.(?:remove|toggle|replace)\(([^)]*)\)`,
  'g',
);

const listMatches = (script: string, pattern: RegExp): string[] =>
  Array.from(script.matchAll(pattern), (match) => match.at(-1)!);

const listWords = (args: string): string[] => args.split(/['"`,\s]+/);

export const listSoughtClasses = (script: string): string[] => [
  ...listMatches(script, SELECTS).flatMap(listClassNames),
  ...listMatches(script, ASKS).flatMap(listWords),
];

export const listRemovedClasses = (script: string): string[] =>
  listMatches(script, REMOVES).flatMap(listWords);

export const writesClasses = (script: string): boolean => WRITES.test(script);
