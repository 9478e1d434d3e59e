/** Finds a template that holds for a box already: its own last one, or that of another box of its shape. */
import type { Box } from '../boxes/box.js';
import { isEqual } from '../cache.js';
import type { Constraints, Measured } from '../layout/constraints.js';
import type { Axes } from '../layout/scroll.js';
import { countEntry, getShape, getWordedShape } from './shape.js';
import { createTemplate, type Template } from './template.js';

function hasTexts({ children }: Box, texts: NonNullable<Template['texts']>): boolean {
  return children.every((child, index) => child.kind !== 'run' || child.text === texts[index]);
}

/** Whether it was worked out from all that there is to know of its fonts. */
const isCurrent = ({ lacksGlyphs, drop, strutFont }: Template): boolean =>
  !lacksGlyphs && drop === strutFont?.drop;

/** For a box that has not been measured, and does not scroll. */
function getShared(box: Box, constraints: Constraints): Template {
  const shape = getShape(box);
  const first = shape.templates?.get(constraints);
  const known = first?.readsWords ? getWordedShape(box).templates?.get(constraints) : first;
  if (known && isCurrent(known) && (!known.texts || hasTexts(box, known.texts))) return known;
  const template = createTemplate(box, constraints, undefined, undefined);
  countEntry();
  for (const one of template.readsWords ? [shape, getWordedShape(box)] : [shape])
    (one.templates ??= new Map()).set(constraints, template);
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
    isCurrent(last) &&
    isEqual(last.scrolling?.axes, axes);
  if (isValid) return last;
  return (cache.template =
    measured || axes
      ? createTemplate(box, constraints, measured, axes)
      : getShared(box, constraints));
}
