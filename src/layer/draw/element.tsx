/** Draws one box. */
import { memo, useLayoutEffect, useState, type ComponentType, type ReactNode } from 'react';
import type { LayoutChangeEvent } from 'react-native';
import { report } from '../../shared/report.js';
import { isEqual } from '../cache.js';
import { AT_REST, type State } from '../conditions/node.js';
import { place } from '../layout/place.js';
import { plan } from '../layout/plan.js';
import { readAttributeSize } from '../layout/replaced.js';
import { findAxes, type Axes } from '../layout/scroll.js';
import type { Frame, Plan, Slot } from '../layout/slot.js';
import { TAGS } from '../style/tags.js';
import { getInsets, type Size, type Values } from '../style/values.js';
import { describeBox, holdsState, type Box } from '../tree/box.js';
import { withState } from '../tree/build.js';
import { drawHost, type Drawing } from './host.js';
import { drawAsText, drawField, getTouchProps, type HostProps } from './host-props.js';
import { CONTAINER_KEYS, getTextStyle, toBoxStyle } from './host-style.js';
import { drawProbe, drawSurveyEnd, readSize, useMeasured, type Measurer } from './measure.js';
import { drawCallersHost } from './opaque.js';
import { drawPieces } from './pieces.js';
import { applyChanges, createStateHandlers, joinProps, type Gesture } from './states.js';

interface ElementProps {
  box: Box;
  slot: Slot;
}

/** An element keeps its own state, so that a press renders nothing else. Where siblings depend on it, its island does. */
function useLiveBox(given: Box): [Box, HostProps] {
  const [local, setLocal] = useState(AT_REST);
  const [gesture] = useState<Gesture>({});
  const { sheet, island, path } = given;
  const isLifted = sheet.affectsSiblings && !given.isGenerated;
  useLayoutEffect(
    () => (isLifted ? () => island.lift(path) : undefined),
    [isLifted, island.lift, path],
  );

  function update(changes: State): void {
    const change = (old: State): State => applyChanges(old, changes);
    if (!isLifted) return setLocal(change);
    const old = island.lifted.get(path)?.state ?? AT_REST;
    if (change(old) !== old) island.lift(path, { state: change(old) });
  }

  // One that has left a state must still hear of it when its classes no longer ask.
  const held = (Object.keys(local) as (keyof State)[]).filter((name) => local[name]);
  const states = given.isGenerated
    ? []
    : held.length > 0
      ? [...sheet.states, ...held]
      : sheet.states;
  const box = local === AT_REST || isLifted ? given : withState(given, local);
  const handlers: HostProps =
    states.length > 0 ? createStateHandlers(states, update, gesture, box) : {};
  const { values } = box.style;
  if (values.containerType && !given.isGenerated) {
    handlers.onLayout = (event: LayoutChangeEvent): void => {
      const [{ width, height }, insets] = [readSize(event), getInsets(values)];
      update({
        size: {
          width: width - insets.width,
          height: values.containerType === 'size' ? height - insets.height : 0,
        },
      });
    };
  }
  return [box, handlers];
}

/** Scroll views are only ever added, since one that went would take the state inside it along. */
function useAxes(box: Box): Axes | undefined {
  const wanted =
    TAGS[box.tag]!.kind === 'view' || TAGS[box.tag]!.kind === 'text' ? findAxes(box) : undefined;
  const [kept, keep] = useState(wanted);
  const { scrollX, scrollY } = box.sheet.may;
  const isServed = kept && ((kept.x && scrollX) || (kept.y && scrollY));
  if (!wanted || isServed) return kept;
  if (process.env.NODE_ENV !== 'production' && box.children.some(holdsState)) {
    report(
      `${describeBox(box)} became a ScrollView on native after it was mounted, so what is inside it lost its state. Give it its overflow class from the start, and switch that off with "overflow-hidden!".`,
    );
  }
  keep(wanted);
  return wanted;
}

function listenForSizes(
  box: Box,
  slot: Slot,
  frame: Frame,
  layout: Plan,
  measurer: Measurer,
): HostProps {
  const props: HostProps = {};
  const needsOwn = layout.needsSize || frame.needs?.own;
  if (needsOwn || slot.report) {
    props.onLayout = (event: LayoutChangeEvent): void => {
      if (needsOwn) measurer.setOwn(readSize(event));
      slot.report?.to(slot.report.key, readSize(event));
    };
  }
  if (box.tag === 'img' && !readAttributeSize(box)) {
    props.onLoad = ({ nativeEvent: { source } }: { nativeEvent: { source?: Size } }): void => {
      if (source?.width && source.height)
        measurer.setNatural({ width: source.width, height: source.height });
    };
  }
  return props;
}

const NO_CONTENT: Plan = { container: {}, pieces: [] };

function Element({ box: given, slot }: ElementProps): ReactNode {
  const [box, handlers] = useLiveBox(given);
  const [measured, measurer] = useMeasured();
  const axes = useAxes(box);
  const { kind } = TAGS[box.tag]!;
  const frame = place(box, slot, measured);
  const context = { box, frame, slot, measured, reportItem: measurer.reportItem };
  const layout =
    kind === 'image' || kind === 'field' ? NO_CONTENT : plan(context, axes, measurer.requestSize);

  const askParent = frame.needs?.container && !box.style.isOutOfFlow ? slot.requestSize : undefined;
  useLayoutEffect(() => askParent?.(), [askParent]);

  const isText =
    layout.isText ||
    box.tag === 'br' ||
    (slot.mode === 'text' && kind === 'text' && layout.pieces.length === 0);
  const { width: contentWidth, ...container } = layout.container;
  const values: Values = { ...frame.values, ...layout.own };
  for (const key of CONTAINER_KEYS) values[key] = container[key];
  const isRtl = box.outer.text.direction === 'rtl';
  const isNested = isText && slot.mode === 'text';
  const drawn = isText
    ? drawAsText(box, frame, slot)
    : kind === 'field'
      ? drawField(box, frame)
      : undefined;
  const { backgroundColor, opacity } = values;
  const style = {
    ...drawn?.style,
    ...toBoxStyle(isNested ? { backgroundColor, opacity } : values, isRtl),
  };
  if (box.props.dir || box.style.inherited.text.direction !== box.outer.text.direction)
    style.direction = box.style.inherited.text.direction;
  if (kind === 'image') style.objectFit ??= 'fill';

  const drawing: Drawing = {
    box,
    values,
    style,
    props: {
      ...drawn?.props,
      ...getTouchProps(box, isText),
      ...joinProps(handlers, listenForSizes(box, slot, frame, layout, measurer)),
    },
    children:
      box.tag === 'br'
        ? '\n'
        : layout.pieces.length > 0
          ? drawPieces(layout.pieces, box, getElement)
          : undefined,
    isText,
    size: measured.own,
    scrolling: axes && {
      axes,
      contentWidth,
      enabled: { x: scrolls(values.overflowX), y: scrolls(values.overflowY) },
    },
  };
  if (layout.survey)
    drawing.children = [
      ...((drawing.children ?? []) as ReactNode[]),
      drawSurveyEnd(layout.survey, measurer),
    ];
  if (typeof box.props.children === 'function') {
    if (kind === 'text') Object.assign(style, getTextStyle(box.style.inherited));
    drawing.render = (props) => drawCallersHost(box, props);
  }
  return (
    <>
      {frame.needs?.container && !askParent && drawProbe(measurer.setContainer)}
      {drawHost(drawing)}
    </>
  );
}

const scrolls = (overflow: unknown): boolean => overflow === 'auto' || overflow === 'scroll';

/** A parent's render makes all boxes anew. One that would come out the same is passed over. */
function isUnchanged(old: ElementProps, next: ElementProps): boolean {
  const [a, b] = [old.box, next.box];
  return (
    a.props === b.props &&
    a.style === b.style &&
    a.outer === b.outer &&
    !a.isVolatile &&
    !b.isVolatile &&
    isEqual(old.slot, next.slot)
  );
}

const byTag = new Map<string, ComponentType<ElementProps>>();

/** A component for each tag, so that React remounts an element whose tag changes, and names it in its tools. */
export function getElement(tag: string): ComponentType<ElementProps> {
  if (!byTag.has(tag)) {
    const Named = (props: ElementProps): ReactNode => Element(props);
    byTag.set(tag, memo(Object.assign(Named, { displayName: `tw.${tag}` }), isUnchanged));
  }
  return byTag.get(tag)!;
}
