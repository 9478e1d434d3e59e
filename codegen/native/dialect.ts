import {
  LAYER,
  type Alternatives,
  type Declarations,
  type ValueType,
} from '../../src/native/table.js';
import type { Rule } from '../describe/rules.js';
import { ALWAYS, both, NEVER } from './conditions.js';
import type { Pair } from './equivalents.js';
import { LAYER_PROPERTIES } from './layer/properties.js';
import type { Reasons } from './reasons.js';
import { PART_TYPES, PROPERTIES } from './properties.js';

/** The CSS that one way of drawing understands: React Strict DOM's own elements, or the element layer. */
export interface Dialect {
  /** Who lacks a property, and why, in a message. */
  name: string;
  reasons: Reasons;
  /** Rules of the theme that a class has to bring along. */
  listBaseRules: (rules: readonly Rule[]) => Rule[];
  rewriteRule: (rule: Rule) => Rule;
  rewriteDeclaration: (property: string, value: string) => Pair[];
  hasProperty: (key: string) => boolean;
  /** The name of a property's value type. */
  nameType: (key: string) => string;
  /** The element variables that a class may set alone, because a property reads them. */
  readVariables: RegExp;
  /** It fills in slots itself, so one may hold a list or a number. */
  fillsSlots: boolean;
  /** What a selector in `:where()` weighs. A gap that stands in for `space-*` must compete with `gap-*`. */
  leastSpecificity: number;
  readAtRule: (atRule: string) => Alternatives;
  readSelector: (selector: string) => Alternatives;
  /** Applies a selector's conditions to what an outer variant has selected. */
  nest: (outer: Alternatives, inner: Alternatives) => Alternatives;
  /** The last say on a rule, once all of its conditions are known. */
  finishRule: (conditions: string[], declarations: Declarations) => [string[], Declarations];
}

export function getValueType(name: string): ValueType {
  const [first, key] = name.split(':');
  return (first === LAYER ? LAYER_PROPERTIES[key!] : (PROPERTIES[name] ?? PART_TYPES[name]))!;
}

/** When a rule applies. */
export function readRule({ atRules, selector }: Rule, dialect: Dialect): Alternatives {
  const atRuleConditions = atRules.map(dialect.readAtRule).reduce(both, ALWAYS);
  if (atRuleConditions.length === 0) return NEVER;
  return both(dialect.readSelector(selector), atRuleConditions);
}
