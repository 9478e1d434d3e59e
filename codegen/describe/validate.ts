import { createRequire } from 'node:module';
import { tokenize, TokenType } from '@csstools/css-tokenizer';

import parseValue from 'postcss-value-parser';
import { getMessage } from '../error.js';
import { memoize, memoizeFor } from '../memoize.js';
import type { Description } from './describe.js';
import type { Declaration, Rule } from './rules.js';
import { canParse } from './selector.js';

const require = createRequire(import.meta.url);

const CLOSERS = new Map<TokenType, TokenType>([
  [TokenType.Function, TokenType.CloseParen],
  [TokenType.OpenParen, TokenType.CloseParen],
  [TokenType.OpenSquare, TokenType.CloseSquare],
]);
const FORBIDDEN = new Set([
  TokenType.CloseParen,
  TokenType.CloseSquare,
  TokenType.OpenCurly,
  TokenType.CloseCurly,
  TokenType.Semicolon,
  TokenType.BadString,
  TokenType.BadURL,
]);

/** Whether the text ends where it began: outside any bracket, string, comment or rule. */
const isContained = memoize((css): boolean => {
  let isWellFormed = true;
  const awaited: TokenType[] = [];
  for (const [type] of tokenize({ css }, { onParseError: () => (isWellFormed = false) })) {
    if (CLOSERS.has(type)) awaited.push(CLOSERS.get(type)!);
    else if (type === awaited.at(-1)) awaited.pop();
    else if (FORBIDDEN.has(type)) return false;
  }
  return isWellFormed && awaited.length === 0;
});

/** Bundlers minify with Lightning CSS, and stop the build on what it cannot read. */
const findSyntaxError = memoize((css): string | undefined => {
  try {
    const { transform } = require('lightningcss') as typeof import('lightningcss');
    transform({ filename: '', code: Buffer.from(css) });
    return undefined;
  } catch (error) {
    return getMessage(error);
  }
});

/** A browser would drop these values, but StyleX and PostCSS stop at them. */
function isUnreadable({ property, value }: Declaration): boolean {
  if (!/:|var\(/.test(value)) return false;
  const parsed = parseValue(value);
  let isFound =
    !property.startsWith('--') &&
    parsed.nodes.some((node) => node.type === 'div' && node.value === ':');
  parsed.walk((node) => {
    isFound ||=
      node.type === 'function' && node.value === 'var' && !node.nodes[0]?.value.startsWith('--');
  });
  return isFound;
}

/** Says why a class cannot go into a stylesheet that others share, if it cannot. */
export const findFault: (description: Description) => string | undefined = memoizeFor(
  ({ name, rules }: Description) => checkRules(rules, isArbitrary(name)),
);

/** Parts a plugin's class into the rules that can be expressed, and the faults of the others. */
export function dropFaultyRules(description: Description): { rules: Rule[]; faults: string[] } {
  const { name, rules } = description;
  const fault = findFault(description);
  if (!fault) return { rules, faults: [] };
  if (isArbitrary(name)) return { rules: [], faults: [fault] };
  const faults = rules.map((rule) => checkRules([rule], false));
  return {
    rules: rules.filter((_, index) => !faults[index]),
    faults: [...new Set(faults.filter((one) => one !== undefined))],
  };
}

function isArbitrary(name: string): boolean {
  return /[^\w:./%@*!-]/.test(name);
}

/** `isUntrusted` is for rules with text from a class name, which nobody has vouched for. */
function checkRules(rules: readonly Rule[], isUntrusted: boolean): string | undefined {
  for (const { atRules, selector, declarations } of rules) {
    const texts = [...atRules, selector, ...declarations.map(({ value }) => value)];
    const broken = texts.find(
      (text) => !isContained(text) || (text === selector && !canParse(text)),
    );
    if (broken !== undefined) return `its CSS is malformed at ${JSON.stringify(broken)}`;
    const misnamed = declarations.find(
      ({ property }) => !/^(--|-?[a-z])([\w-]|[^\0-\x7f]|\\.)*$/i.test(property),
    );
    if (misnamed) return `${JSON.stringify(misnamed.property)} is not a CSS property`;
    const unreadable = declarations.find(isUnreadable);
    if (unreadable) return `its CSS is malformed at ${JSON.stringify(unreadable.value)}`;
    if (!selector.includes('&')) return `its rule for "${selector}" does not depend on the class`;
    if (!isUntrusted) continue;

    const body = declarations.map(({ property, value }) => `${property}:${value}`).join(';');
    const error = findSyntaxError(
      [...atRules, selector.replaceAll('&', '.x'), body].reduceRight(
        (inner, outer) => `${outer}{${inner}}`,
      ),
    );
    if (error) return `its CSS is malformed (${error})`;
  }
  return undefined;
}
