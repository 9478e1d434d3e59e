/** Draws one box, with all that is inside it, and keeps what it can of the last drawing. */
import type { ReactNode } from 'react';
import { View } from 'react-native';
import { hasStateInside, type Box } from '../boxes/box.js';
import { getLevel } from '../boxes/level.js';
import { intern, type Constraints } from '../layout/constraints.js';
import { getReach, getStrut } from '../layout/inline/baseline.js';
import { dependsOn, drawPassEnd, listenForSize } from '../measuring/sizes.js';
import { drawChildren, toChildren, type Task } from './children.js';
import type { Drawing, Mode, Placement } from './drawing.js';
import { drawElements, type Content } from './elements.js';
import { reportLimits } from './limits.js';
import { keepAxes, needsBridge } from './memory.js';
import { fitsInText } from './places.js';
import {
  createTemplate,
  getPlaceholder,
  getTemplate,
  giveSameHost,
  type Template,
} from './template.js';
import { mayBeAccessible } from './attributes.js';

/** With what its hosts were made from. */
interface Drawn extends Task, Content {
  overlays: object | undefined;
  measured: object | undefined;
}

declare module '../boxes/box.js' {
  interface Box {
    drawn?: Drawing;
    copied?: Drawing;
  }
}

declare module '../document/node.js' {
  interface Element {
    drawing?: Drawn;
  }
}

function findTemplate(box: Box, constraints: Constraints, mode: Mode): Template {
  const { node } = box;
  const axes = keepAxes(box);
  if (mode === 'placeholder') return getPlaceholder(box, axes);
  const template =
    axes || node.measured
      ? createTemplate(box, constraints, node.measured ?? {}, axes)
      : getTemplate(box, constraints);
  if (!node.size || node.measured?.own || !dependsOn(template, node.size)) return template;
  // React Native will not report again a size that it has reported for another reason.
  return createTemplate(
    box,
    constraints,
    (node.measured = { ...node.measured, own: node.size }),
    axes,
  );
}

/** A box is built anew whenever one inside it is, and mostly gives the hosts that it gave. */
function givesSameElements(last: Drawn, next: Drawn): boolean {
  const { box, inside } = next;
  if (
    last.box.style !== box.style ||
    last.box.sheet !== box.sheet ||
    last.box.state !== box.state ||
    last.overlays !== next.overlays ||
    last.box.scope.isDisabled !== box.scope.isDisabled ||
    last.gauge !== next.gauge ||
    last.measured !== next.measured ||
    last.inside.length !== inside.length ||
    next.template.isWidget ||
    mayBeAccessible(box)
  )
    return false;
  for (let index = 0; index < inside.length; index++)
    if (inside[index] !== last.inside[index]) return false;
  return giveSameHost(last.template, next.template);
}

const NOTHING: ReactNode[] = [];

/** The elements inside its foreign views. */
function listNested({ below }: Box): Placement[] {
  const placements: Placement[] = [];
  for (let index = 0; index < below.length; index++)
    if (below[index]!.node.isNested)
      placements.push({ box: below[index]!, constraints: undefined, mode: 'whole' });
  return placements;
}

function drawAnew(box: Box, constraints: Constraints, mode: Mode): Drawing {
  const { node, element, holdsComponents } = box;
  const { isCallers } = element;
  const isShown = mode !== 'placeholder';
  if (!isShown && !holdsComponents && !isCallers)
    return { constraints, mode, elements: NOTHING, placements: [] };
  if (process.env.NODE_ENV !== 'production' && isShown) reportLimits(box);

  node.firstFrame ??= node.document.frame;
  const template = findTemplate(box, constraints, mode);
  const drawn: Drawn = {
    constraints,
    mode,
    elements: NOTHING,
    placements: mode !== 'copy' && (holdsComponents || isCallers) ? listNested(box) : [],
    box,
    template,
    getDrawing,
    inside: NOTHING,
    overlays: node.overlays,
    measured: node.measured,
    gauge: undefined,
    places: undefined,
  };
  if (!isCallers) {
    node.isBridged ??= (holdsComponents || node.axes !== undefined) && needsBridge(box);
    if (holdsComponents || template.items.length > 0) drawn.inside = drawChildren(drawn);
  }
  if (template.measurePass)
    drawn.inside = [...drawn.inside, drawPassEnd(node, template.measurePass)];
  if (isShown && (template.needsMeasuring || node.gauge))
    drawn.gauge = listenForSize(box, constraints, template);

  const last = mode === 'whole' ? element.drawing : undefined;
  drawn.elements = last && givesSameElements(last, drawn) ? last.elements : drawElements(drawn);
  if (mode === 'whole') element.drawing = drawn;
  return drawn;
}

/**
 * What is no text stands in a `Text` as a view, whose bottom React Native puts on the baseline. A view around
 * it lets it hang below that, as far as it would in a line or under one.
 */
function drawInlineView(box: Box, constraints: Constraints, mode: Mode): Drawing {
  const isBlock = getLevel(box) === 'block';
  const { descent } = isBlock
    ? getStrut(box.outer)
    : getReach(box, { style: { inherited: box.outer } } as Box);
  const own = intern({
    room: constraints.room,
    mode: isBlock ? 'block' : 'line',
    shift: { marginBottom: -descent },
  });
  const { elements, placements } = drawAnew(box, own, mode);
  const isSeen = mode !== 'placeholder' && box.style.outer !== 'none';
  const style = isSeen
    ? { width: isBlock ? ('100%' as const) : undefined }
    : { display: 'none' as const };
  const view: ReactNode = <View key={box.key} style={style} children={toChildren(elements)} />;
  return {
    elements: elements.length > 0 || hasStateInside(box) ? [view] : [],
    placements,
    constraints,
    mode,
  };
}

/** The same box under the same constraints gives the same elements, which React then passes over. */
export function getDrawing(box: Box, constraints: Constraints, given: Mode): Drawing {
  const isNestedText = box.node.isText && given !== 'copy' && box.holdsComponents;
  // React Native cannot hide a nested `Text`.
  const mode = isNestedText && box.style.outer === 'none' ? 'placeholder' : given;
  const known = mode === 'copy' ? box.copied : box.drawn;
  if (known?.constraints === constraints && known.mode === mode) return known;
  const isInlineView =
    constraints.mode === 'text' &&
    mode !== 'copy' &&
    !isNestedText &&
    !box.element.isStyled &&
    !fitsInText(box);
  const drawing = (isInlineView ? drawInlineView : drawAnew)(box, constraints, mode);
  return mode === 'copy' ? (box.copied = drawing) : (box.drawn = drawing);
}
