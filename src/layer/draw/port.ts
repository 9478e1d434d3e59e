import type { Link } from '../conditions/node.js';
import type { Box, Opaque } from '../tree/box.js';
import type { Announcement, Surroundings } from './surroundings.js';

/** What lasts of a child that the layer cannot see into: the way out for the elements that it renders. */
export interface Port extends Link {
  child: Opaque;
  parent: Box;
  /** Settled at the start: a view that came later would remount the child. */
  hasCell: boolean;
  /** Of the layer's elements that the child renders outermost. */
  news?: Set<Announcement>;
  onCount?: (count: number) => void;
  announce: NonNullable<Surroundings['announce']>;
  told?: Surroundings;
  hasLifted?: boolean;
}

/** Passes the news on to the island. */
function publish(port: Port, path: string): void {
  const all = [...port.news!];
  port.onCount?.(all.length);
  const node = all.findLast((one) => one.node)?.node;
  const placement = all.length === 1 ? all[0]!.placement : undefined;
  const lifted = node || placement ? { node, placement } : undefined;
  if (lifted || port.hasLifted) port.parent.island.lift(path, lifted);
  port.hasLifted = lifted !== undefined;
}

export function createPort(child: Opaque, parent: Box): Port {
  const port: Port = {
    listeners: new Set(),
    child,
    parent,
    hasCell: parent.sheet.may.beGrid && !child.isInline,
    announce(news) {
      const { island, path } = port.parent;
      if (news.isBlock) island.lift(path, { holdsBlocks: true });
      (port.news ??= new Set()).add(news);
      publish(port, port.child.path);
      return () => {
        port.news!.delete(news);
        publish(port, port.child.path);
      };
    },
  };
  return port;
}
