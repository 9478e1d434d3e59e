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
import {
  createBlueprint,
  getBlueprint,
  getPlaceholder,
  giveSameHost,
  type Blueprint,
} from './blueprint.js';
import { drawCallersHost } from './callers.js';
import { drawChildren, toChildren } from './children.js';
import type { Drawing, Mode, Placement } from './drawing.js';
import type { HostProps } from '../style/host-style.js';
import { drawHost } from './host.js';
import { checkProps, reportLimits } from './limits.js';
import { keepAxes, keepBridged } from './memory.js';
import { fitsInText } from './places.js';
import { addAttributes } from './attributes.js';
import { keepMotion, MovingSibling, readMotion } from './moving.js';
import type { GaugeProps } from '../measuring/gauge.js';
import { addRef } from './refs.js';
import { handDown } from './rsd-bridge.js';

interface Drawn extends Drawing {
  slot: Slot;
  mode: Mode;
}

/** What an element's hosts were last made from. */
interface LastDrawing {
  box: Box;
  blueprint: Blueprint;
  overlay: object | undefined;
  measured: object | undefined;
  gauge: GaugeProps | undefined;
  inside: readonly ReactNode[];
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
function getProps(box: Box, blueprint: Blueprint, gauge: GaugeProps | undefined): HostProps {
  const { tag, node } = box;
  const props: HostProps = { ...blueprint.props };
  if (blueprint.isPlaceholder) return props;
  addAttributes(box, props);
  if (node.motion === 'sibling')
    Object.assign(props, {
      collapsable: false,
      style: { ...blueprint.props.style, ...node.overlay },
    });
  if (box.props.ref != null || gauge || node.motion === 'sibling')
    addRef(node, box.props.ref, gauge, props);
  if (isField(tag)) addFieldColors(box, props);
  if (tag === 'img' && !readAttributeSize(box)) addProps(props, listenForPicture(box));
  const handlers = listenForStates(box);
  return handlers ? addProps(props, handlers) : props;
}

/** The host with `inside` as its children, and what stands beside it. */
function drawElements(
  box: Box,
  slot: Slot,
  mode: Mode,
  { blueprint, gauge, inside }: Pick<LastDrawing, 'blueprint' | 'gauge' | 'inside'>,
): ReactNode[] {
  const { key, node, element } = box;
  const elements: ReactNode[] = blueprint.needsContainerSize ? [askForContainer(box)] : [];
  const motion = keepMotion(box, blueprint);
  const props = element.isStyled ? {} : getProps(box, blueprint, gauge);
  if (element.isCallers) {
    elements.push(drawCallersHost(box, slot, blueprint, props, gauge));
  } else {
    const children = toChildren(inside);
    if (node.isBridged && mode !== 'copy') props.children = handDown(box.style.inherited, children);
    else if (children !== undefined) props.children = children;
    const isDouble = mode === 'copy' && holdsComponents(box);
    elements.push(drawHost(box, blueprint, props, isDouble ? `${key} copy` : key));
  }
  if (mode === 'placeholder') return elements;
  if (motion === 'sibling')
    elements.push(<MovingSibling key={`${key} motion`} motion={readMotion(box, blueprint)} />);
  if (process.env.NODE_ENV !== 'production') elements.push(...checkProps(box));
  return elements;
}

/** A box is built anew whenever one inside it is, and mostly gives the hosts that it gave. */
function givesSameElements(last: LastDrawing, next: LastDrawing): boolean {
  const { box, inside } = next;
  if (
    last.box.style !== box.style ||
    last.box.sheet !== box.sheet ||
    last.box.state !== box.state ||
    last.overlay !== next.overlay ||
    last.gauge !== next.gauge ||
    last.measured !== next.measured ||
    last.inside.length !== inside.length ||
    box.element.isCallers ||
    isField(box.tag)
  )
    return false;
  for (let index = 0; index < inside.length; index++)
    if (inside[index] !== last.inside[index]) return false;
  return giveSameHost(last.blueprint, next.blueprint);
}

function drawAnew(box: Box, slot: Slot, mode: Mode): Drawn {
  const { node, element, below } = box;
  const placements: Placement[] = [];
  const isShown = mode !== 'placeholder';
  if (!isShown && !holdsComponents(box) && !element.isCallers)
    return { elements: [], placements, slot, mode };
  if (process.env.NODE_ENV !== 'production' && isShown) reportLimits(box);

  const blueprint = findBlueprint(box, slot, mode);
  for (let index = 0; mode !== 'copy' && index < below.length; index++)
    if (below[index]!.node.isNested)
      placements.push({ box: below[index]!, slot: undefined, mode: 'whole' });
  const inside = element.isCallers
    ? []
    : drawChildren(blueprint, { box, mode, isBridged: keepBridged(box), drawBox, placements });
  if (blueprint.survey) inside.push(drawSurveyEnd(node, blueprint.survey));

  const gauge = isShown ? listenForSize(box, slot, blueprint) : undefined;
  const { overlay, measured } = node;
  const next: LastDrawing = { box, blueprint, overlay, measured, gauge, inside, elements: inside };
  const last = mode === 'whole' ? element.drawing : undefined;
  next.elements =
    last && givesSameElements(last, next) ? last.elements : drawElements(box, slot, mode, next);
  if (mode === 'whole') element.drawing = next;
  return { elements: next.elements, placements, slot, mode };
}

/**
 * What is no text stands in a `Text` as a view, whose bottom React Native puts on the baseline. A view around
 * it lets it hang below that, as far as it would in a line or under one.
 */
function drawInlineView(box: Box, slot: Slot, mode: Mode): Drawn {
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
  return {
    elements: elements.length > 0 || hasStateInside(box) ? [view] : [],
    placements,
    slot,
    mode,
  };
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
  return (box[cache] = (isInlineView ? drawInlineView : drawAnew)(box, slot, mode));
}

function drawBox(box: Box, slot: Slot, mode: Mode, into: Drawing): void {
  const { elements, placements } = getDrawing(box, slot, mode);
  for (let index = 0; index < elements.length; index++) into.elements.push(elements[index]);
  for (let index = 0; index < placements.length; index++) into.placements.push(placements[index]!);
}
