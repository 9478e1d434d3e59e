import { MAX_COMBINATIONS } from '../shared/limits.js';
import { DARK, isNegated, isState, toPositive } from './conditions.js';

/** A conditional value of React Strict DOM. Anything without `default` is a leaf. */
export type Tree = { default: unknown } & Record<string, unknown>;

export interface Probe {
  holds: (condition: string) => boolean;
  /** The first condition asked for that the current branch has not settled. */
  open?: string;
}

/** A condition as a threshold of some feature. One without a size, such as `:hover`, has size 0. */
interface Threshold {
  feature: string;
  size: number;
}

/** For each feature, the largest size at which it is known to hold, and the smallest at which not. */
interface Known {
  holds: Readonly<Record<string, number>>;
  fails: Readonly<Record<string, number>>;
}

/** On one level React Strict DOM prefers these in rising order, and any other query to them all. */
const PRECEDENCE = ['default', ':hover', ':focus', ':active', DARK];
const PSEUDO_CLASSES = PRECEDENCE.slice(1, 4);

export function isTree(value: unknown): value is Tree {
  return typeof value === 'object' && value !== null && 'default' in value;
}

export function mapLeaves(value: unknown, map: (leaf: unknown) => unknown): unknown {
  if (!isTree(value)) return map(value);
  return Object.fromEntries(Object.entries(value).map(([key, sub]) => [key, mapLeaves(sub, map)]));
}

/**
 * Builds the conditional value that gives `compute`'s result under every combination of
 * conditions. It branches only on those that `compute` asks for. Gives `false` past the limit.
 */
export function decide(compute: (probe: Probe) => unknown): unknown {
  let known: Known = { holds: {}, fails: {} };
  let hasState = false;
  let budget = MAX_COMBINATIONS * 2;
  const probe: Probe = {
    holds(condition) {
      const key = toPositive(condition);
      const answer = lookUp(known, key);
      if (answer === undefined) probe.open ??= key;
      return (answer ?? false) !== isNegated(condition);
    },
  };

  function branch(settled: Known): unknown {
    known = settled;
    if (budget-- <= 0) return false;
    probe.open = undefined as string | undefined;
    const leaf = compute(probe);
    const key = probe.open;
    if (!key) return leaf;
    const { feature, size } = readThreshold(key);
    hasState ||= isState(key);
    const otherwise = branch({ ...settled, fails: { ...settled.fails, [feature]: size } });
    const then = branch({ ...settled, holds: { ...settled.holds, [feature]: size } });
    if (otherwise === then) return then;
    // One level is faster to render than two, where it means the same.
    const isFlat = isTree(otherwise) && Object.keys(otherwise).every((other) => beats(key, other));
    return { ...(isFlat ? otherwise : { default: otherwise }), [key]: then };
  }

  const tree = branch(known);
  return budget >= 0 && (hasState ? exposePseudoClasses(tree) : tree);
}

function beats(key: string, other: string): boolean {
  const level = PRECEDENCE.indexOf(key);
  return key !== other && (level < 0 || PRECEDENCE.slice(0, level).includes(other));
}

function readThreshold(key: string): Threshold {
  const [feature, size] = key.split(': ');
  return { feature: feature!, size: parseFloat(size!) || 0 };
}

/** A window that is at least 1024px wide is at least 768px wide. */
function lookUp({ holds, fails }: Known, key: string): boolean | undefined {
  const { feature, size } = readThreshold(key);
  if (size <= holds[feature]!) return true;
  return size >= fails[feature]! ? false : undefined;
}

/** React Strict DOM listens for a state only if it is a key on the top level of a value. */
function exposePseudoClasses(tree: unknown): unknown {
  if (!isTree(tree)) return tree;
  const uses = (value: unknown, key: string): boolean =>
    isTree(value) && (key in value || Object.values(value).some((sub) => uses(sub, key)));
  const used = PSEUDO_CLASSES.filter((key) => uses(tree, key));
  if (used.every((key) => key in tree)) return tree;
  return Object.fromEntries(['default', ...used].map((key) => [key, tree]));
}
