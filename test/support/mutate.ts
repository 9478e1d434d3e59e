import { countComponents } from '../../tools/conformance/trees/tree.js';

/** What an update may add to an element. */
export const CHANGES = [
  'flex',
  'grid grid-cols-2',
  'hidden',
  'order-first',
  'my-3',
  'space-y-2',
  'divide-y',
  'first:bg-red-500 last:border-2',
  'has-[>img]:p-3',
  '*:px-1',
  '[&_span]:text-lg',
];

/** Changes some classes and texts, and empties some elements that hold no component. */
export function mutate(node, random) {
  if (typeof node === 'string') return random(6) ? node : 'nnnn nn';
  const [tag, attributes, ...children] = node;
  if (tag === '#' && countComponents(node) === 1 && random(5) === 0) return [tag, attributes];
  const added = tag === 'div' && random(4) === 0 ? CHANGES[random(CHANGES.length)] : '';
  const own = added ? { ...attributes, class: `${attributes.class ?? ''} ${added}` } : attributes;
  return [tag, own, ...children.map((child) => mutate(child, random))];
}
