/** What an element learns from React Native's layout, where CSS needs a size that Yoga has no way to use. */
import type { ReactNode } from 'react';
import { View } from 'react-native';
import type { Box, Child } from '../boxes/box.js';
import { markChanged } from '../boxes/invalidate.js';
import type { ElementNode, Size } from '../document/node.js';
import { setState } from '../events/states.js';
import type { Template } from '../hosts/template.js';
import { listMeasured } from '../layout/measure-pass.js';
import type { Measured, Constraints, MeasurePass } from '../layout/constraints.js';
import { FILL } from '../style/host-style.js';
import { getInsets } from '../style/values.js';
import { Effect } from './effect.js';
import { createGauge, getSizes, type GaugeProps } from './gauge.js';

/** One would do, but React may abandon its render. */
const MAX_ASKERS = 8;

/** Rounding to device pixels moves a size by less than this. */
const NOISE = 0.6;

function isSame(a: Size | undefined, b: Size): boolean {
  return (
    a !== undefined && Math.abs(a.width - b.width) < NOISE && Math.abs(a.height - b.height) < NOISE
  );
}

export function setMeasured(node: ElementNode, changes: Measured): void {
  node.measured = { ...node.measured, ...changes };
  markChanged(node);
  node.document.requestUpdate();
}

/** Whether a layout has to be told the size that its box has turned out to have. */
export const dependsOn = ({ needsOwnSize, widthRange }: Template, { width }: Size): boolean =>
  Boolean(needsOwnSize || (widthRange && (width < widthRange[0] || width > widthRange[1])));

/** Notes what the box has to know of its fonts, and says whether anything is missing. */
function awaitFonts({ node }: Box, { lacksGlyphs, strutFont }: Template): boolean {
  const { awaitingGlyphs, awaitingBaseline } = node.document.measuring;
  const lacksBaseline = strutFont !== undefined && strutFont.drop === undefined;
  if (lacksGlyphs) awaitingGlyphs.add(node);
  if (lacksBaseline) awaitingBaseline.set(node, strutFont);
  return lacksGlyphs || lacksBaseline;
}

/** What was measured inside it then is all zeros. */
const isHidden = (size: Size | undefined): boolean => size?.width === 0 && size.height === 0;

function createListener(
  { node, style: { values } }: Box,
  needs: Template,
  asksRenderer: boolean,
): (own: Size) => void {
  let isAsking = asksRenderer;
  return (own) => {
    getSizes(node).size = own;
    const known = node.measured?.own;
    if ((known || dependsOn(needs, own)) && !(known?.width === own.width && isSame(known, own)))
      setMeasured(node, isHidden(known) ? { own, measurePasses: undefined } : { own });
    if (values.containerType) {
      const insets = getInsets(values);
      const height = values.containerType === 'size' ? own.height - insets.height : 0;
      setState(node, { size: { width: own.width - insets.width, height } });
    }
    if (isAsking) node.document.requestUpdate();
    isAsking = false;
  };
}

/** Gives the props by which the box's host is measured, if anything depends on its size. */
export function listenForSize(
  box: Box,
  constraints: Constraints,
  needs: Template,
): GaugeProps | undefined {
  const { node } = box;
  if (!needs.needsMeasuring && !node.sizes?.gauge) return undefined;
  const { measuring } = node.document;
  const sizes = getSizes(node);
  const asksRenderer =
    awaitFonts(box, needs) && !measuring.hasLayout && measuring.askers++ < MAX_ASKERS;
  const listens =
    needs.needsOwnSize ||
    needs.widthRange ||
    constraints.isMeasured ||
    box.style.values.containerType ||
    asksRenderer;
  if (!listens) {
    if (sizes.gauge) sizes.gauge.onSize = undefined;
    return undefined;
  }

  if (!sizes.gauge) {
    sizes.gauge = createGauge(node, undefined);
    // React does not call again a ref that the host has already.
    sizes.gauge.props.ref(node.host?.instance);
  }
  const { gauge } = sizes;
  gauge.onSize = createListener(box, needs, asksRenderer);
  measuring.due.add(gauge);
  if (needs.followsHeight) measuring.followHeight.add(gauge);
  return gauge.props;
}

/** What has to stand beside a host for it to learn the size of its containing block. */
export function askForContainer({ node, key, style }: Box): ReactNode {
  let inner = node;
  while (!inner.isNested && inner.parent?.element.box?.style.outer === 'contents')
    inner = inner.parent;
  const parent = inner.isNested ? undefined : inner.parent;
  if (parent && !style.isOutOfFlow) {
    const ask = (): void =>
      void (parent.measured?.isAsked || setMeasured(parent, { isAsked: true }));
    return <Effect key={`${key} probe`} run={ask} />;
  }
  // An absolute sibling has that size.
  const { props } = createGauge(node, (container) => {
    if (!isSame(node.measured?.container, container)) setMeasured(node, { container });
  });
  return <View key={`${key} probe`} style={FILL} pointerEvents="none" {...props} />;
}

/** It stands below all that comes before it: in a row, at the bottom of its line. */
const IN_FLOW = { position: 'static', alignSelf: 'flex-end' } as const;

/** What has to stand before an absolute host for it to learn where it would have been in the flow. */
export function askForPlace({ node, key }: Box): ReactNode {
  // As a gauge of the parent's, it is read whenever a sibling changes.
  const gauge = createGauge(node.parent!, ({ height: staticTop }) => {
    if (Math.abs(staticTop - (node.measured?.staticTop ?? 0)) >= NOISE)
      setMeasured(node, { staticTop });
  });
  gauge.origin = node.parent;
  return <View key={`${key} place`} style={IN_FLOW} {...gauge.props} />;
}

const getSize = (child: Child): Size | undefined =>
  child.kind === 'box'
    ? child.node.sizes?.size
    : child.kind === 'foreign'
      ? child.outlet.host?.size
      : undefined;

const isInside = ({ parent }: ElementNode, node: ElementNode): boolean =>
  parent !== undefined && (parent === node || isInside(parent, node));

/** Whether something inside a box is about to be laid out again, so that its items' sizes are not final. */
function isUnsettled({ node, below }: Box): boolean {
  const { awaitingGlyphs, awaitingBaseline, rulers } = node.document.measuring;
  const waiting = rulers ? [...awaitingGlyphs, ...awaitingBaseline.keys()] : [];
  return below.some((one) => one.node.holdsChange) || waiting.some((one) => isInside(one, node));
}

/** A pass waits for that so many times, since sizes that depend on each other may never settle. */
const MAX_DELAYS = 3;

const POINT = { position: 'absolute' } as const;

/**
 * React Native tells only those views whose frame has changed, and always a new one. So this view,
 * which comes last, marks the end of a layout even if no item has moved.
 */
export function drawPassEnd(node: ElementNode, pass: MeasurePass): ReactNode {
  const { axis, name } = pass;
  const record = getSizes(node);
  const { delays = 0 } = record;
  let isOver = false;
  function end(): void {
    if (isOver) return;
    isOver = true;
    record.ends = (record.ends ?? 0) + 1;
    const { box } = node.element;
    record.delays = isUnsettled(box!) && delays < MAX_DELAYS ? delays + 1 : 0;
    if (record.delays > 0) return setMeasured(node, {});
    const passes = node.measured?.measurePasses;
    const sizes = listMeasured(box!).map(getSize);
    setMeasured(node, { measurePasses: { ...passes, [axis]: { ...pass, sizes } } });
  }
  // Each pass has a view of its own.
  const key = `${axis} ${name} ${record.ends ?? 0}`;
  return <View key={key} style={POINT} {...createGauge(node, end, true).props} />;
}
