/**
 * `space-*` is a margin on the children, which a foreign view cannot be given. So beside one, the space
 * becomes a gap, and each other child gives up that much margin.
 */
import type { Box } from '../boxes/box.js';
import { createElement } from '../document/create.js';
import { compute, type Computed } from '../style/compute.js';
import { getSheet } from '../style/sheet.js';
import { points, type Side } from '../style/values.js';
import { addMargins, takesRoom, type Layout } from './constraints.js';

/** The styles that a first and a last child without a class would get. Nothing, where no child is a foreign view. */
export function computeSpacers({
  element,
  sheet,
  children,
  style: { inherited },
}: Box): Computed[] {
  const rules = sheet.forOthers.children;
  if (!rules || !children.some((child) => child.kind === 'foreign' && child.outlet.content))
    return [];
  const parent = {
    ...element,
    children: [createElement('div', {}, []), createElement('div', {}, [])],
  };
  return parent.children.map((child) =>
    compute(getSheet(child, inherited.source, rules), Object.assign(child, { parent }), inherited),
  );
}

function readSpace(box: Box, side: Side): number {
  const [between, after] = computeSpacers(box).map(({ values }) => points(values[`margin${side}`]));
  return after === 0 ? between! : 0;
}

export function turnSpaceIntoGap(box: Box, { container, fragments }: Layout): void {
  const { inner, inherited } = box.style;
  if (
    !box.sheet.forOthers.children ||
    inner === 'grid' ||
    (container.flexWrap === 'wrap' && inner === 'flow')
  )
    return;
  const direction = `${container.flexDirection ?? 'column'}`;
  const isAcross = direction.startsWith('row');
  const isReversed =
    direction.endsWith('reverse') !== (isAcross && inherited.text.direction === 'rtl');
  const side = isAcross ? (isReversed ? 'Left' : 'Right') : isReversed ? 'Top' : 'Bottom';
  const size = readSpace(box, side);
  if (size <= 0) return;

  const [gap, margin] = [isAcross ? 'columnGap' : 'rowGap', `margin${side}`];
  container[gap] = points(container[gap]) + size;
  for (const fragment of fragments.filter(takesRoom).slice(0, -1))
    addMargins(fragment, { [margin]: -size });
}
