/** HTML, section 15.5: the size that a field has by itself. */
import type { Box } from '../boxes/box.js';
import { readText } from '../document/traversal.js';
import { getEm, getLineHeight, NORMAL_LINE_HEIGHT } from '../style/inherited.js';
import { getInsets, hasPercent, largest, points } from '../style/values.js';
import { createIntrinsic, readRun, type Intrinsic } from './content-sizes.js';
import { listAdvances } from './text-width.js';

/** HTML's default width of a field, in characters, and height of a `textarea`, in lines. */
const FIELD_COLUMNS = 20;
const FIELD_ROWS = 2;

/** In characters: the fields that Chromium makes as wide as their format and their button. */
const COLUMNS_BY_TYPE: Readonly<Record<string, number>> = {
  date: 14.2,
  'datetime-local': 23.9,
  file: 32.7,
  month: 17.8,
  time: 11,
  week: 16.9,
};

/** Beside its text, Chromium's `select` takes this much for its arrow and its own padding. */
export const SELECT_INSETS = { start: 4, end: 17 };

/** It is as wide as its widest option, and those in a group are indented. */
function measureOptions(box: Box, isExact: boolean): number {
  const read =
    (indent: string) =>
    (child: Box): number[] =>
      child.tag === 'option'
        ? [readRun(indent + readText(child.element), box, isExact).maxContent]
        : child.below.flatMap(read('    '));
  const own = box.style.values.appearance === 'none' ? 1 : SELECT_INSETS.start + SELECT_INSETS.end;
  return largest(box.below.flatMap(read(''))) + own;
}

function measureColumns({ props, style: { inherited } }: Box, isExact: boolean): number {
  const pitch = isExact ? listAdvances('0', inherited)[0]! : getEm(inherited);
  // A browser rounds a character's width, if that makes it wider.
  return (
    (COLUMNS_BY_TYPE[props.type as string] ?? FIELD_COLUMNS) * Math.max(pitch, Math.round(pitch))
  );
}

/** Of its border box. */
export function measureField(box: Box, isExact: boolean): Intrinsic {
  const content = (box.tag === 'select' ? measureOptions : measureColumns)(box, isExact);
  return { ...createIntrinsic(content + getInsets(box.style.values).width), hasText: true };
}

export function getFieldHeight({ tag, props, style: { values, inherited } }: Box): number {
  const rows =
    tag === 'textarea' && values.fieldSizing !== 'content' ? Number(props.rows) || FIELD_ROWS : 1;
  // A `select` with an arrow has a pixel above and below its line.
  const own = tag === 'select' && values.appearance !== 'none' ? 2 : 0;
  const line = getLineHeight(inherited.text);
  // In Chromium, an `input` that states a height has the font's own line, even where that height does not hold.
  const isNormal = tag === 'input' && (hasPercent(values.height) || points(values.height) > line);
  const height =
    rows *
    (isNormal ? inherited.text.fontSize * NORMAL_LINE_HEIGHT : line) *
    inherited.environment.fontScale;
  return (own ? Math.floor(height) + own : height) + getInsets(values).height;
}
