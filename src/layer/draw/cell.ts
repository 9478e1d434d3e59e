import type { LayoutChangeEvent } from 'react-native';
import { placeInCell } from '../layout/grid-item.js';
import { intern, type Frame, type Slot } from '../layout/slot.js';
import type { Opaque } from '../tree/box.js';
import type { HostProps } from './host-props.js';
import { toBoxStyle } from './host-style.js';
import { readSize } from './measure.js';
import type { Parent } from './opaque.js';
import { FOREIGN } from './surroundings.js';

const CONTENTS = { display: 'contents' } as const;

/** In a grid, a component gets a view for its cell, since it may draw something that cannot be told its width. */
export function planCell(
  child: Opaque,
  slot: Slot,
  { box: { island }, measurer }: Parent,
  count: number,
): { props: HostProps; inner: Slot } {
  const { cell, align } = slot;
  const isEmpty = child.lifted?.isEmpty === true;
  const onLayout = (event: LayoutChangeEvent): void => {
    const size = readSize(event);
    if (slot.isSurveyed) measurer?.reportItem(child.key, size);
    if (isEmpty !== (count === 0 && size.height === 0))
      island.lift(child.path, isEmpty ? undefined : { isEmpty: true });
  };
  if (isEmpty)
    return { props: { style: { position: 'absolute', width: '100%' }, onLayout }, inner: FOREIGN };
  // Several elements are several items, which each take their own width.
  if (!cell || count > 1) return { props: { style: CONTENTS }, inner: withoutSpan(slot) };

  const alignment = child.lifted?.placement?.alignSelf ?? align ?? 'stretch';
  // One that draws none of the layer's elements keeps its own height, which shows whether it draws anything.
  const frame: Frame = {
    values: {
      position: 'static',
      alignSelf: count === 0 && alignment === 'stretch' ? 'flex-start' : alignment,
      alignItems: cell.justify,
    },
  };
  placeInCell(frame, { ...slot, cell: { ...cell, justify: undefined } });
  const inner: Slot = {
    mode: 'column',
    align: cell.justify,
    isGridItem: true,
    isFitted: frame.isFitted,
    height: frame.height,
    isEnclosed: slot.isEnclosed,
    extra: { flexGrow: Number(alignment === 'stretch') },
  };
  return {
    props: { style: toBoxStyle(frame.values, cell.isRtl), pointerEvents: 'box-none', onLayout },
    inner,
  };
}

export function withoutSpan(slot: Slot): Slot {
  return slot.cell
    ? intern({
        ...slot,
        isSurveyed: undefined,
        cell: { ...slot.cell, span: undefined, surveys: undefined, before: 0 },
      })
    : slot;
}
