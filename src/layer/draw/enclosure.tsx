import { use, useLayoutEffect, useState, type ReactNode } from 'react';
import type { ElementNode, Link } from '../conditions/node.js';
import type { Computed } from '../style/compute.js';
import { isRow } from '../style/display.js';
import { handDown } from './bridge.js';
import {
  FOREIGN,
  guessSlot,
  IN_TEXT,
  keepIfSame,
  moveLink,
  notify,
  SurroundingsContext,
  type Surroundings,
} from './surroundings.js';

interface EnclosureProps {
  /** Both are absent where no table reaches the host. */
  node?: ElementNode;
  style?: Computed;
  isInText: boolean;
  children: ReactNode;
}

/** Tells what is inside a host that the layer styles, but does not draw, about that host. */
export function Enclosure({ node, style, isInText, children }: EnclosureProps): ReactNode {
  const [link] = useState<Link & { told?: Surroundings }>(() => ({ listeners: new Set() }));
  useLayoutEffect(() => notify(link));
  if (node && style) {
    moveLink(link, { parent: node, siblings: [undefined], index: 0, isGuessed: true });
    const { inherited, inner, values } = style;
    const direction = inner === 'flex' && (isRow(style) ? 'row' : 'column');
    const slot = isInText ? IN_TEXT : guessSlot(direction, values.alignItems);
    link.told = keepIfSame(link.told, { slot, isTailwinds: true, inherited, link });
  } else {
    link.told = keepIfSame(link.told, {
      slot: FOREIGN,
      link: undefined,
      markers: use(SurroundingsContext).markers,
    });
  }
  return (
    <SurroundingsContext value={link.told}>
      {handDown(style?.inherited, children)}
    </SurroundingsContext>
  );
}
