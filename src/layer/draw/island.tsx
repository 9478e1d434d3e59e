/** The outermost element of an island: it builds the boxes of all that is written inside it. */
import { use, type ReactNode } from 'react';
import { experimental_LayoutConformance as LayoutConformance } from 'react-native';
import TextAncestor from 'react-native/Libraries/Text/TextAncestor';
import { report } from '../../shared/report.js';
import { getLevel } from '../layout/level.js';
import type { Slot } from '../layout/slot.js';
import type { Props } from '../rsd.js';
import type { Inherited } from '../style/inherited.js';
import { describeBox, isBox, type Box, type Island, type Lifted } from '../tree/box.js';
import { createBox, grow } from '../tree/build.js';
import { Effect } from './effect.js';
import { drawBox } from './element.js';
import { answerAll, watchAnswers } from './relations.js';
import { readNearest, readScope } from './scope.js';
import { IN_TEXT, type Surroundings } from './surroundings.js';

export interface IslandProps {
  tag: string;
  props: Props;
  leaves: readonly object[];
  surroundings: Surroundings;
  island: Island;
}

const PLACEMENT = /^(order|alignSelf|grid(Column|Row))/;
const NOTHING_LIFTED: Island['lifted'] = new Map();

/** `refresh` renders the island again. */
export function createIsland(refresh: () => void): Island {
  let own: Map<string, Lifted> | undefined;
  const island: Island = {
    lifted: NOTHING_LIFTED,
    refresh,
    lift(path, changes) {
      island.lifted = own ??= new Map();
      if (changes) own.set(path, { ...own.get(path), ...changes });
      if (changes || own.delete(path)) refresh();
    },
  };
  return island;
}

/** The answers of all conditions in the island that may look beyond it. */
function listAnswers(box: Box): string {
  const { sheet, node, parent } = box;
  if (box.isGenerated || (parent && !box.isVolatile)) return '';
  const own = sheet.isRelational || (!parent && sheet.asksForPlace) ? answerAll(sheet, node) : '';
  return own + box.children.map((child) => (isBox(child) ? listAnswers(child) : '')).join('');
}

function drawWatcher(box: Box, { link }: Surroundings): ReactNode {
  if (!link || !(box.isVolatile || box.sheet.asksForPlace)) return undefined;
  return (
    <Effect run={watchAnswers(() => listAnswers(box), link, box.isVolatile, box.island.refresh)} />
  );
}

function drawAnnouncer(box: Box, slot: Slot, { announce, isCounted }: Surroundings): ReactNode {
  const isBlock =
    slot.mode === 'text' &&
    (getLevel(box) === 'block' || box.tag === 'input' || box.tag === 'textarea');
  const node = box.sheet.isPeer ? box.node : undefined;
  const isItem = slot.isGridItem || slot.mode === 'cell';
  if (!announce || !(isBlock || node || isItem || isCounted)) return undefined;
  const entries = isItem
    ? Object.entries(box.style.values).filter(([key]) => PLACEMENT.test(key))
    : [];
  const placement = entries.length > 0 ? Object.fromEntries(entries) : undefined;
  return (
    <Effect
      run={() => announce({ isBlock, node, placement })}
      on={[announce, isBlock, node, entries.join()]}
    />
  );
}

/** For use while rendering. */
export function drawIsland(
  { tag, props, leaves, surroundings, island }: IslandProps,
  inherited: Inherited,
): ReactNode {
  const near = readNearest(surroundings);
  const slot = use(TextAncestor) && near.slot.mode !== 'text' ? IN_TEXT : near.slot;
  const box = createBox(
    tag,
    props,
    leaves,
    readScope(inherited, surroundings),
    near.childRules,
    island,
  );
  box.node.link = near.link;
  grow(box, island.last, true);
  island.last = box.isVolatile || box.sheet.affectsSiblings ? box : undefined;

  if (
    process.env.NODE_ENV !== 'production' &&
    box.sheet.asksForPlace &&
    (near.link?.place?.isGuessed ?? !near.link)
  ) {
    report(
      `${describeBox(box)} counts as an only child on native, because its parent is not styled by tw(). Give the parent a tw() style or, in a list, choose the class by the item's index.`,
    );
  }
  const drawn = drawBox(box, slot, near.measurer);
  // Without it, Yoga keeps old faults that CSS does not have. It takes no room itself.
  const needsStrict =
    !surroundings.inherited && slot.mode !== 'text' && (box.isStateful || getLevel(box) !== 'text');
  const element = needsStrict ? (
    <LayoutConformance mode="strict">{drawn}</LayoutConformance>
  ) : (
    drawn
  );
  const watcher = drawWatcher(box, near);
  const announcer = drawAnnouncer(box, slot, near);
  if (!watcher && !announcer) return element;
  return (
    <>
      {element}
      {watcher}
      {announcer}
    </>
  );
}
