/** SVG 2, section 9.6.1: `pathLength` sets the unit of a shape's dashes. react-native-svg ignores it. */
import type { Box } from '../boxes/box.js';
import { findClosest } from '../document/traversal.js';
import type { HostProps } from '../style/host-style.js';
import { sum } from '../style/values.js';
import { getViewBox } from './transform.js';

type Point = readonly [x: number, y: number];

const NUMBER = /[-+]?(?:\d*\.\d+|\d+\.?)(?:e[-+]?\d+)?/gi;

const readNumbers = (text: unknown): number[] => (`${text}`.match(NUMBER) ?? []).map(Number);

/** With so many chords, a circle is short by a ten-thousandth. */
const STEPS = 128;

/** Of a curve that is given from 0 to 1. */
function measureCurve(at: (share: number) => Point): number {
  const all = Array.from({ length: STEPS + 1 }, (_, step) => at(step / STEPS));
  return sum(all.slice(1).map(([x, y], step) => Math.hypot(x - all[step]![0], y - all[step]![1])));
}

const measureEllipse = (rx: number, ry: number, start = 0, sweep = 2 * Math.PI): number =>
  measureCurve((t) => [rx * Math.cos(start + sweep * t), ry * Math.sin(start + sweep * t)]);

function followBezier(controls: readonly Point[], t: number): Point {
  const between = controls.slice(1).map(([x, y], at): Point => {
    const [fromX, fromY] = controls[at]!;
    return [fromX + (x - fromX) * t, fromY + (y - fromY) * t];
  });
  return between[0] ? followBezier(between, t) : controls[0]!;
}

/** Appendix B.2: an arc from its end points. On the unit circle that the ellipse is stretched from, its chord gives its angles. */
function measureArc(
  [rx, ry, degrees, isLarge, isClockwise]: number[],
  dx: number,
  dy: number,
): number {
  const turn = (degrees! * Math.PI) / 180;
  const x = (dx * Math.cos(turn) + dy * Math.sin(turn)) / Math.abs(rx!);
  const y = (dy * Math.cos(turn) - dx * Math.sin(turn)) / Math.abs(ry!);
  const half = Math.hypot(x, y) / 2;
  if (!rx || !ry || !half) return Math.hypot(dx, dy);
  const small = 2 * Math.asin(Math.min(1, half));
  const sweep = isLarge ? 2 * Math.PI - small : small;
  const middle = Math.atan2(y, x) + ((isClockwise ? -1 : 1) * Math.PI) / 2;
  return Math.max(1, half) * measureEllipse(rx, ry, middle - sweep / 2, sweep);
}

const ARGUMENTS: Readonly<Record<string, number>> = {
  h: 1,
  v: 1,
  m: 2,
  l: 2,
  t: 2,
  s: 4,
  q: 4,
  c: 6,
  a: 7,
};

/** An arc's two flags may stand without a space after them. */
const ARC = new RegExp(
  `((?:${NUMBER.source}[\\s,]*){3})([01])[\\s,]*([01])((?:[\\s,]*${NUMBER.source}){2})`,
  'gi',
);

/** Section 9.3. */
function measurePath(data: string): number {
  let length = 0;
  let [start, here]: Point[] = [
    [0, 0],
    [0, 0],
  ] as [Point, Point];
  /** The points of the last segment, whose last control point a smooth curve mirrors. */
  let last: Point[] = [];
  for (const [, letter, rest] of data.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    const kind = letter!.toLowerCase();
    const numbers = readNumbers(kind === 'a' ? rest!.replace(ARC, '$1 $2 $3 $4 ') : rest);
    const count = ARGUMENTS[kind] ?? 0;
    for (let at = 0; at === 0 || (count && at + count <= numbers.length); at += count || 1) {
      const own = numbers.slice(at, at + count);
      const [x, y] = here!;
      const [left, top] = letter === kind ? [x, y] : [0, 0];
      const given: Point[] =
        kind === 'z'
          ? [start!]
          : kind === 'h'
            ? [[left + own[0]!, y]]
            : kind === 'v'
              ? [[x, top + own[0]!]]
              : [];
      for (let index = kind === 'a' ? 5 : 0; index + 1 < count; index += 2)
        given.push([left + own[index]!, top + own[index + 1]!]);
      if (kind === 's' || kind === 't') {
        const [controlX, controlY] = last.length === given.length + 2 ? last.at(-2)! : here!;
        given.unshift([2 * x - controlX, 2 * y - controlY]);
      }
      const controls = (last = [here!, ...given]);
      here = given.at(-1)!;
      if (kind === 'm' && at === 0) start = here;
      else if (kind === 'a') length += measureArc(own, here[0] - x, here[1] - y);
      else length += measureCurve((t) => followBezier(controls, t));
    }
  }
  return length;
}

/** Chapter 10. */
function measureShape(box: Box): number {
  const { tag, props } = box;
  const { width, height } = getViewBox(box);
  function read(name: string): number {
    const whole = /x|width/.test(name)
      ? width
      : name === 'r'
        ? Math.hypot(width, height) / Math.SQRT2
        : height;
    return (parseFloat(`${props[name]}`) || 0) * (`${props[name]}`.endsWith('%') ? whole / 100 : 1);
  }
  if (tag === 'circle') return 2 * Math.PI * read('r');
  if (tag === 'ellipse') return measureEllipse(read('rx'), read('ry'));
  if (tag === 'line') return Math.hypot(read('x2') - read('x1'), read('y2') - read('y1'));
  if (tag === 'path') return measurePath(`${props.d}`);
  if (tag !== 'rect') return measurePath(`M${props.points}${tag === 'polygon' ? 'Z' : ''}`);
  const rx = Math.min(read('rx') || read('ry'), read('width') / 2);
  const ry = Math.min(read('ry') || read('rx'), read('height') / 2);
  return 2 * (read('width') + read('height')) - 4 * (rx + ry) + measureEllipse(rx, ry);
}

/** The dashes that a shape has or inherits, in its own units. */
export function scaleDashes(box: Box): HostProps {
  const unit = measureShape(box) / Number(box.props.pathLength);
  const read = (name: string): number[] =>
    readNumbers(findClosest(box.element, ({ props }) => props[name] != null)?.props[name]).map(
      (one) => one * unit,
    );
  const dashes = read('strokeDasharray');
  if (dashes.length === 0 || !Number.isFinite(unit)) return {};
  return { strokeDasharray: dashes, strokeDashoffset: read('strokeDashoffset')[0] ?? 0 };
}
