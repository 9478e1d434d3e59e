/** The component that moves a host from beside it. Loaded when something first moves. */
import { useLayoutEffect, useState, type ReactNode } from 'react';
import type { Motion } from './motion.js';
import { drawRelay } from './relay.js';
import { useTransition, type Transition } from './transition.js';
import { useMotion } from './use-motion.js';

interface MoverProps {
  motion: Motion;
  /** For the colour of the anonymous `Text`s in the host. */
  text: Partial<Pick<Transition, 'targets' | 'initial'>>;
}

export function Mover({ motion, text }: MoverProps): ReactNode {
  const { node } = motion;
  // Only after a commit is it known whether a component of another kind takes a ref.
  const [takesRef, setTakesRef] = useState(node.element.isCallers ? undefined : true);
  useLayoutEffect(() => setTakesRef(node.host!.takesRef === true), [node]);
  const [initial] = useState(motion.initial ?? motion.targets);
  const moving = useMotion(
    takesRef === undefined
      ? { ...motion, animation: undefined, targets: initial }
      : { ...motion, hasView: motion.hasView && takesRef },
  );
  const { targets } = text;
  const colour = useTransition(targets && { ...motion, ...text, targets, hasView: false });
  return (
    <>
      {drawRelay(node, 'motion', moving?.overlay)}
      {moving?.players}
      {(colour || node.host!.overlays?.text) && drawRelay(node, 'text', colour?.style)}
      {colour?.player}
    </>
  );
}
