/** Finds a template that holds for a box already: its own last one, or that of another box of its shape. */
import type { Box, Child } from '../boxes/box.js';
import { isEqual } from '../cache.js';
import type { Constraints, Measured } from '../layout/constraints.js';
import { getDigest } from '../layout/digest.js';
import { getIntrinsic } from '../layout/intrinsic.js';
import type { Axes } from '../layout/scroll.js';
import { measuredGlyphs } from '../layout/text-width.js';
import { countEntry, getShape } from './shape.js';
import { createTemplate, type Template } from './template.js';

function hasTexts({ children }: Box, texts: NonNullable<Template['texts']>): boolean {
  return children.every((child, index) => child.kind !== 'run' || child.text === texts[index]);
}

/** To half a point. */
function describeWidth(child: Child): string {
  if (child.kind !== 'box') return '';
  const { minContent, maxContent, isEstimate } = getIntrinsic(child);
  return isEstimate ? 'estimate' : `${Math.ceil(2 * minContent)} ${Math.ceil(2 * maxContent)}`;
}

const describeWidths = (box: Box): string =>
  `${describeWidth(box)},${box.children.map(describeWidth)}`;

const knowsBaseline = ({ drop, strutFont }: Template): boolean => drop === strutFont?.drop;

const suits = (box: Box, known: Template | undefined): known is Template =>
  known !== undefined &&
  knowsBaseline(known) &&
  (!known.texts || hasTexts(box, known.texts)) &&
  (known.digest === undefined || known.digest === getDigest(box));

/** For a box that has not been measured, and does not scroll. */
function getShared(box: Box, constraints: Constraints): Template {
  const shape = getShape(box);
  const first = shape.templates?.get(constraints);
  // A shape knows only the lengths of its texts.
  const widths = first?.needsTextWidth && measuredGlyphs.count > 0 && describeWidths(box);
  const known = widths ? first.byWidths?.get(widths) : first;
  if (suits(box, known)) return known;
  const template = createTemplate(box, constraints, undefined, undefined);
  countEntry();
  if (widths) (first.byWidths ??= new Map()).set(widths, template);
  else (shape.templates ??= new Map()).set(constraints, template);
  return template;
}

export function getTemplate(
  box: Box,
  constraints: Constraints,
  measured: Measured | undefined,
  axes: Axes | undefined,
): Template {
  const { cache } = box;
  const last = cache.template;
  const isValid =
    last?.constraints === constraints &&
    last.measured === measured &&
    !last.lacksGlyphs &&
    knowsBaseline(last) &&
    isEqual(last.scrolling?.axes, axes);
  if (isValid) return last;
  return (cache.template =
    measured || axes
      ? createTemplate(box, constraints, measured, axes)
      : getShared(box, constraints));
}
