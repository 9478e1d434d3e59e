import type { Slot } from '../../src/native/table.js';
import { MARKER_CLASS } from '../../src/shared/lookup.js';
import { FORMAT, type Notes } from '../../src/shared/table.js';
import { getDescriber, type Description } from '../describe/describe.js';
import { groupClasses } from '../describe/groups.js';
import { listChangeableVariables } from '../describe/variables.js';
import { memoize, memoizeFor } from '../memoize.js';
import { HEADER } from '../output/header.js';
import {
  Code,
  getValueParser,
  printRuntimeImport,
  print,
  printBlock,
  printClasses,
  printTable,
} from '../output/print.js';
import type { Theme } from '../theme/load.js';
import { getNativeTranslator, type NativeClass } from './class.js';
import { NAMED_COLORS } from './fold.js';
import { getValueType, isProperty, listOverridden } from './properties.js';

export interface NativeInput {
  theme: Theme;
  /** In Tailwind's order. */
  classes: readonly Description[];
  /** Classes that a selector looks for. */
  literals: readonly string[];
  notes: Pick<Notes, 'predeclared' | 'live' | 'vocabulary'>;
}

export const PLAIN_CLASS = 'it is a plain CSS class, and native has no stylesheet';

const printDeclarations = memoizeFor(print as (declarations: object) => string);
const getOverridden = memoize(listOverridden);

function toSortedObject<Value>(
  keys: Iterable<string>,
  getValue: (key: string) => Value,
): Record<string, Value> {
  return Object.fromEntries([...keys].sort().map((key) => [key, getValue(key)]));
}

export function buildNativeTable({ theme, classes, literals, notes }: NativeInput): string {
  const translate = getNativeTranslator(theme);
  const describer = getDescriber(theme.system);
  const kept: NativeClass[] = [];
  const skipped: Record<string, string[]> = {};
  for (const description of classes) {
    const nativeClass = translate(description);
    if (typeof nativeClass === 'string') (skipped[nativeClass] ??= []).push(description.name);
    else kept.push(nativeClass);
  }
  for (const name of literals) {
    if (!describer.describe(name) && !MARKER_CLASS.test(name))
      (skipped[PLAIN_CLASS] ??= []).push(name);
  }

  const contexts = new Map<string, number>();
  const keys = new Set<string>();
  // Borders take their colour from the text when the merge asks for it.
  const openTypes = new Set(['borderColor']);
  const entries = kept.map(({ description, rules }) => {
    const printed = rules.map(([context, declarations]) => {
      const text = JSON.stringify(context);
      if (!contexts.has(text)) contexts.set(text, contexts.size);
      for (const [key, value] of Object.entries(declarations)) {
        if (!isProperty(key)) continue;
        keys.add(key);
        if (Array.isArray(value))
          for (const open of [key, ...getOverridden(key)]) openTypes.add(open);
      }
      return `[${contexts.get(text)}, ${printDeclarations(declarations)}]`;
    });
    return [description.name, `[${printed.join(', ')}]`] as const;
  });

  const utilities = [...new Set(kept.map(({ utility }) => utility))];
  const slots = new Map<string, Map<string, Slot>>();
  for (const [slot, names] of utilities.flatMap((utility) => utility.slots)) {
    openTypes.add(slot[1]);
    for (const name of names) slots.set(name, (slots.get(name) ?? new Map()).set(slot[0], slot));
  }
  const variables = listChangeableVariables(theme);
  for (const name of utilities.flatMap(({ frozen }) => frozen)) {
    variables[name] ??= 'on native, some classes hold its value for good';
  }
  const parseValue = getValueParser(kept.map(({ description }) => description));
  const hasLateColors = slots.size > 0 || parseValue !== undefined;
  const resolveFunction = hasLateColors ? new Code('resolveColorFunction') : undefined;

  const table = printTable(
    {
      format: FORMAT,
      classes: printClasses(entries, (part) => part),
      contexts: printBlock([...contexts.keys()].map((text) => JSON.parse(text))),
      initial: printBlock(Object.assign({}, ...utilities.map(({ initial }) => initial))),
      types: printBlock(toSortedObject(openTypes, getValueType)),
      overrides: printBlock(
        toSortedObject(
          [...keys].filter((key) => getOverridden(key).length > 0),
          getOverridden,
        ),
      ),
      slots: printBlock(toSortedObject(slots.keys(), (name) => [...slots.get(name)!.values()])),
      colors: {
        names: printBlock(hasLateColors ? NAMED_COLORS : listUsedColors(entries)),
        resolveFunction,
      },
      parseValue,
    },
    groupClasses(
      kept.map(({ description }) => description),
      describer,
    ),
    { ...notes, skipped, variables },
  );
  return `${HEADER}import { Platform } from "react-native";
import { css } from "react-strict-dom";
${printRuntimeImport('native', [parseValue, resolveFunction])}

export const { tw, vars } = bindTable(${table}, css, Platform);
`;
}

/** The named colours that are left in values which are finished after the merge. */
function listUsedColors(entries: readonly (readonly [string, string])[]): Record<string, string> {
  const words = new Set(entries.flatMap(([, body]) => body.toLowerCase().match(/[a-z]+/g) ?? []));
  return Object.fromEntries(Object.entries(NAMED_COLORS).filter(([name]) => words.has(name)));
}
