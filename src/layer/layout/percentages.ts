/** CSS Sizing 3, section 5.2.1, and CSS Values 4, section 10: where Yoga's percentages are not CSS's. */
import type { Box } from '../boxes/box.js';
import { cacheFor } from '../cache.js';
import type { Computed } from '../style/compute.js';
import { resolvePercent } from '../style/lengths.js';
import {
  CORNERS,
  hasPercent,
  isCalculation,
  listKeys,
  points,
  type Size,
  type Value,
  type Values,
} from '../style/values.js';
import type { Used, Constraints } from './constraints.js';

export function readLength(value: Value | undefined, whole: number): number | undefined {
  if (typeof value !== 'string') return value;
  return hasPercent(value) ? resolvePercent(value, whole) : undefined;
}

const HEIGHTS = ['height', 'minHeight', 'maxHeight'];
const VERTICAL = [...HEIGHTS, 'top', 'bottom'];

const listPercentages = cacheFor((values: Readonly<Values>) =>
  listKeys(values).filter(
    (key) =>
      typeof values[key] === 'string' &&
      values[key].includes('%') &&
      !/^(transform|background|filter|grid|content)/.test(key),
  ),
);

/** Along a container's main axis, Yoga takes a minimum in percent of the container's own parent. */
function takesWrongWhole(key: string, { mode, height }: Constraints, style: Computed): boolean {
  if (style.isOutOfFlow) return false;
  return key === 'minWidth'
    ? mode === 'row'
    : key === 'minHeight' && height === 'definite' && (mode === 'block' || mode === 'column');
}

/** Those of the containing block, whose size is `container` once it is measured. */
export function resolvePercentages(
  { style }: Box,
  used: Used,
  constraints: Constraints,
  container: Size | undefined,
): void {
  const { values } = used;
  const keys = listPercentages(style.values);
  if (keys.length === 0) return;
  if (!constraints.height) dropIndefiniteHeights(values, constraints);
  for (const key of keys) {
    const value = values[key];
    if (!hasPercent(value)) continue;
    const isVertical =
      VERTICAL.includes(key) || (key === 'flexBasis' && constraints.mode === 'column');
    // In a view that scrolls sideways, Yoga has no width to take it of.
    const lacksWhole = isVertical
      ? constraints.height === 'stretched' && key === 'height' && value !== '100%'
      : constraints.isUnbounded && /^(m..W|w)idth$|^flexBasis$/.test(key) && value !== '0%';
    if (!isCalculation(value) && !lacksWhole && !takesWrongWhole(key, constraints, style)) continue;
    // A scroller knows its width, and a parent that fits its content would shrink with every answer.
    const asks = isVertical || !(constraints.isUnbounded || constraints.isFitted);
    used.needsContainerSize ||= asks;
    const known = asks ? container?.[isVertical ? 'height' : 'width'] : undefined;
    const whole =
      known ?? (isVertical ? undefined : (constraints.room ?? style.inherited.environment.width));
    values[key] = whole === undefined ? undefined : resolvePercent(value, whole);
  }
}

/** A percentage of a height that comes from the content is `auto`. Yoga would take it of the room available. */
function dropIndefiniteHeights(values: Values, constraints: Constraints): void {
  // It is still not `auto` to a row, which therefore does not stretch it.
  if (
    constraints.mode === 'row' &&
    hasPercent(values.height) &&
    (values.alignSelf ?? constraints.align ?? 'stretch') === 'stretch'
  )
    values.alignSelf = 'flex-start';
  for (const key of VERTICAL) if (hasPercent(values[key])) delete values[key];
}

/** Whether `h-full` has to become growing or stretching, since Yoga does not know the parent's height in time. */
export function takeFullHeight({ values }: Used, constraints: Constraints): boolean {
  if (constraints.height !== 'stretched') return false;
  const isFull = values.height === '100%' || values.minHeight === '100%';
  for (const key of HEIGHTS) if (hasPercent(values[key])) delete values[key];
  return isFull;
}

const TRANSLATION = /translate([XY])\(((?:calc|min|max|clamp)\((?:[^()]|\([^()]*\))*\))\)/g;

/** Percentages of the box's own size that React Native does not take: in a calculation, or as a radius on anything but a view. */
export function resolveOwnPercentages(used: Used, isView: boolean, own: Size | undefined): void {
  const { values } = used;
  if (isView && values.transform === undefined) return;
  const size = own ?? { width: points(values.width), height: points(values.height) };
  const need = (): void => void (used.needsOwnSize = true);
  for (const key of isView ? [] : CORNERS) {
    if (!hasPercent(values[key])) continue;
    values[key] = resolvePercent(values[key], Math.min(size.width, size.height));
    need();
  }
  if (!hasPercent(values.transform)) return;
  values.transform = values.transform.replace(TRANSLATION, (_, axis: string, length: string) => {
    need();
    return `translate${axis}(${resolvePercent(length, axis === 'X' ? size.width : size.height)}px)`;
  });
}
