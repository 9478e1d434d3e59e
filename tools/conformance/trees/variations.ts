/** Other ways to write a tree, none of which a browser can tell from the first. And other words for it. */
import { createRandom } from '../random.js';
import { COMPONENT, isWidget, type TreeElement, type TreeNode } from './tree.js';

/** Puts a share of the elements, from 0 to 1, each into a component of its own. */
export function wrapInComponents(tree: TreeElement, share: number, seed = 1): TreeElement {
  const random = createRandom(seed);
  function visit([tag, attributes, ...children]: TreeElement): TreeElement {
    const inside = children.map((child) => (typeof child === 'string' ? child : visit(child)));
    const element: TreeElement = [tag, attributes, ...inside];
    return tag !== COMPONENT && random(1000) < share * 1000 ? [COMPONENT, {}, element] : element;
  }
  return visit(tree);
}

/** Each about as often as in English. */
const LETTERS =
  'eeeeeeeeeeeetttttttttaaaaaaaaooooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrrddddlllluuucccmmwwffggyyppbvk';

/** Replaces each `n` of the text with a seeded letter, so that a picture says which word stands where. */
export function withRealLetters(tree: TreeElement, seed = 1): TreeElement {
  const random = createRandom(seed);
  function visit(node: TreeNode): TreeNode {
    if (typeof node === 'string') return node.replace(/n/g, () => LETTERS[random(LETTERS.length)]!);
    const [tag, attributes, ...children] = node;
    return [tag, attributes, ...children.map(visit)];
  }
  return visit(tree) as TreeElement;
}

/** Whether a tree has a table, `details`, or a control that a browser draws in its own way. */
export function hasBrowserWidget(node: TreeNode): boolean {
  if (typeof node === 'string') return false;
  const [tag, , ...children] = node;
  return tag === 'table' || tag === 'details' || isWidget(node) || children.some(hasBrowserWidget);
}
