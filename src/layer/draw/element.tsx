/** Draws one box: as a bare host where it can, and otherwise as a component that listens and remembers. */
import { useState, type ComponentType, type ReactNode } from 'react';
import type { LayoutChangeEvent } from 'react-native';
import { AT_REST, type State, type StateName } from '../conditions/node.js';
import { readAttributeSize } from '../layout/replaced.js';
import type { Measured, Slot } from '../layout/slot.js';
import { getInsets, type Size } from '../style/values.js';
import type { Box } from '../tree/box.js';
import { withState } from '../tree/build.js';
import { createBlueprint, getBlueprint, UNMEASURED, type Blueprint } from './blueprint.js';
import { handDown } from './bridge.js';
import { Effect } from './effect.js';
import { drawBareHost, drawHost } from './host.js';
import { getFieldProps, type HostProps } from './host-props.js';
import { drawProbe, drawSurveyEnd, Measurer, readSize } from './measure.js';
import { keepAnimated, keepAxes, keepBridged, type Memory } from './memory.js';
import { drawRefSource, followSelection, keepRef, type RefMemory } from './refs.js';
import { drawParts } from './pieces.js';
import {
  applyChanges,
  createStateHandlers,
  addProps,
  listWatched,
  type Gesture,
} from './states.js';

interface ElementProps {
  box: Box;
  slot: Slot;
  /** Absent where the parent cannot tell its size. */
  parent: Measurer | undefined;
}

interface Live {
  state: State;
  measured: Measured;
  memory: Memory & Gesture & RefMemory & { measurer?: Measurer };
}

type Update = (change: (old: Live) => Live) => void;

const createLive = (): Live => ({ state: AT_REST, measured: UNMEASURED, memory: {} });

function createMeasurer(update: Update): Measurer {
  return new Measurer((change) =>
    update((old) => {
      const measured = change(old.measured);
      return measured === old.measured ? old : { ...old, measured };
    }),
  );
}

/** An element keeps its own state, so that a press renders nothing else. Where siblings depend on it, its island does. */
function changeState({ sheet, island, path }: Box, update: Update, changes: State): void {
  if (!sheet.affectsSiblings)
    return update((old) => {
      const state = applyChanges(old.state, changes);
      return state === old.state ? old : { ...old, state };
    });
  const old = island.lifted.get(path)?.state ?? AT_REST;
  const state = applyChanges(old, changes);
  if (state !== old) island.lift(path, { state });
}

function listenForStates(box: Box, { state, memory }: Live, update: Update): HostProps | undefined {
  const states: readonly StateName[] = listWatched(box.sheet.states, state);
  const { values } = box.style;
  if (box.isGenerated || (states.length === 0 && !values.containerType)) return undefined;
  const change = (changes: State): void => changeState(box, update, changes);
  const handlers: HostProps = createStateHandlers(states, change, memory, box.props);
  if (values.containerType) {
    handlers.onLayout = (event: LayoutChangeEvent): void => {
      const [own, insets] = [readSize(event), getInsets(values)];
      const height = values.containerType === 'size' ? own.height - insets.height : 0;
      change({ size: { width: own.width - insets.width, height } });
    };
  }
  return handlers;
}

function listenForSizes(
  { box, slot, parent }: ElementProps,
  { needsOwnSize }: Blueprint,
  measurer: Measurer,
): HostProps | undefined {
  let props: HostProps | undefined;
  if (needsOwnSize || slot.isSurveyed) {
    (props = {} as HostProps).onLayout = (event: LayoutChangeEvent): void => {
      if (needsOwnSize) measurer.setOwn(readSize(event));
      if (slot.isSurveyed) parent?.reportItem(box.key, readSize(event));
    };
  }
  if (box.tag === 'img' && !readAttributeSize(box)) {
    (props ??= {}).onLoad = ({
      nativeEvent: { source },
    }: {
      nativeEvent: { source?: Size };
    }): void => {
      if (source?.width && source.height)
        measurer.setNatural({ width: source.width, height: source.height });
    };
  }
  return props;
}

/** What has to stand beside the host for it to learn the size of its containing block. */
function askForContainer(box: Box, parent: Measurer | undefined, measurer: Measurer): ReactNode {
  if (!parent || box.style.isOutOfFlow) return drawProbe(measurer);
  return <Effect run={() => parent.requestSize()} on={[parent]} />;
}

function useElement(given: ElementProps): ReactNode {
  const [live, update] = useState(createLive);
  const { state, measured, memory } = live;
  const { slot, parent } = given;
  const { sheet, island, path, isGenerated } = given.box;
  const isLifted = sheet.affectsSiblings && !isGenerated;
  const box = state === AT_REST || isLifted ? given.box : withState(given.box, state);
  const measurer = (memory.measurer ??= createMeasurer(update));
  const axes = keepAxes(memory, box);
  const blueprint =
    axes || measured !== UNMEASURED
      ? createBlueprint(box, slot, measured, axes)
      : getBlueprint(box, slot);

  let props: HostProps = blueprint.props;
  const isField = box.tag === 'input' || box.tag === 'textarea';
  if (isField) props = { ...getFieldProps(box), ...props };
  const forStates = listenForStates(box, live, update);
  if (forStates) props = { ...props, ...forStates };
  const forSizes = listenForSizes(given, blueprint, measurer);
  if (forSizes) props = addProps({ ...props }, forSizes);

  const hasOwnRef = blueprint.hasPlainProps && box.props.ref != null;
  if (hasOwnRef) props = { ...props, ref: keepRef(memory, box) };
  if (hasOwnRef && isField) props = addProps(props, followSelection(memory, box));

  const isBridged = keepBridged(memory, box);
  // A box that is no box of its own passes its children's questions on.
  const above = box.style.outer === 'contents' && slot.mode !== 'text' ? parent : measurer;
  let children = drawParts(blueprint.parts, { box, measurer: above, isBridged }, drawBox);
  if (blueprint.survey) children = [children, drawSurveyEnd(blueprint.survey, measurer)].flat();
  if (isBridged) children = handDown(box.style.inherited, children);

  if (blueprint.isInert && memory.isAnimated === undefined)
    return drawBareHost(box, blueprint, children, props);
  const drawing = { box, blueprint, props, children, size: measured.own };
  return drawHost(
    drawing,
    keepAnimated(memory, box, blueprint),
    blueprint.needsContainerSize && askForContainer(box, parent, measurer),
    isLifted && <Effect run={() => () => island.lift(path)} on={[island, path]} />,
    hasOwnRef && drawRefSource(box),
  );
}

const byTag = new Map<string, ComponentType<ElementProps>>();

/** A component for each tag, so that React remounts an element whose tag changes, and names it in its tools. */
function getElement(tag: string): ComponentType<ElementProps> {
  let Element = byTag.get(tag);
  if (!Element) {
    Element = (props: ElementProps): ReactNode => useElement(props);
    Element.displayName = `tw.${tag}`;
    byTag.set(tag, Element);
  }
  return Element;
}

/** A box may change between the two forms, and so be remounted, only while it is inert. */
function drawAnew(box: Box, slot: Slot, parent: Measurer | undefined): ReactNode {
  if (!box.isStateful && box.sheet.states.length === 0) {
    const blueprint = getBlueprint(box, slot);
    if (blueprint.isInert)
      return drawBareHost(box, blueprint, drawParts(blueprint.parts, { box }, drawBox));
  }
  const Element = getElement(box.tag);
  return <Element key={box.key} box={box} slot={slot} parent={parent} />;
}

export function drawBox(box: Box, slot: Slot, parent: Measurer | undefined): ReactNode {
  const { drawn } = box;
  if (drawn && drawn.slot === slot && drawn.parent === parent) return drawn.element;
  const element = drawAnew(box, slot, parent);
  box.drawn = { slot, parent, element };
  return element;
}
