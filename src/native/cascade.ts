import type { Item } from '../shared/conflicts.js';
import type { Entry } from '../shared/table.js';
import { DARK, DARK_VARIANT, isNegated, toPositive } from './conditions.js';
import {
  LAYER,
  type Declarations,
  type NativeBody,
  type NativeTable,
  type ValueType,
} from './table.js';

export interface Candidate {
  value: Declarations[string];
  conditions: readonly string[];
  /** Absent from a value that the runtime adds. */
  entry?: Entry<NativeBody>;
  /** In place of the type of the property that it competes for. */
  type?: ValueType;
}

export interface Cascade {
  /** For each property, the declarations that compete for it, weakest first. */
  candidates: Record<string, Candidate[]>;
  /** What the styles among the inputs set. A later class's conditions go on top of it. */
  base: Record<string, unknown>;
  themes: object[];
}

/** A context, once the platform is known: `null` if it never holds here. */
export type LocalContext = { weight: number; conditions: readonly string[] } | null;

interface Rule {
  weight: number;
  conditions: readonly string[];
  declarations: Declarations;
  entry: Entry<NativeBody>;
  position: number;
}

/**
 * React Strict DOM expands these into sides, first come first served, and into start and end, which
 * Yoga prefers to left and right. So where a narrower property competes, its sides are spelled out.
 */
const EXPANDED = /^(inset(Inline)?|borderInline(Width|Color))$/;

const SETTLED: readonly string[] = ['ios', 'android', LAYER];

/** Settles the conditions that never change. `facts` are those of them that hold. */
export function localizeContexts(table: NativeTable, facts: readonly string[]): LocalContext[] {
  return table.contexts.map(([weight, ...all]) => {
    const conditions: string[] = [];
    for (const condition of all) {
      const name = toPositive(condition);
      if (SETTLED.includes(name)) {
        if (facts.includes(name) === isNegated(condition)) return null;
      } else {
        // React Strict DOM's own elements see no ancestors, so for them the scheme alone decides.
        conditions.push(facts.includes(LAYER) ? condition : condition.replace(DARK_VARIANT, DARK));
      }
    }
    return { weight, conditions };
  });
}

/** Sorts the declarations of all classes as a browser would. */
export function cascade(
  items: readonly Item<NativeBody>[],
  contexts: readonly LocalContext[],
  overrides: NativeTable['overrides'],
): Cascade {
  const result: Cascade = { candidates: {}, base: {}, themes: [] };
  const { candidates } = result;
  const replacedAt: Record<string, number> = {};
  const rules: Rule[] = [];

  for (let position = 0; position < items.length; position++) {
    const item = items[position]!;
    if (item.group !== undefined) {
      for (const [index, declarations] of item.body) {
        const context = contexts[index];
        if (!context) continue;
        const { weight, conditions } = context;
        rules.push({ weight, conditions, declarations, entry: item, position });
      }
    } else if (item.style.$$theme) {
      result.themes.push(item.style);
    } else {
      Object.assign(result.base, item.style);
      for (const key in item.style) replacedAt[key] = position;
    }
  }
  rules.sort((a, b) => a.weight - b.weight || a.entry.rank - b.entry.rank);

  // All keys first: a shorthand has to reach the longhands of stronger classes too.
  rules.forEach(({ declarations, position }) => {
    for (const key in declarations) {
      if (!(replacedAt[key]! > position)) candidates[key] ??= [];
    }
  });
  for (const key in candidates) {
    if (!overrides[key] || !EXPANDED.test(key)) continue;
    for (const narrower of overrides[key].filter((other) => candidates[other])) {
      for (const side of overrides[narrower] ?? [])
        if (!(side in replacedAt)) candidates[side] ??= [];
    }
  }
  rules.forEach(({ declarations, conditions, entry, position }) => {
    for (const key in declarations) {
      if (replacedAt[key]! > position) continue;
      const candidate = { value: declarations[key] as Candidate['value'], conditions, entry };
      candidates[key]!.push(candidate);
      overrides[key]?.forEach((other) => {
        if (candidates[other] && !(replacedAt[other]! > position))
          candidates[other].push(candidate);
      });
    }
  });
  return result;
}
