import { mapLeaves } from './decide.js';

/** The properties that make up a transform, in the order that CSS applies them. */
export const TRANSFORM_PARTS = ['translate', 'rotate', 'scale', 'transform'];

/** Tailwind's transform functions in that order, each doing nothing. */
const IDENTITY =
  'translateX(0px) translateY(0px) rotate(0deg) scaleX(1) scaleY(1) rotateX(0deg) rotateY(0deg) rotateZ(0deg) skewX(0deg) skewY(0deg)'.split(
    ' ',
  );

const getName = (call: string): string => call.split('(')[0]!;

/** Gives every branch the same functions in the same order, or it would not animate. */
export function alignTransforms(tree: unknown): unknown {
  const split = (leaf: unknown): string[] => (typeof leaf === 'string' ? leaf.split(' ') : []);
  const used = new Set<string>();
  mapLeaves(tree, (leaf) => split(leaf).forEach((call) => used.add(getName(call))));
  const shape = IDENTITY.filter((call) => used.has(getName(call)));
  return mapLeaves(tree, (leaf) => {
    const calls = split(leaf);
    const aligned = shape.map((call) =>
      calls[0] && getName(calls[0]) === getName(call) ? calls.shift() : call,
    );
    // Anything left over is in an order of its own, which has to stay.
    return calls.length > 0 || shape.length === 0 || typeof leaf === 'object'
      ? leaf
      : aligned.join(' ');
  });
}
