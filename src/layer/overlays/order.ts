/** CSS 2, appendix E, for the boxes that a viewport draws: which is over which. */
import type { ElementNode } from '../document/node.js';
import { listPath } from '../events/dispatch.js';
import { orders } from './top-layer.js';

export const findTopLayer = (node: ElementNode): ElementNode | undefined =>
  listPath(node).find(({ state }) => state.layer);

/** That of the outermost stacking context, in a path that leads down. */
export function findZIndex(path: readonly ElementNode[]): number | undefined {
  const values = path.map(({ element }) => element.box!.style.values);
  return values.find(
    ({ zIndex, position = 'static' }) => zIndex !== undefined && position !== 'static',
  )?.zIndex as number | undefined;
}

function getRank(node: ElementNode): number {
  const top = findTopLayer(node);
  return node.state.message ? Number.MAX_SAFE_INTEGER : top ? orders.get(top)! : 0;
}

export function comparePainting(a: ElementNode, b: ElementNode): number {
  const [first, second] = [listPath(a).reverse(), listPath(b).reverse()];
  const shared = first.findIndex((one, index) => one !== second[index]);
  const byRank = getRank(a) - getRank(b);
  if (byRank !== 0 || shared < 0 || shared === second.length)
    return byRank || first.length - second.length;
  const siblings = first[shared - 1]?.element.box!.below ?? [];
  const indexOf = (path: ElementNode[]): number =>
    siblings.findIndex(({ node }) => node === path[shared]);
  return (
    (findZIndex(first.slice(shared)) ?? 0) - (findZIndex(second.slice(shared)) ?? 0) ||
    indexOf(first) - indexOf(second)
  );
}
