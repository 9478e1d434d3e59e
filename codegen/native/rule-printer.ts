/** Prints rules for the native table, and keeps track of what they need from the rest of it. */
import type { Context, Declarations } from '../../src/native/table.js';
import { memoize, memoizeFor } from '../memoize.js';
import { print } from '../output/print.js';
import type { Translation } from './class.js';
import type { Dialect } from './dialect.js';
import { listOverridden, PROPERTIES } from './properties.js';
import type { NativeUtility } from './utility.js';

export interface RulePrinter {
  /** Each rule as source text. `extra` conditions are added to all. */
  printRules: (translations: readonly Translation[], ...extra: string[]) => string[];
  /** Each as JSON, in the order of their indexes. */
  contexts: Map<string, number>;
  conditions: Set<string>;
  /** The properties of React Strict DOM's that are set. */
  keys: Set<string>;
  /** The types of values that are finished at run time. */
  openTypes: Set<string>;
  utilities: Set<NativeUtility>;
}

export const getOverridden: (key: string) => string[] = memoize(listOverridden);

const printDeclarations = memoizeFor(print as (declarations: object) => string);

/** Joins neighbours that apply alike, where no property would change its place among the others. */
function joinRules(translations: readonly Translation[]): Translation['rules'] {
  if (translations.length === 1) return translations[0]!.rules;
  const joined: [Context, Declarations][] = [];
  for (const [context, declarations] of translations.flatMap(({ rules }) => rules)) {
    const last = joined.at(-1);
    const canJoin =
      last?.[0].join() === context.join() &&
      Object.keys(declarations).every((key) => !(key in last[1]));
    if (canJoin) last[1] = { ...last[1], ...declarations };
    else joined.push([context, declarations]);
  }
  return joined;
}

export function createRulePrinter(layerDialect: Dialect): RulePrinter {
  const printer: RulePrinter = {
    contexts: new Map(),
    conditions: new Set(),
    keys: new Set(),
    // Borders take their colour from the text when the merge asks for it.
    openTypes: new Set(['borderColor']),
    utilities: new Set(),
    printRules,
  };
  const { contexts, conditions, keys, openTypes, utilities } = printer;

  function noteDeclarations(declarations: Declarations): void {
    for (const [key, value] of Object.entries(declarations)) {
      const isRsds = Object.hasOwn(PROPERTIES, key);
      if (isRsds) keys.add(key);
      if (!Array.isArray(value) || !layerDialect.hasProperty(key)) continue;
      for (const open of isRsds ? [key, ...getOverridden(key)] : []) openTypes.add(open);
      openTypes.add(layerDialect.nameType(key));
    }
  }

  function printRules(translations: readonly Translation[], ...extra: string[]): string[] {
    for (const { utility } of translations) utilities.add(utility);
    return joinRules(translations).map(([[weight, ...own], declarations]) => {
      const text = JSON.stringify([weight, ...extra, ...own] satisfies Context);
      if (!contexts.has(text)) contexts.set(text, contexts.size);
      for (const condition of own) conditions.add(condition);
      noteDeclarations(declarations);
      return `[${contexts.get(text)}, ${printDeclarations(declarations)}]`;
    });
  }

  return printer;
}
