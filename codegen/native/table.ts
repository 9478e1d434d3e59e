import { LAYER, type Context, type Slot } from '../../src/native/table.js';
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
import {
  applyBranches,
  getNativeTranslator,
  UNCONDITIONAL,
  type NativeClass,
  type Translation,
} from './class.js';
import { getValueType } from './dialect.js';
import { NAMED_COLORS } from './fold.js';
import { getBaseRules } from './layer/base.js';
import { getLayerDialect } from './layer/dialect.js';
import { listUsedTests } from './layer/selectors.js';
import type { NativeUtility } from './utility.js';
import { listOverridden, PROPERTIES } from './properties.js';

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
  const layerOnly: Record<string, string[]> = {};
  for (const description of classes) {
    const nativeClass = translate(description);
    if (typeof nativeClass === 'string') {
      (skipped[nativeClass] ??= []).push(description.name);
      continue;
    }
    kept.push(nativeClass);
    if (nativeClass.needsLayer) (layerOnly[nativeClass.needsLayer] ??= []).push(description.name);
  }
  for (const name of literals) {
    if (!describer.describe(name) && !MARKER_CLASS.test(name))
      (skipped[PLAIN_CLASS] ??= []).push(name);
  }

  const contexts = new Map<string, number>();
  const keys = new Set<string>();
  // Borders take their colour from the text when the merge asks for it.
  const openTypes = new Set(['borderColor']);
  const layerDialect = getLayerDialect(theme);
  const used = new Set<string>();

  function printRules({ rules }: Translation, ...extra: string[]): string[] {
    return rules.map(([[weight, ...conditions], declarations]) => {
      const text = JSON.stringify([weight, ...extra, ...conditions] satisfies Context);
      if (!contexts.has(text)) contexts.set(text, contexts.size);
      for (const condition of conditions) used.add(condition);
      for (const [key, value] of Object.entries(declarations)) {
        const isRsds = Object.hasOwn(PROPERTIES, key);
        if (isRsds) keys.add(key);
        if (!Array.isArray(value) || !layerDialect.hasProperty(key)) continue;
        for (const open of isRsds ? [key, ...getOverridden(key)] : []) openTypes.add(open);
        openTypes.add(layerDialect.nameType(key));
      }
      return `[${contexts.get(text)}, ${printDeclarations(declarations)}]`;
    });
  }

  const entries = kept.map(({ description, rsd, layer }) => {
    const printed =
      rsd === layer
        ? printRules(layer)
        : [
            ...(typeof rsd === 'string' ? [] : printRules(rsd, `!${LAYER}`)),
            ...printRules(layer, LAYER),
          ];
    return [description.name, `[${printed.join(', ')}]`] as const;
  });
  const baseRules = getBaseRules(theme);
  const [base, root] = [baseRules.base, baseRules.root].map((list) =>
    list.flatMap((translation) => printRules(translation)),
  );

  const animations = Object.assign(
    {},
    ...kept.map(({ layer }) => layer.utility.keyframes),
  ) as NonNullable<NativeUtility['keyframes']>;
  const frames = Object.entries(animations).map(([name, list]) => ({
    name,
    list: list.map(([offset, frame]) => ({
      offset,
      translation: applyBranches(frame, UNCONDITIONAL, layerDialect),
    })),
  }));
  const keyframes = frames.map(({ name, list }) => [
    name,
    list.map(({ offset, translation }) => [
      offset,
      printRules(translation).map((rule) => new Code(rule)),
    ]),
  ]);

  const translations = [
    ...frames.flatMap(({ list }) => list.map(({ translation }) => translation)),
    ...baseRules.base,
    ...baseRules.root,
    ...kept.flatMap(({ rsd, layer }) => (typeof rsd === 'string' ? [layer] : [rsd, layer])),
  ];
  const utilities = [...new Set(translations.map(({ utility }) => utility))];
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

  const allText = [...entries.map(([, body]) => body), ...base!, ...root!, print(keyframes)].join();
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
        names: printBlock(hasLateColors ? NAMED_COLORS : listUsedColors(allText)),
        resolveFunction,
      },
      layer: printBlock({
        tests: printBlock(listUsedTests(used, theme), '    '),
        keyframes: printBlock(Object.fromEntries(keyframes), '    '),
        hasMotion: /transitionDuration|animation/.test(allText),
        hasSafeAreas: allText.includes('env(safe-area'),
        base: printBlock(
          base!.map((rule) => new Code(rule)),
          '    ',
        ),
        root: printBlock(
          root!.map((rule) => new Code(rule)),
          '    ',
        ),
      }),
      parseValue,
    },
    groupClasses(
      kept.map(({ description }) => description),
      describer,
    ),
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
