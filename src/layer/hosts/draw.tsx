/** Draws one box, with all that is written inside it, and keeps what it can of the last drawing. */
import type { ReactNode } from 'react';
import { View } from 'react-native';
import { hasStateInside, holdsComponents, isHoisted, type Box, type Child } from '../boxes/box.js';
import { getLevel } from '../boxes/level.js';
import { isEqual } from '../cache.js';
import { isPopover } from '../document/state.js';
import { intern, type Constraints } from '../layout/constraints.js';
import { getReach, getStrut } from '../layout/inline/baseline.js';
import { dependsOn, drawPassEnd, listenForSize } from '../measuring/sizes.js';
import { drawChildren, toChildren, type Task } from './children.js';
import type { Drawing, Effects, Mode } from './drawing.js';
import { drawElements } from './elements.js';
import { reportLimits } from './limits.js';
import { drawStaticPosition } from './static-position.js';
import { forgetHosts, keepAxes } from './memory.js';
import { fitsInText } from './places.js';
import { isSameOutput } from './same-output.js';
import { getTemplate } from './template-cache.js';
import { getPlaceholder, type Template } from './template.js';

function findTemplate(box: Box, constraints: Constraints, mode: Mode): Template {
  const { node } = box;
  const axes = keepAxes(box);
  if (mode === 'placeholder') return getPlaceholder(box, isPopover(box) ? undefined : axes);
  const template = getTemplate(box, constraints, node.measured, axes);
  const own = node.sizes?.size;
  if (!own || node.measured?.own || !dependsOn(template, own)) return template;
  // React Native will not report again a size that it has reported for another reason.
  return getTemplate(box, constraints, (node.measured = { ...node.measured, own }), axes);
}

function isSameChild(a: Child, b: Child): boolean {
  if (a.kind === 'box') return b.kind === 'box' && a.node === b.node;
  if (a.kind === 'group') return b.kind === 'group' && holdSame(a, b);
  return b.kind === a.kind && a.text === b.text && a.key === b.key;
}

type Parent = Pick<Box, 'children'>;

const holdSame = (a: Parent, b: Parent): boolean =>
  a.children.length === b.children.length &&
  a.children.every((child, index) => isSameChild(child, b.children[index]!));

function noteChange(last: Drawing, box: Box, template: Template, effects: Effects): void {
  if (!isEqual(last.template.props.style, template.props.style)) effects.restyled.push(box.node);
  else if (last.box !== box && !holdSame(last.box, box)) effects.refilled.push(box.node);
}

const NOTHING: ReactNode[] = [];

function drawAnew(box: Box, constraints: Constraints, mode: Mode, effects: Effects): Drawing {
  const { node, element } = box;
  const isShown = mode !== 'placeholder';
  const template = findTemplate(box, constraints, mode);
  const task: Task = {
    box,
    constraints,
    mode,
    template,
    elements: NOTHING,
    holdsCopies: false,
    effects,
    draw: getDrawing,
    places: undefined,
  };
  if (!isShown && !holdsComponents(box) && !element.isCallers) return task;
  if (process.env.NODE_ENV !== 'production' && isShown) reportLimits(box);

  const last = node.element.drawing;
  const inside = element.isCallers ? [] : drawChildren(task);
  if (template.measurePass) inside.push(drawPassEnd(node, template.measurePass));
  const gauge = isShown ? listenForSize(box, constraints, template) : undefined;
  let elements: readonly ReactNode[] = drawElements(task, inside, gauge, last);
  if (node.stage === 'created') node.stage = 'drawn';
  if (last && isShown) noteChange(last, box, template, effects);

  // React passes over the elements that it has already.
  if (last?.box.element === element && isSameOutput(last.elements, elements))
    elements = last.elements;
  const drawing = { box, constraints, mode, template, elements, holdsCopies: task.holdsCopies };
  if (isShown) element.drawing = drawing;
  return drawing;
}

/**
 * What is no text stands in a `Text` as a view, whose bottom React Native puts on the baseline. A view around
 * it lets it hang below that, as far as it would in a line or under one.
 */
function drawInlineView(box: Box, constraints: Constraints, mode: Mode, effects: Effects): Drawing {
  const isBlock = getLevel(box) === 'block';
  const { descent } = isBlock
    ? getStrut(box.outer)
    : getReach(box, { style: { inherited: box.outer } } as Box);
  const own = intern({
    room: constraints.room,
    mode: isBlock ? 'block' : 'line',
    shift: { marginBottom: -descent },
  });
  const drawing = drawAnew(box, own, mode, effects);
  const { elements } = drawing;
  const isSeen = mode !== 'placeholder' && box.style.outer !== 'none';
  const style = isSeen
    ? { width: isBlock ? ('100%' as const) : undefined }
    : { display: 'none' as const };
  const view: ReactNode = <View key={box.key} style={style} children={toChildren(elements)} />;
  return {
    ...drawing,
    constraints,
    elements: elements.length > 0 || hasStateInside(box) ? [view] : NOTHING,
  };
}

/** The same box under the same constraints gives the same elements. */
export function getDrawing(
  box: Box,
  constraints: Constraints,
  given: Mode,
  effects: Effects,
): Drawing {
  if (box.style.isOutOfFlow && isAway(box)) return drawAway(box, constraints, given, effects);
  return drawInPlace(box, constraints, given, effects);
}

/** It has no hosts where it stands. */
const isAway = (box: Box): boolean =>
  isHoisted(box) || (box.tag === 'dialog' && box.style.outer === 'none' && !box.element.isCallers);

function drawAway(box: Box, constraints: Constraints, mode: Mode, effects: Effects): Drawing {
  if (!isHoisted(box) && box.node.element.drawing) forgetHosts(box);
  const drawing =
    mode === 'copy'
      ? {
          box,
          constraints,
          mode,
          template: getPlaceholder(box, undefined),
          elements: NOTHING,
          holdsCopies: false,
        }
      : drawInPlace(box, constraints, 'placeholder', effects);
  const probe = mode !== 'placeholder' && drawStaticPosition(box, constraints);
  return probe ? { ...drawing, elements: [...drawing.elements, probe] } : drawing;
}

/** Also for the copy that a viewport draws. */
export function drawInPlace(
  box: Box,
  constraints: Constraints,
  given: Mode,
  effects: Effects,
): Drawing {
  const isNestedText = box.node.isText && given !== 'copy' && holdsComponents(box);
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
  const drawing = (isInlineView ? drawInlineView : drawAnew)(box, constraints, mode, effects);
  return mode === 'copy' ? (box.copied = drawing) : (box.drawn = drawing);
}
