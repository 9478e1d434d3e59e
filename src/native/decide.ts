import { MAX_COMBINATIONS } from '../shared/limits.js';

/** A conditional value of React Strict DOM. Anything without `default` is a leaf. */
export type Tree = { default: unknown } & Record<string, unknown>;

export interface Probe {
  holds: (condition: string) => boolean;
  /** The first condition asked for that the current branch has not settled. */
  open?: string;
}

export const DARK = '@media (prefers-color-scheme: dark)';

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
  const settled: [condition: string, holds: boolean][] = [];
  let budget = MAX_COMBINATIONS * 2;
  const probe: Probe = {
    holds(condition) {
      const isNegated = condition[0] === '!';
      const key = isNegated ? condition.slice(1) : condition;
      const answer = settled.find(([other, holds]) =>
        holds ? implies(other, key) : implies(key, other),
      );
      if (!answer) probe.open ??= key;
      return (answer?.[1] ?? false) !== isNegated;
    },
  };

  function branch(): unknown {
    if (budget-- <= 0) return false;
    probe.open = undefined as string | undefined;
    const leaf = compute(probe);
    const key = probe.open;
    if (!key) return leaf;
    const [otherwise, then] = [false, true].map((holds) => {
      settled.push([key, holds]);
      const value = branch();
      settled.pop();
      return value;
    });
    if (otherwise === then) return then;
    // One level is faster to render than two, where it means the same.
    const isFlat = isTree(otherwise) && Object.keys(otherwise).every((other) => beats(key, other));
    return { ...(isFlat ? otherwise : { default: otherwise }), [key]: then };
  }

  const tree = branch();
  return budget >= 0 && exposePseudoClasses(tree);
}

function beats(key: string, other: string): boolean {
  const level = PRECEDENCE.indexOf(key);
  return key !== other && (level < 0 || PRECEDENCE.slice(0, level).includes(other));
}

/** A window that is at least 1024px wide is at least 768px wide. */
function implies(condition: string, other: string): boolean {
  if (condition === other) return true;
  const [feature, size] = condition.split(': ');
  const [otherFeature, otherSize] = other.split(': ');
  return feature === otherFeature && parseFloat(size!) >= parseFloat(otherSize!);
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
