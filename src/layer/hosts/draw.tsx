/** Draws one box: its host, what has to stand beside that, and all that is inside. */
import type { ReactNode } from 'react';
import { View } from 'react-native';
import { hasStateInside, holdsComponents, type Box } from '../boxes/box.js';
import { getLevel } from '../boxes/level.js';
import { addFieldColors } from '../controls/field.js';
import type { Size } from '../document/node.js';
import { isField } from '../document/tags.js';
import { addProps, listenForStates } from '../events/states.js';
import { getReach, getStrut } from '../layout/inline/baseline.js';
import { readAttributeSize } from '../layout/replaced.js';
import { intern, type Slot } from '../layout/slot.js';
import { askForContainer, drawSurveyEnd, listenForSize, setMeasured } from '../measuring/sizes.js';
import { createBlueprint, getBlueprint, getPlaceholder, type Blueprint } from './blueprint.js';
import { drawCallersHost } from './callers.js';
import { drawChildren, toChildren } from './children.js';
import type { Drawing, Mode } from './drawing.js';
import type { HostProps } from '../style/host-style.js';
import { drawHost, drawRelay } from './host.js';
import { reportLimits } from './limits.js';
import { keepAxes, keepBridged } from './memory.js';
import { fitsInText } from './places.js';
import { addPlainProps } from './plain-props.js';
import { drawRefSource, followSelection, keepRef } from './refs.js';
import { handDown } from './rsd-bridge.js';

type Drawn = Drawing & { slot: Slot; mode: Mode };

declare module '../boxes/box.js' {
  interface Box {
    drawn?: Drawn;
    copied?: Drawn;
  }
}

function findBlueprint(box: Box, slot: Slot, mode: Mode): Blueprint {
  const { node } = box;
  const axes = keepAxes(box);
  if (mode === 'placeholder') return getPlaceholder(box, axes);
  const blueprint =
    axes || node.measured
      ? createBlueprint(box, slot, node.measured ?? {}, axes)
      : getBlueprint(box, slot);
  if (!blueprint.needsOwnSize || node.measured?.own || !node.size) return blueprint;
  // React Native will not report again a size that it has reported for another reason.
  return createBlueprint(box, slot, (node.measured = { ...node.measured, own: node.size }), axes);
}

function listenForPicture(box: Box): HostProps {
  return {
    onLoad({ nativeEvent: { source } }: { nativeEvent: { source?: Size } }): void {
      if (source?.width && source.height)
        setMeasured(box.node, { natural: { width: source.width, height: source.height } });
    },
  };
}

/** Those of the element, and those by which the layer listens. */
function getProps(box: Box, blueprint: Blueprint): HostProps {
  const props: HostProps = { ...blueprint.props };
  if (blueprint.hasPlainProps) addPlainProps(box, props);
  if (blueprint.hasPlainProps && box.props.ref != null) {
    props.ref = keepRef(box);
    if (isField(box.tag)) addProps(props, followSelection(box));
  }
  if (isField(box.tag)) addFieldColors(box, props);
  if (box.tag === 'img' && !readAttributeSize(box)) addProps(props, listenForPicture(box));
  return addProps(props, listenForStates(box));
}

function drawAnew(box: Box, slot: Slot, mode: Mode): Drawing {
  const { key, node, element } = box;
  const drawing: Drawing = { elements: [], placements: [] };
  const { elements, placements } = drawing;
  if (mode === 'placeholder' && !holdsComponents(box) && !element.isCallers) return drawing;
  if (process.env.NODE_ENV !== 'production' && mode !== 'placeholder') reportLimits(box);

  const blueprint = findBlueprint(box, slot, mode);
  const isShown = mode !== 'placeholder';
  const gauge = isShown ? listenForSize(box, slot, blueprint) : undefined;
  if (mode !== 'copy')
    for (const one of box.below)
      if (one.node.isNested) placements.push({ box: one, slot: undefined, mode: 'whole' });
  if (blueprint.needsContainerSize) elements.push(askForContainer(box));
  if (isShown && !element.isStyled) {
    const beside = blueprint.hasPlainProps
      ? box.props.ref != null && drawRefSource(box)
      : drawRelay(box);
    if (beside) elements.push(beside);
  }
  const props = isShown && !element.isStyled ? getProps(box, blueprint) : { ...blueprint.props };
  if (element.isCallers) {
    elements.push(drawCallersHost(box, slot, blueprint, props, gauge));
    return drawing;
  }

  const isBridged = keepBridged(box);
  const inside = drawChildren(blueprint.parts, { box, mode, isBridged, drawBox, placements });
  if (blueprint.survey) inside.push(drawSurveyEnd(node, blueprint.survey));
  const children =
    isBridged && mode !== 'copy'
      ? handDown(box.style.inherited, toChildren(inside))
      : toChildren(inside);
  if (children !== undefined) props.children = children;
  elements.push(
    drawHost(
      box,
      blueprint,
      props,
      gauge,
      mode === 'copy' && holdsComponents(box) ? `${key} copy` : key,
    ),
  );
  return drawing;
}

/**
 * What is no text stands in a `Text` as a view, whose bottom React Native puts on the baseline. A view around
 * it lets it hang below that, as far as it would in a line or under one.
 */
function drawInlineView(box: Box, slot: Slot, mode: Mode): Drawing {
  const isBlock = getLevel(box) === 'block';
  const { descent } = isBlock
    ? getStrut(box.outer)
    : getReach(box, { style: { inherited: box.outer } } as Box);
  const own = intern({
    room: slot.room,
    mode: isBlock ? 'block' : 'line',
    shift: { marginBottom: -descent },
  });
  const { elements, placements } = drawAnew(box, own, mode);
  const isSeen = mode !== 'placeholder' && box.style.outer !== 'none';
  const style = isSeen
    ? { width: isBlock ? ('100%' as const) : undefined }
    : { display: 'none' as const };
  const view: ReactNode = <View key={box.key} style={style} children={toChildren(elements)} />;
  return { elements: elements.length > 0 || hasStateInside(box) ? [view] : [], placements };
}

/** The same box in the same slot gives the same elements, which React then passes over. */
export function getDrawing(box: Box, slot: Slot, given: Mode): Drawing {
  const isNestedText = holdsComponents(box) && box.node.isText && given !== 'copy';
  // React Native cannot hide a nested `Text`.
  const mode = isNestedText && box.style.outer === 'none' ? 'placeholder' : given;
  const cache = mode === 'copy' ? 'copied' : 'drawn';
  const known = box[cache];
  if (known?.slot === slot && known.mode === mode) return known;
  const isInlineView =
    slot.mode === 'text' &&
    mode !== 'copy' &&
    !isNestedText &&
    !box.element.isStyled &&
    !fitsInText(box);
  const drawn: Drawn = {
    ...(isInlineView ? drawInlineView : drawAnew)(box, slot, mode),
    slot,
    mode,
  };
  return (box[cache] = drawn);
}

function drawBox(box: Box, slot: Slot, mode: Mode, into: Drawing): void {
  const { elements, placements } = getDrawing(box, slot, mode);
  for (const element of elements) into.elements.push(element);
  for (const placement of placements) into.placements.push(placement);
}
