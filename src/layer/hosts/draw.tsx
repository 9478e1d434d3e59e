/** Draws one box, with all that is inside it, and keeps what it can of the last drawing. */
import type { ReactNode } from 'react';
import { View } from 'react-native';
import { hasStateInside, holdsComponents, type Box } from '../boxes/box.js';
import { getLevel } from '../boxes/level.js';
import { intern, type Constraints } from '../layout/constraints.js';
import { getReach, getStrut } from '../layout/inline/baseline.js';
import { drawPassEnd, listenForSize } from '../measuring/sizes.js';
import { drawChildren, toChildren } from './children.js';
import type { Drawing, Mode, Placement } from './drawing.js';
import { drawElements, isWidget, type Content } from './elements.js';
import { reportLimits } from './limits.js';
import { keepAxes, keepBridged } from './memory.js';
import { fitsInText } from './places.js';
import {
  createTemplate,
  getPlaceholder,
  getTemplate,
  giveSameHost,
  type Template,
} from './template.js';
import { mayBeAccessible } from './attributes.js';

interface Drawn extends Drawing {
  constraints: Constraints;
  mode: Mode;
}

/** What an element's hosts were last made from. */
interface LastDrawing extends Content {
  box: Box;
  overlays: object | undefined;
  measured: object | undefined;
  elements: ReactNode[];
}

declare module '../boxes/box.js' {
  interface Box {
    drawn?: Drawn;
    copied?: Drawn;
  }
}

declare module '../document/node.js' {
  interface Element {
    drawing?: LastDrawing;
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
  if (!template.needsOwnSize || node.measured?.own || !node.size) return template;
  // React Native will not report again a size that it has reported for another reason.
  return createTemplate(
    box,
    constraints,
    (node.measured = { ...node.measured, own: node.size }),
    axes,
  );
}

/** A box is built anew whenever one inside it is, and mostly gives the hosts that it gave. */
function givesSameElements(last: LastDrawing, next: LastDrawing): boolean {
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
    box.element.isCallers ||
    isWidget(box) ||
    mayBeAccessible(box)
  )
    return false;
  for (let index = 0; index < inside.length; index++)
    if (inside[index] !== last.inside[index]) return false;
  return giveSameHost(last.template, next.template);
}

function drawAnew(box: Box, constraints: Constraints, mode: Mode): Drawn {
  const { node, element, below } = box;
  const placements: Placement[] = [];
  const isShown = mode !== 'placeholder';
  if (!isShown && !holdsComponents(box) && !element.isCallers)
    return { elements: [], placements, constraints, mode };
  if (process.env.NODE_ENV !== 'production' && isShown) reportLimits(box);

  const template = findTemplate(box, constraints, mode);
  for (let index = 0; mode !== 'copy' && index < below.length; index++)
    if (below[index]!.node.isNested)
      placements.push({ box: below[index]!, constraints: undefined, mode: 'whole' });
  const inside = element.isCallers
    ? []
    : drawChildren(template, { box, mode, isBridged: keepBridged(box), drawBox, placements });
  if (template.measurePass) inside.push(drawPassEnd(node, template.measurePass));

  const gauge = isShown ? listenForSize(box, constraints, template) : undefined;
  const { overlays, measured } = node;
  const next: LastDrawing = { box, template, overlays, measured, gauge, inside, elements: inside };
  const last = mode === 'whole' ? element.drawing : undefined;
  next.elements =
    last && givesSameElements(last, next)
      ? last.elements
      : drawElements(box, constraints, mode, next);
  if (mode === 'whole') element.drawing = next;
  return { elements: next.elements, placements, constraints, mode };
}

/**
 * What is no text stands in a `Text` as a view, whose bottom React Native puts on the baseline. A view around
 * it lets it hang below that, as far as it would in a line or under one.
 */
function drawInlineView(box: Box, constraints: Constraints, mode: Mode): Drawn {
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
  const isNestedText = holdsComponents(box) && box.node.isText && given !== 'copy';
  // React Native cannot hide a nested `Text`.
  const mode = isNestedText && box.style.outer === 'none' ? 'placeholder' : given;
  const cache = mode === 'copy' ? 'copied' : 'drawn';
  const known = box[cache];
  if (known?.constraints === constraints && known.mode === mode) return known;
  const isInlineView =
    constraints.mode === 'text' &&
    mode !== 'copy' &&
    !isNestedText &&
    !box.element.isStyled &&
    !fitsInText(box);
  return (box[cache] = (isInlineView ? drawInlineView : drawAnew)(box, constraints, mode));
}

function drawBox(box: Box, constraints: Constraints, mode: Mode, into: Drawing): void {
  const { elements, placements } = getDrawing(box, constraints, mode);
  for (let index = 0; index < elements.length; index++) into.elements.push(elements[index]);
  for (let index = 0; index < placements.length; index++) into.placements.push(placements[index]!);
}
