import { parseRuntimeClass } from '../../src/shared/runtime-value.js';
import { HOLE, parseScript, readLiteral, SCRIPT_FILE, splitConcatenation, walk } from './syntax.js';

/** A bracket that is still open where a template or a string breaks off. Spares most files a parse. */
const OPEN_BRACKET = /(-\[|\[[\w-]+:)[^\s\]]*(\$\{|['"`]\s*(\+|\.concat))/;

/** `w-[<any>]` for `w-[␣px]`. Nothing if a hole lies outside the value. */
export function toTemplate(name: string): string | undefined {
  const template = parseRuntimeClass(name)?.keys.at(-1);
  return template?.includes(HOLE) ? undefined : template;
}

/** The classes in a script whose value is filled in at run time. */
export function findTemplates(text: string, file: string): string[] {
  if (!SCRIPT_FILE.test(file) || !OPEN_BRACKET.test(text)) return [];
  const templates = new Set<string>();
  try {
    walk(parseScript(text, file), (node) => {
      const parts = splitConcatenation(node) ?? [];
      for (const name of parts
        .map((part) => readLiteral(part) ?? HOLE)
        .join('')
        .split(/\s+/)) {
        const template = name.includes(HOLE) && toTemplate(name);
        if (template) templates.add(template);
      }
    });
  } catch (error) {
    // The bundler reports a syntax error better than we could.
    if (!(error instanceof SyntaxError)) throw error;
  }
  return [...templates];
}
