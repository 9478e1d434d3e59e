/** A child that the layer cannot see into. Whatever it renders is told its place through context. */
import { use, useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { Text, View } from 'react-native';
import { report } from '../../shared/report.js';
import { isEqual } from '../cache.js';
import type { Link, Place } from '../conditions/node.js';
import type { Slot } from '../layout/slot.js';
import { isRow } from '../style/display.js';
import type { Inherited } from '../style/inherited.js';
import { TAGS } from '../style/tags.js';
import { describeBox, type Box, type Opaque } from '../tree/box.js';
import { isRsdElement } from '../tree/children.js';
import { handDown } from './bridge.js';
import { planCell, withoutSpan } from './cell.js';
import type { HostProps } from './host-props.js';
import { getTextStyle } from './host-style.js';
import {
  enclose,
  FOREIGN,
  getScrollViewContext,
  SurroundingsContext,
  type Announcement,
  type Surroundings,
} from './surroundings.js';

interface OpaqueProps {
  child: Opaque;
  slot: Slot;
  parent: Box;
}

function useStable<Value>(value: Value): Value {
  const [kept, keep] = useState(value);
  if (isEqual(kept, value)) return kept;
  keep(value);
  return value;
}

function findOuterLink({ node }: Box): Link | undefined {
  let root = node;
  while (root.place) root = root.place.parent;
  return root.link;
}

/** The place is kept out of the context, so that a change renders only those whose answers it changes. */
function useLink(parent: Box, place: Omit<Place, 'parent'>): Link {
  const [link] = useState<Link>(() => ({ listeners: new Set() }));
  link.place = { ...place, parent: parent.node };
  link.outer = findOuterLink(parent);
  useLayoutEffect(() => link.listeners.forEach((listener) => listener()));
  return link;
}

/** Counts the layer's elements that the child renders outermost, and passes their news on to the island. */
function useAnnouncements(
  { child, parent }: OpaqueProps,
  isCounted: boolean,
): [number, Surroundings['announce']] {
  const { lift } = parent.island;
  const [count, setCount] = useState(1);
  const [current] = useState(() => new Set<Announcement>());
  const announce = useMemo(() => {
    let hasLifted = false;
    function publish(): void {
      const all = [...current];
      if (isCounted) setCount(all.length);
      const node = all.findLast((one) => one.node)?.node;
      const placement = all.length === 1 ? all[0]!.placement : undefined;
      if (node || placement || hasLifted)
        lift(child.path, node || placement ? { node, placement } : undefined);
      hasLifted = Boolean(node || placement);
    }
    return (news: Announcement) => {
      if (news.isBlock) lift(parent.path, { holdsBlocks: true });
      current.add(news);
      publish();
      return () => {
        current.delete(news);
        publish();
      };
    };
  }, [lift, child.path, parent.path, current, isCounted]);
  useLayoutEffect(() => void (isCounted && setCount(current.size)), [isCounted, current]);
  return [count, announce];
}

/** A promise may stand for a string, which React Native takes only inside a `Text`. */
function Awaited({
  promise,
  inherited,
}: {
  promise: PromiseLike<ReactNode>;
  inherited: Inherited;
}): ReactNode {
  const value = use(promise);
  const isBare = typeof value === 'string' || typeof value === 'number';
  return isBare ? <Text style={getTextStyle(inherited)}>{value}</Text> : value;
}

export function OpaqueChild(props: OpaqueProps): ReactNode {
  const { child, parent } = props;
  const { inherited } = parent.style;
  // Settled at the start: a view that came later would remount the child.
  const [hasCell] = useState(parent.sheet.may.beGrid && !child.isInline);
  const [count, announce] = useAnnouncements(props, hasCell);
  const link = useLink(parent, { siblings: child.siblings, index: child.index });
  const scrollView = use(getScrollViewContext());
  const cell = hasCell ? planCell(child, props.slot, parent.island, count) : undefined;
  const slot = useStable(cell?.inner ?? withoutSpan(props.slot));
  const { childRules } = parent.sheet;
  const { element, host, isInline } = child;

  if (process.env.NODE_ENV !== 'production' && props.slot.cell && !hasCell && host) {
    report(
      `${describeBox(parent)} became a grid after its children were mounted, so React Native's own components in it get no cell. Give it "grid" from the start, with "grid-cols-1" for a list.`,
    );
  }

  if (
    process.env.NODE_ENV !== 'production' &&
    (host ?? isRsdElement(element)) &&
    childRules?.some(({ declarations }) =>
      Object.keys(declarations).some((key) => !/^(margin|--)/.test(key)),
    )
  ) {
    report(
      `${describeBox(parent)} cannot style a child on native that tw() does not style. Give that child a tw() style, or put an html.div around it.`,
    );
  }

  const surroundings = useMemo(
    (): Surroundings =>
      host
        ? {
            slot: isInline ? slot : FOREIGN,
            isTailwinds: host === 'react-native',
            inherited,
            link: enclose(link, inherited),
          }
        : { slot, isTailwinds: true, inherited, childRules, link, scrollView, announce },
    [host, isInline, slot, inherited, childRules, link, scrollView, announce],
  );
  const content = useMemo(() => {
    const promise = element as PromiseLike<ReactNode>;
    const shown =
      typeof promise.then === 'function' ? (
        <Awaited promise={promise} inherited={inherited} />
      ) : (
        element
      );
    return (
      <SurroundingsContext value={surroundings}>
        {handDown(inherited, isInline, shown)}
      </SurroundingsContext>
    );
  }, [surroundings, inherited, isInline, element]);
  return cell ? <View {...cell.props}>{content}</View> : content;
}

function CallersHost({ box, children }: { box: Box; children: ReactNode }): ReactNode {
  const { inherited, inner, values } = box.style;
  const link = useLink(box, { siblings: [undefined], index: 0, isGuessed: true });
  const isInText = TAGS[box.tag]!.kind === 'text';
  const mode = isInText
    ? 'text'
    : inner !== 'flex'
      ? 'foreign'
      : isRow(box.style)
        ? 'row'
        : 'column';
  const surroundings = useMemo(
    (): Surroundings => ({
      slot: { ...FOREIGN, mode, align: values.alignItems, isBounded: true },
      isTailwinds: true,
      inherited,
      link,
    }),
    [mode, values.alignItems, inherited, link],
  );
  return (
    <SurroundingsContext value={surroundings}>
      {handDown(inherited, isInText, children)}
    </SurroundingsContext>
  );
}

/** For an element whose child is a function, which gets the host's props and renders the host. */
export function drawCallersHost(box: Box, props: HostProps): ReactNode {
  return (
    <CallersHost box={box}>
      {(box.props.children as (props: HostProps) => ReactNode)(props)}
    </CallersHost>
  );
}
