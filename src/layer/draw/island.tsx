/** The outermost element of an island: it builds the boxes of all that is written inside it. */
import { use, useCallback, useLayoutEffect, useReducer, useState, type ReactNode } from 'react';
import { experimental_LayoutConformance as LayoutConformance } from 'react-native';
import TextAncestor from 'react-native/Libraries/Text/TextAncestor';
import { report } from '../../shared/report.js';
import { answer } from '../conditions/match.js';
import type { Link } from '../conditions/node.js';
import { getLevel } from '../layout/level.js';
import type { Slot } from '../layout/slot.js';
import { VariablesContext, type Props } from '../rsd.js';
import { readInsets } from '../safe-area.js';
import { withInsets, withVariables, type Inherited } from '../style/inherited.js';
import type { Values } from '../style/values.js';
import { describeBox, isBox, type Box, type Island as Store, type Lifted } from '../tree/box.js';
import { createSeed, grow } from '../tree/build.js';
import { getElement } from './element.js';
import { enclose, FOREIGN, getScrollViewContext, type Surroundings } from './surroundings.js';

export interface IslandProps {
  tag: string;
  props: Props;
  leaves: readonly object[];
  inherited: Inherited;
  surroundings: Surroundings;
}

const IN_TEXT: Slot = { mode: 'text', trimsStart: false, trimsEnd: false };
const PLACEMENT = /^(order|alignSelf|grid(Column|Row))/;

function useStore(): [Store, () => void] {
  const [lifted] = useState(() => new Map<string, Lifted>());
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const lift = useCallback(
    (path: string, changes?: Lifted) => {
      if (changes) lifted.set(path, { ...lifted.get(path), ...changes });
      if (changes || lifted.delete(path)) refresh();
    },
    [lifted],
  );
  return [{ lifted, lift }, refresh];
}

/** The answers of all conditions in the island that may look beyond it. */
function listAnswers(box: Box, isRoot = true): string {
  if (box.isGenerated || (!isRoot && !box.isVolatile)) return '';
  const sheets =
    isRoot || box.sheet.isRelational ? [box.sheet, ...Object.values(box.sheet.pseudo)] : [];
  return (
    sheets.map(({ conditions }) => answer(conditions, box.node)).join() +
    box.children.map((child) => (isBox(child) ? listAnswers(child, false) : '')).join('')
  );
}

/** Renders the island again when an element above it changes one of its answers. */
function useRelations(box: Box, link: Link | undefined, refresh: () => void): void {
  const answers = link ? listAnswers(box) : '';
  useLayoutEffect(() => {
    if (!/\d/.test(answers)) return undefined;
    const check = (): void => void (listAnswers(box) !== answers && refresh());
    const chain: Link[] = [];
    for (let one = link; one; one = box.isVolatile ? one.outer : undefined) chain.push(one);
    for (const { listeners } of chain) listeners.add(check);
    return () => chain.forEach(({ listeners }) => listeners.delete(check));
  });
}

function useAnnouncement(box: Box, slot: Slot, announce: Surroundings['announce']): void {
  const isBlock =
    slot.mode === 'text' &&
    (getLevel(box) === 'block' || box.tag === 'input' || box.tag === 'textarea');
  const node = box.sheet.isPeer ? box.node : undefined;
  const isItem = slot.isGridItem || slot.mode === 'cell';
  const placement = JSON.stringify(
    isItem ? Object.entries(box.style.values).filter(([key]) => PLACEMENT.test(key)) : [],
  );
  useLayoutEffect(() => {
    const entries: [string, Values[string]][] = JSON.parse(placement);
    return announce?.({
      isBlock,
      node,
      placement: entries.length > 0 ? Object.fromEntries(entries) : undefined,
    });
  }, [announce, isBlock, node, placement]);
}

export function Island({ tag, props, leaves, inherited, surroundings }: IslandProps): ReactNode {
  const [island, refresh] = useStore();
  // A component has put a list between this element and the one that told it its place.
  const isAway =
    'scrollView' in surroundings && surroundings.scrollView !== use(getScrollViewContext());
  const near: Surroundings = isAway
    ? { slot: FOREIGN, link: enclose(surroundings.link, inherited) }
    : surroundings;
  const slot = use(TextAncestor) && near.slot.mode !== 'text' ? IN_TEXT : near.slot;

  const withOwn = withVariables(inherited, use(VariablesContext));
  const parent = inherited.source.table.layer?.hasSafeAreas
    ? withInsets(withOwn, readInsets())
    : withOwn;
  const seed = createSeed(tag, props, leaves, parent, near.childRules, {
    key: '',
    path: '',
    island,
  });
  seed.node.link = near.link;
  const box = grow(seed);
  useRelations(box, near.link, refresh);
  useAnnouncement(box, slot, near.announce);

  if (
    process.env.NODE_ENV !== 'production' &&
    box.sheet.asksForPlace &&
    (near.link?.place?.isGuessed ?? !near.link)
  ) {
    report(
      `${describeBox(box)} counts as an only child on native, because its parent is not styled by tw(). Give the parent a tw() style or, in a list, choose the class by the item's index.`,
    );
  }
  const Element = getElement(tag);
  const element = <Element box={box} slot={slot} />;
  // Without it, Yoga keeps old faults that CSS does not have. It takes no room itself.
  const needsStrict =
    !surroundings.inherited && slot.mode !== 'text' && (box.isStateful || getLevel(box) !== 'text');
  return needsStrict ? <LayoutConformance mode="strict">{element}</LayoutConformance> : element;
}
