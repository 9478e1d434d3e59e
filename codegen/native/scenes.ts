/** The root's variables, by CSS's cascade, in each state of the device that changes them. */
import parseValue from 'postcss-value-parser';
import { DARK, isNegated, toPositive } from '../../src/native/conditions.js';
import type { Alternatives } from '../../src/native/table.js';
import { findThemeRule, getPageRules, type PageRule } from '../describe/page-rules.js';
import { getRootMatcher, type Level } from '../describe/root.js';
import { isElementVariable } from '../describe/variables.js';
import { memoizeFor } from '../memoize.js';
import type { Theme } from '../theme/load.js';
import { ALWAYS, both, readAtRule, readSchemes } from './conditions.js';
import { readReference, splitArguments } from './references.js';
import { attempt, Unsupported } from './unsupported.js';

/** One state of the app's root variables, such as "dark". */
export interface Scene {
  /** The conditions that hold in it. All others do not. */
  conditions: readonly string[];
  /** What an element inherits for a variable, with the variables in that filled in. */
  read: (name: string) => string | undefined;
  /** Replaces each `light-dark()` by the colour that the root's `color-scheme` picks. */
  chooseColors: (value: string) => string;
}

interface Definition extends Pick<PageRule, 'layer' | 'specificity' | 'order'> {
  level: Level;
  value: string;
  important: boolean;
  when: Alternatives;
}

const MAX_CONDITIONS = 6;

/** CSS Cascade 5, section 6.1. Among important declarations, the order of layers is reversed. */
function compareStrength(a: Definition, b: Definition): number {
  return (
    Number(a.important) - Number(b.important) ||
    (a.layer === b.layer ? 0 : a.layer < b.layer !== a.important ? -1 : 1) ||
    a.specificity - b.specificity ||
    a.order - b.order
  );
}

/** For each variable, and for `color-scheme`, where the root sets it, weakest first. */
const getDefinitions = memoizeFor((theme: Theme) => {
  const definitions = new Map<string, Definition[]>();
  const add = (name: string, definition: Definition): unknown =>
    definitions.set(name, [...(definitions.get(name) ?? []), definition]);
  const onHtml = { level: 'html', important: false, when: ALWAYS } as const;
  const weakest = { layer: -Infinity, specificity: 0, order: 0 };

  theme.rules.walkAtRules('property', ({ params: name, nodes = [] }) => {
    for (const node of nodes)
      if (node.type === 'decl' && node.prop === 'initial-value')
        add(name, { ...weakest, ...onHtml, value: node.value });
  });
  // Tailwind writes out only the variables that its own rules use.
  const { layer, specificity, order } = findThemeRule(theme) ?? weakest;
  for (const [name, variable] of theme.system.variables) {
    const value = variable.value.replace(/--theme\(([\w-]+)(, initial)?\)/g, 'var($1)');
    add(name, { ...onHtml, layer, specificity, order, value });
  }

  for (const rule of getPageRules(theme)) {
    const own = rule.declarations.filter(({ property }) => /^(--|color-scheme$)/.test(property));
    const conditions = own.length > 0 && attempt(() => rule.atRules.map(readAtRule));
    if (!conditions || conditions instanceof Unsupported) continue;
    for (const [level, schemes] of Object.entries(getRootMatcher(theme)(rule.selector))) {
      const when = conditions.reduce(both, readSchemes(schemes));
      for (const { property, value, important } of when.length > 0 ? own : [])
        add(property, { ...rule, level: level as Level, value, important, when });
    }
  }
  for (const list of definitions.values()) list.sort(compareStrength);
  return definitions;
});

/** `holds` answers a condition, and learns by that which of them matter. */
function openScene(theme: Theme, holds: (condition: string) => boolean): Omit<Scene, 'conditions'> {
  // No short cuts here: each test also records that its condition matters.
  const applies = ({ when }: Definition): boolean =>
    when.map((all) => all.map(holds).every(Boolean)).includes(true);
  const path: string[] = [];
  /** The variables that refer to themselves, by any way round. No fallback saves those. */
  const cyclic = new Set<string>();

  function fillIn(value: string, level: Level): string | undefined {
    let isVoid = false;
    const text = parseValue.stringify(parseValue(value).nodes, (node) => {
      const reference = readReference(node);
      if (!reference || isElementVariable(reference.name, theme)) return undefined;
      const { name, fallback } = reference;
      const result =
        compute(name, level) ?? (fallback && fillIn(parseValue.stringify(fallback), level));
      isVoid ||= result === undefined;
      return result ?? '';
    });
    return isVoid ? undefined : text;
  }

  /** CSS Variables 1, section 2: references are filled in where a variable is set, not where it is used. */
  function compute(name: string, level: Level): string | undefined {
    const own = (getDefinitions(theme).get(name) ?? []).filter((one) => one.level === level);
    const value = own.filter(applies).at(-1)?.value ?? 'inherit';
    if (/^(inherit|unset|revert)$/.test(value))
      return level === 'body' ? compute(name, 'html') : undefined;
    const key = `${level} ${name}`;
    if (path.includes(key)) for (const one of path.slice(path.indexOf(key))) cyclic.add(one);
    if (value === 'initial' || cyclic.has(key)) return undefined;
    path.push(key);
    const text = fillIn(value, level);
    path.pop();
    return cyclic.has(key) ? undefined : text;
  }

  function chooseColors(value: string): string {
    if (!value.includes('light-dark(')) return value;
    const schemes = compute('color-scheme', 'body') ?? '';
    const isDark = schemes.includes('dark') && (!schemes.includes('light') || holds(DARK));
    return parseValue.stringify(parseValue(value).nodes, (node) =>
      node.type === 'function' && node.value === 'light-dark'
        ? chooseColors(splitArguments(node)[Number(isDark)] ?? '')
        : undefined,
    );
  }

  return {
    chooseColors,
    read(name) {
      const text = compute(name, 'body');
      return text && chooseColors(text);
    },
  };
}

/**
 * Runs `compute` in every scene that makes a difference to it. Scenes with more conditions come
 * later, so that among those whose conditions hold, the last is the right one.
 */
export function inEveryScene<Result>(
  theme: Theme,
  compute: (scene: Scene) => Result,
): [Scene, Result][] {
  const relevant = new Set<string>();

  function createScene(conditions: readonly string[]): Scene {
    function holds(condition: string): boolean {
      relevant.add(toPositive(condition));
      return conditions.includes(toPositive(condition)) !== isNegated(condition);
    }
    return { conditions, ...openScene(theme, holds) };
  }

  for (;;) {
    const known = relevant.size;
    if (known > MAX_CONDITIONS)
      throw new Unsupported(`its variables change under more than ${MAX_CONDITIONS} conditions`);
    const results = [...relevant]
      .reduce<string[][]>(
        (subsets, condition) => subsets.flatMap((subset) => [subset, [...subset, condition]]),
        [[]],
      )
      .sort((a, b) => a.length - b.length)
      .map(createScene)
      .map((scene): [Scene, Result] => [scene, compute(scene)]);
    if (relevant.size === known) return results;
  }
}
