/** The component that moves a host from beside it. Loaded when something first moves. */
import { useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import type { ElementNode } from '../document/node.js';
import { setState } from '../events/states.js';
import type { Motion } from './motion.js';
import { drawRelay } from './relay.js';
import { useTransition, type Transition } from './transition.js';
import { useMotion } from './use-motion.js';

interface MoverProps {
  motion: Motion;
  /** For the colour of the anonymous `Text`s in the host. */
  text: Partial<Pick<Transition, 'targets' | 'initial'>>;
}

function leave(node: ElementNode, time: number): () => void {
  const timer = setTimeout(() => setState(node, { hasLeft: true }), time);
  return () => {
    clearTimeout(timer);
    setState(node, { hasLeft: undefined });
  };
}

export function Mover({ motion, text }: MoverProps): ReactNode {
  const { node, leavesIn } = motion;
  // Only after a commit is it known whether a component of another kind takes a ref.
  const [takesRef, setTakesRef] = useState(node.element.isCallers ? undefined : true);
  useLayoutEffect(() => setTakesRef(node.host!.takesRef === true), [node]);
  const [initial] = useState(motion.initial ?? motion.targets);
  const moving = useMotion(
    takesRef === undefined
      ? { ...motion, animation: undefined, targets: initial }
      : { ...motion, hasView: motion.hasView && takesRef },
  );
  useEffect(() => (leavesIn ? leave(node, leavesIn) : undefined), [node, leavesIn]);
  const { targets } = text;
  const colour = useTransition(
    targets && { ...motion, ...text, targets, starting: undefined, hasView: false },
  );
  return (
    <>
      {drawRelay(node, 'motion', moving?.overlay)}
      {moving?.players}
      {(colour || node.host!.overlays?.text) && drawRelay(node, 'text', colour?.style)}
      {colour?.player}
    </>
  );
}
