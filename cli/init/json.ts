import { applyEdits, modify, parse, type JSONPath, type ParseError } from 'jsonc-parser';
import { Unsafe } from '../edit/step.js';

export function parseJson(text: string): Record<string, unknown> {
  const errors: ParseError[] = [];
  const value = parse(text, errors, { allowTrailingComma: true });
  if (errors.length > 0 || !value) throw new Unsafe('it is not JSON');
  return value;
}

/** Sets one value, or with `undefined` removes it. Comments and indentation stay. */
export function editJson(text: string, path: JSONPath, value: unknown): string {
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length };
  return applyEdits(text, modify(text, path, value, { formattingOptions }));
}
