import { quote, report } from './report.js';
import { isSingleValue } from './runtime-value.js';
import type { Notes } from './table.js';

/** The argument of `vars()`, without anything that is not a variable with one value. */
export function readVariables(input: unknown, notes: Notes | undefined): Record<string, string> {
  const variables: Record<string, string> = {};
  for (const [name, value] of Object.entries(input ?? {})) {
    if (value == null) continue;
    const isText = typeof value === 'string' || typeof value === 'number';
    if (isText && /^--[^\0-,./:-@[-^`{-~]+$/.test(name) && isSingleValue(`${value}`)) {
      variables[name] = `${value}`;
      if (process.env.NODE_ENV !== 'production' && notes?.variables[name]) {
        report(`vars() cannot change ${quote(name)}: ${notes.variables[name]}.`);
      }
    } else if (process.env.NODE_ENV !== 'production') {
      report(
        `vars() skips ${quote(name)}: it takes names that start with "--", each with one CSS value.`,
      );
    }
  }
  return variables;
}
