/** What an element learns from React Native's layout, where CSS needs a size that Yoga has no way to use. */
import type { ReactNode } from 'react';
import { View } from 'react-native';
import type { Box, Child } from '../boxes/box.js';
import { markChanged } from '../boxes/invalidate.js';
import type { ElementNode, Size } from '../document/node.js';
import { setState } from '../events/states.js';
import { getIntrinsic } from '../layout/intrinsic.js';
import { listMeasured } from '../layout/measure-pass.js';
import type { Used, Measured, Constraints, MeasurePass } from '../layout/constraints.js';
import { getInsets } from '../style/values.js';
import { Effect } from './effect.js';
import { createGauge, type Gauge, type GaugeProps } from './gauge.js';
import { measuredGlyphs, type Font } from '../layout/text-width.js';

declare module '../document/node.js' {
  interface ElementNode {
    measured?: Measured;
    gauge?: Gauge;
    /** Its border box, when it was last listened for. */
    size?: Size;
  }
  interface OutletNode {
    /** Of its cell. */
    size?: Size;
  }
  interface Document {
    /** The elements whose layout waits for glyphs to be measured. */
    awaitingGlyphs: Set<ElementNode>;
    awaitingBaseline: Map<ElementNode, Font>;
    /** How many of those have asked, since the last update, whether the renderer measures. */
    askers: number;
  }
}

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

type Needs = Pick<Used, 'needsOwnSize' | 'needsSizeBelow' | 'needsTextWidth' | 'strutFont'>;

export const dependsOn = ({ needsOwnSize, needsSizeBelow = 0 }: Needs, own: Size): boolean =>
  needsOwnSize || own.width < needsSizeBelow;

/** Notes what the box has to know of its fonts, and says whether anything is missing. */
function awaitFonts(box: Box, { needsTextWidth, strutFont }: Needs): boolean {
  const { node } = box;
  const lacksGlyphs =
    needsTextWidth === true && (measuredGlyphs.count === 0 || getIntrinsic(box).isEstimate);
  const lacksBaseline = strutFont !== undefined && strutFont.drop === undefined;
  if (lacksGlyphs) node.document.awaitingGlyphs.add(node);
  if (lacksBaseline) node.document.awaitingBaseline.set(node, strutFont);
  return lacksGlyphs || lacksBaseline;
}

function createListener(
  { node, style: { values } }: Box,
  needs: Needs,
  asksRenderer: boolean,
): (own: Size) => void {
  let isAsking = asksRenderer;
  return (own) => {
    node.size = own;
    const known = node.measured?.own;
    if ((known || dependsOn(needs, own)) && !(known?.width === own.width && isSame(known, own)))
      setMeasured(node, { own });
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
  needs: Needs,
): GaugeProps | undefined {
  const { node } = box;
  const { document } = node;
  // No ruler is drawn until the renderer has shown that it measures.
  const asksRenderer =
    awaitFonts(box, needs) && !document.hasLayout && document.askers++ < MAX_ASKERS;
  const listens =
    needs.needsOwnSize ||
    needs.needsSizeBelow ||
    constraints.isMeasured ||
    box.style.values.containerType ||
    asksRenderer;
  if (!listens) {
    if (node.gauge) node.gauge.onSize = undefined;
    return undefined;
  }

  const onSize = createListener(box, needs, asksRenderer);
  if (!node.gauge) {
    node.gauge = createGauge(document, onSize);
    // React does not call again a ref that the host has already.
    node.gauge.props.ref(node.host);
  }
  node.gauge.onSize = onSize;
  return node.gauge.props;
}

const FILL = { position: 'absolute', top: 0, bottom: 0, start: 0, end: 0 } as const;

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
  const { props } = createGauge(node.document, (container) => {
    if (!isSame(node.measured?.container, container)) setMeasured(node, { container });
  });
  return <View key={`${key} probe`} style={FILL} pointerEvents="none" {...props} />;
}

const getSize = (child: Child): Size | undefined =>
  child.kind === 'box' ? child.node.size : child.kind === 'foreign' ? child.outlet.size : undefined;

const POINT = { position: 'absolute' } as const;

/**
 * React Native tells only those views whose frame has changed, and always a new one. So this view,
 * which comes last, marks the end of a layout even if no item has moved.
 */
export function drawPassEnd(node: ElementNode, pass: MeasurePass): ReactNode {
  const { axis, name } = pass;
  function end(): void {
    if (node.measured?.measurePasses?.[axis]?.name === name) return;
    const sizes = listMeasured(node.element.box!).map(getSize);
    setMeasured(node, {
      measurePasses: {
        ...node.measured?.measurePasses,
        [axis]: { ...pass, sizes },
      },
    });
  }
  return (
    <View key={`${axis} ${name}`} style={POINT} {...createGauge(node.document, end, true).props} />
  );
}
