/**
 * Gives a host its transitions and keyframes. The host stays the plain one that it is. Once something starts to move,
 * a component is mounted beside it, which runs Animated and lays the moving styles over the host's own.
 */
import type { ReactNode } from 'react';
import { describeBox } from '../boxes/box.js';
import { getOriginator, type ElementNode } from '../document/node.js';
import { isField } from '../document/tags.js';
import { lazy } from '../lazy.js';
import type { Motion } from '../motion/motion.js';
import { computeStarting } from '../style/discrete.js';
import {
  NOT_RENDERED,
  readTargets,
  readTextTargets,
  wouldMove,
  type Targets,
} from '../motion/targets.js';
import type { HostStyle } from '../style/host-style.js';
import type { Drawing } from './drawing.js';
import type { Item } from './template-items.js';

const loadMover = lazy(() => require('../motion/mover.js') as typeof import('../motion/mover.js'));

function getTargets({ box: { tag, sheet, style }, template }: Drawing): Targets {
  const hasText = template.isText || isField(tag) || sheet.isStyled === true;
  return (template.targets ??= readTargets(style, template.values, hasText));
}

export const holdsText = (items: readonly Item[]): boolean =>
  items.some(
    (item) =>
      typeof item === 'object' &&
      'items' in item &&
      (item.kind === 'text' || holdsText(item.items)),
  );

/** For the anonymous `Text`s in a view. */
const getTextTargets = ({ box, template }: Drawing): Targets | undefined =>
  holdsText(template.items) ? readTextTargets(box.style) : undefined;

/** What it enters from, if it has a starting style. */
function getStarting({ box, template }: Drawing): Targets | undefined {
  const style = computeStarting(
    box.sheet,
    getOriginator(box.node) === box.node ? box.element : box.node.parent!.element,
    box.outer,
  );
  return style && readTargets(style, style.values, template.isText);
}

export function startsToMove(drawing: Drawing, last: Drawing | undefined): boolean {
  const { style, node } = drawing.box;
  if (style.animation || style.leavesIn || getStarting(drawing)) return true;
  // CSS Transitions 1, section 3: what it was drawn with before its first frame was a guess, and nobody has seen that.
  if (!last || last.box.style === style || node.stage !== 'painted') return false;
  return (
    wouldMove(getTargets(last), getTargets(drawing)) ||
    wouldMove(getTextTargets(last), getTextTargets(drawing))
  );
}

/** `last` is what the host moves from, if this mounts the component. */
export function drawMover(drawing: Drawing, last: Drawing | undefined): ReactNode {
  const { box, template } = drawing;
  const { node, style } = box;
  const { Mover } = loadMover();
  const motion: Motion = {
    name: process.env.NODE_ENV !== 'production' ? describeBox(box) : '',
    node,
    style: template.props.style,
    animation: style.animation,
    targets: getTargets(drawing),
    initial: last ? getTargets(last) : NOT_RENDERED,
    starting: getStarting(drawing),
    leavesIn: style.leavesIn,
    size: style.animation && node.measured?.own,
    isRtl: box.outer.text.direction === 'rtl',
    hasView: !template.isNestedText,
  };
  const text = { targets: getTextTargets(drawing), initial: last && getTextTargets(last) };
  return <Mover key={`${box.key} motion`} motion={motion} text={text} />;
}

/** What moves the host itself. */
export function getOverlay({ host }: ElementNode): HostStyle | undefined {
  const { motion, sticky } = host?.overlays ?? {};
  return motion && sticky ? { ...motion, ...sticky } : (motion ?? sticky);
}
