/** CSS Variables 1: what an element sets for itself and for all inside it. */
import { SLOT, substitute } from '../../native/finish.js';
import { isVariable, RUNTIME_VALUE } from '../../native/keys.js';
import type { Declarations, NativeTable } from '../../native/table.js';
import { computeSlots } from '../../native/theme.js';
import { cacheFor, memoize } from '../cache.js';
import type { Variables } from '../platform/rsd.js';
import { fillVariables } from './foreign.js';
import type { Rule } from './rules.js';
import type { Value } from './values.js';

export interface Assignment {
  value: Declarations[string];
  rule: Rule;
}

/** The value of a variable that is set to `initial`, or from one that has none. */
const INVALID = '';

/** Section 2: references are filled in where a variable is set. */
function resolveAssignments(
  assignments: ReadonlyMap<string, Assignment>,
  own: Variables | undefined,
  inherited: Variables,
): Record<string, string> {
  const resolved: Record<string, string> = {};

  function read(name: string): string | undefined {
    const assignment = own?.[name] === undefined ? assignments.get(name) : undefined;
    if (!assignment || assignment.value === 'inherit')
      return (own?.[name] ?? inherited[name]) as string | undefined;
    if (name in resolved) return resolved[name];
    // A cycle finds this.
    resolved[name] = INVALID;
    const { value, rule } = assignment;
    let isVoid = false;
    const text = !Array.isArray(value)
      ? value
      : substitute(value, (other) => {
          const found = other === RUNTIME_VALUE ? rule.entry?.value : read(other);
          isVoid ||= found === INVALID;
          return found;
        });
    return (resolved[name] = isVoid ? INVALID : `${text ?? INVALID}`);
  }

  for (const name of assignments.keys()) read(name);
  return resolved;
}

/** The same for those that a style attribute sets. `read` gives the ones from outside the element. */
export function fillReferences(own: Variables, read: (name: string) => unknown): Variables {
  const filled = { ...own };
  for (const [name, value] of Object.entries(own))
    if (isVariable(name) && typeof value === 'string' && value.includes('var('))
      filled[name] = fillVariables(value, (other) => own[other] ?? read(other)) ?? INVALID;
  return filled;
}

/** The variables that differ from the inherited ones, with the slots that follow from them. */
export function assignVariables(
  given: ReadonlyMap<string, Assignment> | undefined,
  /** From `vars()` and `css.createTheme()`, which beat any rule. */
  own: Variables | undefined,
  inherited: Variables,
  table: NativeTable,
): Variables | undefined {
  if (!own && !given) return undefined;
  const assignments = given ?? new Map<string, Assignment>();
  const all: Variables = { ...resolveAssignments(assignments, own, inherited), ...own };
  const changed = Object.keys(all).filter((name) => all[name] !== inherited[name]);
  if (changed.length === 0) return undefined;
  const tables = new Set([table, ...[...assignments.values()].map(({ rule }) => rule.table)]);
  const [names, joined] = [Object.keys(all).filter(isVariable), { ...inherited, ...all }];
  return Object.assign({}, all, ...[...tables].map((one) => computeSlots(names, joined, one)));
}

/** React Strict DOM's own elements hand down each theme's slots as they are. This joins the themes. */
export function joinVariables(variables: Variables, table: NativeTable): Variables {
  const names = Object.keys(variables).filter(isVariable);
  return names.length > 1 ? { ...variables, ...computeSlots(names, variables, table) } : variables;
}

function fill(value: string, variables: Variables): string {
  let isVoid = false;
  const text = value.replace(SLOT, (slot, fallback?: string) => {
    const filled = variables[/--(\w+)/.exec(slot)![1]!] ?? fallback;
    isVoid ||= filled === undefined;
    return `${filled}`;
  });
  return isVoid ? INVALID : text;
}

const getFiller = cacheFor((variables: Variables) => memoize((value) => fill(value, variables)));

export const fillSlots = (value: string, variables: Variables): Value | undefined =>
  getFiller(variables)(value) || undefined;
