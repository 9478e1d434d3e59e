/** Where a box stands in its viewport. Yoga does all but centring it, and putting it at an anchor. */
import type { Box } from '../boxes/box.js';
import { createLayoutCache } from '../boxes/layout-cache.js';
import { cacheFor, remember } from '../cache.js';
import type { Size } from '../document/node.js';
import { lacksInsets } from '../hosts/static-position.js';
import { readLength } from '../layout/percentages.js';
import type { Rect } from '../scrolling/geometry.js';
import type { Computed } from '../style/compute.js';
import type { HostStyle } from '../style/host-style.js';
import { isAuto, points, type Values } from '../style/values.js';
import { findShift, findTrack, listOptions, type Option } from './position-area.js';

/** What has been measured for it, from the corner of its viewport. */
export interface Geometry {
  viewport: Size;
  /** By how much the keyboard covers the viewport, while the box holds the focus. */
  lift: number;
  own?: Size;
  anchor?: Rect;
  /** Its static position. */
  place?: { x: number; y: number };
}

export interface Placed {
  /** The style of the view that is its containing block. */
  frame: HostStyle;
  box: Box;
}

const AXES = [
  {
    name: 'x',
    start: 'left',
    end: 'right',
    before: 'marginLeft',
    after: 'marginRight',
    size: 'width',
    align: 'alignItems',
  },
  {
    name: 'y',
    start: 'top',
    end: 'bottom',
    before: 'marginTop',
    after: 'marginBottom',
    size: 'height',
    align: 'justifyContent',
  },
] as const;

const getStyles = cacheFor((_style: Computed) => new Map<string, Computed>());
const getBoxes = cacheFor((_box: Box) => new Map<string, Box>());

/** The same changes give the same box. */
function amend(box: Box, changes: Values): Box {
  const key = JSON.stringify(Object.entries(changes));
  const { style } = box;
  return remember(getBoxes(box), key, () => ({
    ...box,
    style: remember(getStyles(style), key, () => ({
      ...style,
      values: { ...style.values, ...changes },
    })),
    cache: createLayoutCache(),
    copied: undefined,
  }));
}

function placeAtAnchor(box: Box, anchor: Rect, viewport: Size, own: Size | undefined): Placed {
  const { values, inherited } = box.style;
  const readSides = (
    { start, end, before, after, size, name }: (typeof AXES)[number],
    option: Option,
  ): number[] => {
    const read = (inset: string, margin: string): number =>
      (readLength(values[inset], viewport[size]) ?? 0) + points(values[margin]);
    const sides = [read(start, before), read(end, after)];
    return option.isFlipped[name] ? sides.reverse() : sides;
  };
  const lay = (option: Option) =>
    AXES.map((axis) => {
      const [before, after] = readSides(axis, option) as [number, number];
      const track = findTrack(option[axis.name], anchor, axis.name, viewport[axis.size]);
      return { axis, track, before, after, size: (own?.[axis.size] ?? 0) + before + after };
    });
  const all = listOptions(
    `${values.positionArea}`,
    values.positionTryFallbacks as string | undefined,
    inherited.text.direction === 'rtl',
  ).map(lay);
  const chosen =
    all.find((axes) => axes.every(({ track, size }) => size <= track.end - track.start + 0.5)) ??
    all[0]!;

  const frame: HostStyle = {};
  const changes: Values = {};
  for (const { axis, track, before, after, size } of chosen) {
    const whole = viewport[axis.size];
    const shift = own ? findShift(track, size, whole) : 0;
    Object.assign(frame, {
      [axis.start]: track.start + shift,
      [axis.size]: track.end - track.start,
      [axis.align]: track.align,
    });
    Object.assign(changes, {
      [axis.start]: undefined,
      [axis.end]: undefined,
      [axis.before]: before,
      [axis.after]: after,
    });
  }
  return { frame, box: amend(box, changes) };
}

function placeByInsets(box: Box, { viewport, lift, place }: Geometry): Placed {
  const { values } = box.style;
  const frame: HostStyle = { left: 0, right: 0, top: 0, bottom: lift };
  const changes: Values = {};
  for (const { name, start, end, before, after, size, align } of AXES) {
    if (lacksInsets(values, start, end)) changes[start] = place?.[name] ?? 0;
    // CSS Positioned Layout 3, section 4.2: between two insets, `auto` margins share the room that is left.
    const isCentred =
      [values[start], values[end], values[size]].every((one) => !isAuto(one)) &&
      values[before] === 'auto' &&
      values[after] === 'auto';
    if (!isCentred) continue;
    frame[align] = 'center';
    const [first, second] = [start, end].map((key) => readLength(values[key], viewport[size]));
    Object.assign(changes, {
      [start]: undefined,
      [end]: undefined,
      [before]: first,
      [after]: second,
    });
  }
  return { frame, box: amend(box, changes) };
}

export function placeInViewport(box: Box, geometry: Geometry): Placed {
  const { anchor, viewport, own, lift } = geometry;
  return anchor && box.style.values.positionArea
    ? placeAtAnchor(box, anchor, { ...viewport, height: viewport.height - lift }, own)
    : placeByInsets(box, geometry);
}
