/** An element that is not Tailwind's. React Strict DOM draws it; the layer only notes what is around its children. */
import { useLayoutEffect, useMemo, type ComponentType, type ReactNode } from 'react';
import { placeInCell } from '../layout/grid-item.js';
import type { Frame, Slot } from '../layout/slot.js';
import type { Props } from '../rsd.js';
import { TAGS } from '../style/tags.js';
import { toBoxStyle } from './host-style.js';
import { enclose, FOREIGN, SurroundingsContext, type Surroundings } from './surroundings.js';

export interface RsdElementProps {
  Original: ComponentType<Props>;
  tag: string;
  props: Props;
  leaves: readonly object[];
  surroundings: Surroundings;
}

const read = (leaves: readonly object[], key: string): unknown =>
  (leaves.findLast((leaf) => key in leaf) as Props | undefined)?.[key];

/** The bridge tells React Strict DOM that every parent is a flex container. This undoes that where it is not. */
function fitToParent(
  style: unknown,
  leaves: readonly object[],
  { slot, inherited }: Surroundings,
): unknown {
  const display = read(leaves, 'display');
  const before: Record<string, unknown> = {};
  if (inherited?.text.pointerEvents === 'none') before.pointerEvents = 'none';
  if (slot.cell && read(leaves, 'width') === undefined) {
    const frame: Frame = { values: {} };
    placeInCell(frame, slot);
    Object.assign(before, toBoxStyle(frame.values, slot.cell.isRtl));
  }
  if (slot.mode === 'row' || slot.mode === 'column' || display === 'flex') return [before, style];
  return [
    { ...before, flexShrink: 0 },
    style,
    display === 'block' && { display: 'flex', flexDirection: 'column' },
  ];
}

export function RsdElement({
  Original,
  tag,
  props,
  leaves,
  surroundings,
}: RsdElementProps): ReactNode {
  const { inherited, link, announce, isTailwinds } = surroundings;
  const isInText = surroundings.slot.mode === 'text';
  const isBlock = isInText && TAGS[tag]!.kind === 'view';
  useLayoutEffect(() => announce?.({ isBlock }), [announce, isBlock]);

  const direction =
    read(leaves, 'display') === 'flex' ? (read(leaves, 'flexDirection') ?? 'row') : undefined;
  const mode =
    TAGS[tag]!.kind === 'text'
      ? 'text'
      : typeof direction !== 'string'
        ? 'foreign'
        : direction.startsWith('row')
          ? 'row'
          : 'column';
  const given = read(leaves, 'alignItems');
  const align = typeof given === 'string' ? given : undefined;
  const inside = useMemo((): Surroundings => {
    const slot: Slot =
      mode === 'text'
        ? { mode, trimsStart: false, trimsEnd: false }
        : { ...FOREIGN, mode, align, isBounded: true };
    return { slot, inherited, link: enclose(link, inherited) };
  }, [mode, align, inherited, link]);

  return (
    <SurroundingsContext value={inside}>
      {isTailwinds && !isInText ? (
        <Original {...props} style={fitToParent(props.style, leaves, surroundings)} />
      ) : (
        <Original {...props} />
      )}
    </SurroundingsContext>
  );
}
