/**
 * `space-*` is a margin on the children, which only the layer's elements can take. A component may draw
 * anything, so where there is one, the space becomes a gap, and each element gives up that much margin.
 */
import { AT_REST, type ElementNode } from '../conditions/node.js';
import { compute, type Computed } from '../style/compute.js';
import { getSheet } from '../style/sheet.js';
import { points, type Side } from '../style/values.js';
import type { Box } from '../tree/box.js';
import { takesRoom, type Plan } from './slot.js';

/** The styles that a first and a last child without a class would get. */
export function computeSpacers({ node, sheet, style: { inherited } }: Box): Computed[] {
  const child: ElementNode = { tag: 'div', props: {}, classes: [], state: AT_REST, inherited };
  child.place = { parent: node, siblings: [child, undefined], index: 0 };
  const last = { ...child, place: { ...child.place, index: 1 } };
  const rules = getSheet('div', [], inherited.source, sheet.childRules);
  return [child, last].map((one) => compute(rules, one, inherited));
}

function readSpace(box: Box, side: Side): number {
  const [between, after] = computeSpacers(box).map(({ values }) => points(values[`margin${side}`]));
  return after === 0 ? between! : 0;
}

export function turnSpaceIntoGap(box: Box, { container, pieces }: Plan): void {
  if (
    !box.sheet.childRules ||
    box.style.inner === 'grid' ||
    (container.flexWrap === 'wrap' && box.style.inner === 'flow')
  )
    return;
  if (!box.children.some((child) => child.kind === 'opaque' && !child.isInline)) return;
  const direction = `${container.flexDirection ?? 'column'}`;
  const isAcross = direction.startsWith('row');
  const isReversed =
    direction.endsWith('reverse') !== (isAcross && box.style.inherited.text.direction === 'rtl');
  const side = isAcross ? (isReversed ? 'Left' : 'Right') : isReversed ? 'Top' : 'Bottom';
  const size = readSpace(box, side);
  if (size <= 0) return;

  const gap = isAcross ? 'columnGap' : 'rowGap';
  container[gap] = points(container[gap]) + size;
  const placed = pieces.filter(takesRoom);
  for (const piece of placed.slice(0, -1)) {
    if (typeof piece === 'string') continue;
    if (piece.kind === 'text' || piece.kind === 'view') piece.values[`margin${side}`] = -size;
    else if (piece.kind === 'opaque') piece.slot = { ...piece.slot, spent: { side, size } };
    else
      piece.slot = {
        ...piece.slot,
        shift: {
          ...piece.slot.shift,
          [`margin${side}`]: points(piece.slot.shift?.[`margin${side}`]) - size,
        },
      };
  }
}
