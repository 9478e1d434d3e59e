import { negate } from '../../src/native/conditions.js';
import { LAYER, type Slot } from '../../src/native/table.js';
import { FORMAT, NO_GROUP, type Notes } from '../../src/shared/table.js';
import { getDescriber, type Description } from '../describe/describe.js';
import { groupClasses } from '../describe/groups.js';
import { listChangeableVariables } from '../describe/variables.js';
import { HEADER } from '../output/header.js';
import {
  Code,
  getValueParser,
  printRuntimeImport,
  print,
  printBlock,
  printParts,
  printTable,
} from '../output/print.js';
import type { Theme } from '../theme/load.js';
import { applyBranches, getNativeTranslator, UNCONDITIONAL, type Translation } from './class.js';
import { getValueType } from './dialect.js';
import { listEntries } from './entries.js';
import { NAMED_COLORS } from './fold.js';
import { getFonts } from './fonts.js';
import { getLayerDialect } from './layer/dialect.js';
import { listUsedTests } from './layer/selectors.js';
import { getPage } from './page/page.js';
import { createRulePrinter, getOverridden } from './rule-printer.js';
import type { NativeUtility } from './utility.js';

export interface NativeInput {
  theme: Theme;
  /** In Tailwind's order. */
  classes: readonly Description[];
  /** Classes that a selector looks for. */
  literals: readonly string[];
  /** The theme's variables that the sources name. */
  named: readonly string[];
  notes: Omit<Notes, 'skipped' | 'layerOnly' | 'variables'>;
}

/** Of the blocks inside `layer`. */
const INDENT = '    ';

function toSortedObject<Value>(
  keys: Iterable<string>,
  getValue: (key: string) => Value,
): Record<string, Value> {
  return Object.fromEntries([...keys].sort().map((key) => [key, getValue(key)]));
}

const toCode = (rules: readonly string[]): Code[] => rules.map((rule) => new Code(rule));

/** A property that takes each kind of value, and how such a value is recognised. */
const CARRIERS = { fill: /#/, width: /\d(px|r?em)/ };

/** A variable gets a slot only for the kind of value that it holds, since `vars()` could fill no other. */
function translateVariable(name: string, theme: Theme): Translation | undefined {
  const { prefix } = theme.system;
  for (const [property, pattern] of Object.entries(CARRIERS)) {
    const description = getDescriber(theme.system).describe(
      `${prefix && `${prefix}:`}[${property}:var(${name})]`,
    );
    const own = description ? getNativeTranslator(theme)(description) : '';
    if (typeof own !== 'string' && pattern.test(JSON.stringify(own.layer.rules))) return own.layer;
  }
  return undefined;
}

export function buildNativeTable({ theme, classes, literals, named, notes }: NativeInput): string {
  const { kept, skipped } = listEntries(classes, literals, theme);
  const layerOnly: Record<string, string[]> = {};
  for (const { name, needsLayer } of kept)
    if (needsLayer) (layerOnly[needsLayer] ??= []).push(name);

  const layerDialect = getLayerDialect(theme);
  const { printRules, contexts, conditions, keys, openTypes, utilities } =
    createRulePrinter(layerDialect);
  const entries = kept.map(({ name, parts }) => {
    const printed = parts.flatMap(({ rsd, layer }) =>
      rsd === layer
        ? printRules(layer)
        : [...printRules(rsd, negate(LAYER)), ...printRules(layer, LAYER)],
    );
    return [name, `[${printed.join(', ')}]`] as const;
  });
  const page = getPage(theme);
  const [base, root, body] = [printRules(page.base), printRules(page.html), printRules(page.body)];

  const animations: NonNullable<NativeUtility['keyframes']> = {};
  for (const { keyframes } of utilities) Object.assign(animations, keyframes);
  const keyframes = toSortedObject(Object.keys(animations), (name) =>
    animations[name]!.map(([offset, frame]) => [
      offset,
      toCode(printRules([applyBranches(frame, UNCONDITIONAL, layerDialect)])),
    ]),
  );

  const namedVariables = Object.fromEntries(
    named.toSorted().flatMap((name) => {
      const own = translateVariable(name, theme);
      return own ? [[name, toCode(printRules([own]))]] : [];
    }),
  );

  const slots = new Map<string, Map<string, Slot>>();
  const variables = listChangeableVariables(theme);
  const initial: Record<string, string> = {};
  for (const utility of utilities) {
    Object.assign(initial, utility.initial);
    for (const [slot, names] of utility.slots) {
      const [key, type] = slot;
      openTypes.add(type);
      for (const name of names) slots.set(name, (slots.get(name) ?? new Map()).set(key, slot));
    }
    const where = utility.dialect === layerDialect ? 'on native' : 'without the element layer';
    for (const name of utility.frozen)
      variables[name] ??= `${where}, some classes hold its value for good`;
  }
  const descriptions = kept.flatMap(({ description }) => description ?? []);
  const { groups, covers } = groupClasses(descriptions, getDescriber(theme.system));
  let next = 0;

  const parseValue = getValueParser(descriptions);
  const hasLateColors = slots.size > 0 || parseValue !== undefined;
  const resolveFunction = hasLateColors ? new Code('resolveColorFunction') : undefined;

  const allText = [
    ...entries.map(([, text]) => text),
    ...base,
    ...root,
    ...body,
    print(keyframes),
    print(namedVariables),
  ].join();
  const table = printTable(
    {
      format: FORMAT,
      classes: new Code(
        `() => [\n${printParts(entries)
          .map((part) => `    ${part},\n`)
          .join('')}  ]`,
      ),
      contexts: printBlock([...contexts.keys()].map((text) => JSON.parse(text))),
      initial: printBlock(initial),
      types: printBlock(toSortedObject(openTypes, getValueType)),
      overrides: printBlock(
        toSortedObject(
          [...keys].filter((key) => getOverridden(key).length > 0),
          getOverridden,
        ),
      ),
      slots: printBlock(toSortedObject(slots.keys(), (name) => [...slots.get(name)!.values()])),
      colors: {
        names: printBlock(hasLateColors ? NAMED_COLORS : listUsedColors(allText)),
        resolveFunction,
      },
      layer: printBlock({
        tests: printBlock(listUsedTests(conditions, theme), INDENT),
        keyframes: printBlock(keyframes, INDENT),
        fonts: printBlock(getFonts(theme).families, INDENT),
        variables: printBlock(namedVariables, INDENT),
        hasSafeAreas: allText.includes('env(safe-area'),
        base: printBlock(toCode(base), INDENT),
        root: printBlock(toCode(root), INDENT),
        body: printBlock(toCode(body), INDENT),
      }),
      parseValue,
    },
    { groups: kept.map(({ description }) => (description ? groups[next++]! : NO_GROUP)), covers },
    { ...notes, skipped, layerOnly, variables },
  );
  return `${HEADER}import { Platform } from "react-native";
import { css } from "react-strict-dom";
${printRuntimeImport('native', [parseValue, resolveFunction])}

export const { tw, vars } = bindTable(${table}, css, Platform);
`;
}

/** The named colours that are left in values which are finished after the merge. */
function listUsedColors(text: string): Record<string, string> {
  const words = new Set(text.toLowerCase().match(/[a-z]+/g));
  return Object.fromEntries(Object.entries(NAMED_COLORS).filter(([name]) => words.has(name)));
}
