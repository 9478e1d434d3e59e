import { createRequire } from 'node:module';
import { tokenize, TokenType } from '@csstools/css-tokenizer';
import type { Rule } from '../describe/rules.js';
import { getMessage } from '../error.js';
import { memoize } from '../memoize.js';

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

/** Says why the rules cannot go into a stylesheet that others share, if they cannot. */
export function findFault(rules: readonly Rule[], isArbitrary: boolean): string | undefined {
  for (const { atRules, selector, declarations } of rules) {
    const texts = [...atRules, selector, ...declarations.map(({ value }) => value)];
    const broken = texts.find((text) => !isContained(text));
    if (broken !== undefined) return `its CSS is malformed at ${JSON.stringify(broken)}`;
    const misnamed = declarations.find(
      ({ property }) => !/^(--|-?[a-z])([\w-]|[^\0-\x7f]|\\.)*$/i.test(property),
    );
    if (misnamed) return `${JSON.stringify(misnamed.property)} is not a CSS property`;
    if (!selector.includes('&'))
      return `StyleX cannot express "${selector}", which does not depend on the class`;
    if (!isArbitrary) continue;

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
