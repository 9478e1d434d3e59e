/** CSS Grid 1, section 11: what the sizing of columns and of rows share. */
import { getValues, type Child } from '../../boxes/box.js';
import { getMargins, type Size } from '../../style/values.js';
import type { MeasurePass } from '../constraints.js';
import type { FoundSizes } from '../measure-pass.js';
import type { Area } from './placement.js';
import type { Demand, Track } from './tracks.js';

export interface Axis {
  tracks: readonly Track[];
  gap: number;
  /** The grid's content box, if it is known. */
  available?: number;
}

export interface Grid {
  items: readonly Child[];
  areas: readonly Area[];
  columns: Axis;
  rows: Axis;
}

export interface Sizes {
  tracks: number[];
  /** Set while the items' own sizes are still to be found. */
  measurePass?: MeasurePass;
  /** The items that are measured, and what was found. */
  isMeasured: (index: number) => boolean;
  found?: FoundSizes;
  /** Items have to be given their row's height, since Yoga would misplace those that it stretches. */
  mustNotStretch?: boolean;
}

export function listDemands(
  { items, areas }: Grid,
  axis: keyof Size,
  getSize: (index: number) => number | undefined,
): Demand[] {
  return items.flatMap((child, index) => {
    const size = getSize(index);
    const span = areas[index]![axis === 'width' ? 'column' : 'row'];
    return size === undefined ? [] : { ...span, length: size + getMargins(getValues(child))[axis] };
  });
}
