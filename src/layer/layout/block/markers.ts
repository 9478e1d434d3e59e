/** CSS Lists 3: the marker of a list item. */
import { findClosest } from '../../document/traversal.js';
import { compute, type Computed } from '../../style/compute.js';
import { getInset, type Value } from '../../style/values.js';
import { getEm } from '../../style/inherited.js';
import { getStart, type Box } from '../../boxes/box.js';
import { readContent } from '../../boxes/content.js';
import type { Fragment, TextFragment } from '../constraints.js';

const BULLETS: Readonly<Record<string, string>> = { disc: '•', circle: '◦', square: '■' };
const NUMERALS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

/** Room for any marker, in em. */
const GUTTER = 6;

function toRoman(count: number): string {
  const [letters, worth] = NUMERALS.find(([, one]) => one <= count) ?? ['', 0];
  return letters && letters + toRoman(count - worth);
}

function toLetters(count: number): string {
  return count > 0
    ? toLetters(Math.floor((count - 1) / 26)) + String.fromCharCode(97 + ((count - 1) % 26))
    : '';
}

function formatMarker(type: Value, ordinal: number, isInside: boolean): string {
  const name = `${type}`;
  if (/^["']/.test(name)) return readContent(name, {});
  if (name.startsWith('disclosure')) return name.endsWith('open') ? '▾\u2002' : '▸\u2002';
  // In a line, a browser leaves an em after a bullet.
  if (BULLETS[name]) return BULLETS[name] + (isInside ? '\u2003' : '\u00a0');
  const counter = name.endsWith('roman')
    ? toRoman(ordinal)
    : /alpha|latin/.test(name)
      ? toLetters(ordinal)
      : `${ordinal}`.padStart(name.endsWith('zero') ? 2 : 1, '0');
  return `${name.startsWith('upper') ? counter.toUpperCase() : counter}.\u00a0`;
}

/** `marker:` on a list styles the markers of its items. */
export function computeMarker({ element, style }: Box): Computed | undefined {
  const owner = findClosest(element, ({ box }) => box?.sheet.pseudo.marker);
  return owner && compute(owner.box!.sheet.pseudo.marker!, owner, style.inherited);
}

/** Adds the marker to a list item's fragments: into its first line, or hanging before it. */
export function addMarker(box: Box, ordinal: number, fragments: Fragment[]): Fragment[] {
  const { values, inherited } = box.style;
  const { listStyleType = 'none', listStylePosition } = inherited.text;
  if (values.display !== 'list-item' || listStyleType === 'none') return fragments;

  const style = computeMarker(box);
  const content = style?.values.content;
  const text = style?.inherited.text ?? inherited.text;
  const label =
    content === undefined
      ? formatMarker(listStyleType, ordinal, listStylePosition === 'inside')
      : readContent(`${content}`, box.props);
  const [first, ...rest] = fragments;
  const marker: TextFragment = {
    kind: 'text',
    key: 'marker',
    values: {},
    fragments: [label],
    text,
  };
  if (listStylePosition === 'inside') {
    const isLine = typeof first === 'object' && first.kind === 'text';
    return isLine
      ? [{ ...first, fragments: [marker, ...first.fragments] }, ...rest]
      : [marker, ...fragments];
  }
  const width = GUTTER * getEm(inherited);
  const side = getStart(box);
  const outset = width + getInset(values, side);
  // Its `Text` is no wider than its glyphs, so that the rest of the gutter takes no touch.
  const hanging = {
    position: 'absolute',
    width,
    [`margin${side}`]: -outset,
    alignItems: 'flex-end',
  };
  marker.text = { ...text, textDecorationLine: undefined };
  return [{ kind: 'view', key: 'gutter', values: hanging, fragments: [marker] }, ...fragments];
}
