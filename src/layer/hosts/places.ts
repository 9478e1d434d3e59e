/**
 * Decides who draws the elements that come from components. Where layout wants them just where React has
 * them, they draw themselves. The parent draws a copy of any other, and a placeholder keeps its components mounted.
 */
import { isImmovable, OWN_TEXT, standsInView } from '../boxes/anchors.js';
import { holdsComponents, isBox, type Anchor, type Box, type Child } from '../boxes/box.js';
import { getLevel } from '../boxes/level.js';
import type { Constraints } from '../layout/constraints.js';
import type { Item } from './template-items.js';
import type { Template } from './template.js';

export interface Places {
  /** Those that this drawing mounts. */
  anchors: readonly Anchor[];
  /** The members that draw themselves, each with its anchor. */
  inPlace: Map<Child, Anchor>;
  /** The anonymous `Text`s that hold anchors, with their keys. */
  texts: Map<Item, string> | undefined;
  /** The outlets in the view that draw nothing, in order. Drawing takes them off. */
  empty: Anchor[];
  /** Drawing fills these in. */
  drawn: Set<Anchor>;
  constraintsOf: Map<Child, Constraints>;
}

/** Whether a box can stand in a `Text` as a nested one, with the host that its components are in. */
export function fitsInText(box: Box): boolean {
  return getLevel(box) === 'text' && (!holdsComponents(box) || box.node.isText!);
}

const listMembers = (child: Child): readonly Child[] =>
  child.kind === 'group' ? child.children : [child];

export function findPlaces(
  box: Box,
  anchors: readonly Anchor[],
  { items, isInOrder }: Template,
): Places {
  const places: Places = {
    anchors,
    inPlace: new Map(),
    texts: undefined,
    empty: [],
    drawn: new Set(),
    constraintsOf: new Map(),
  };
  const isAllInPlace = isInOrder && anchors.every(standsInView);
  for (let index = 0; index < anchors.length; index++) {
    const anchor = anchors[index]!;
    const { members } = anchor;
    if (members.length === 0 && standsInView(anchor)) places.empty.push(anchor);
    for (let at = 0; isAllInPlace && at < members.length; at++)
      places.inPlace.set(members[at]!, anchor);
  }
  if (!isAllInPlace) matchItems(box, items, places);
  return places;
}

/** Finds the members that layout has left where React has them. */
function matchItems({ children, node }: Box, items: readonly Item[], places: Places): void {
  const { anchors } = places;
  /** For each child that is shown: the `textKey` that it stands under, if any could, and its turn. */
  const found = new Map<Child, { textKey: string | undefined; turn: number; isGrouped: boolean }>();
  let turn = 0;

  const free = new Map<Child, string>();
  const taken = new Set(children.map(({ kind, key }) => kind === 'group' && key));
  for (const { textKey, members } of anchors)
    if (textKey) for (const one of members) free.set(one, textKey);

  function claimText(inside: readonly Item[]): string | undefined {
    const own = inside.flatMap((item) =>
      typeof item === 'object' && item.kind === 'child' ? children[item.index]! : [],
    );
    const key =
      own.find(({ kind }) => kind === 'group')?.key ??
      own.map((one) => free.get(one)).find((one) => one && !taken.has(one));
    if (key) taken.add(key);
    return key;
  }

  function visit(list: readonly Item[], textKey: string | undefined): void {
    for (const item of list) {
      turn++;
      if (typeof item === 'string' || item.kind === 'run') continue;
      if (item.kind === 'child') {
        const child = children[item.index]!;
        listMembers(child).forEach((one, index) =>
          found.set(one, { textKey, turn: index > 0 ? ++turn : turn, isGrouped: one !== child }),
        );
        continue;
      }
      const key =
        textKey === '' && item.kind === 'text' && free.size > 0 ? claimText(item.items) : undefined;
      if (key) (places.texts ??= new Map()).set(item, key);
      visit(item.items, key);
    }
  }
  visit(items, node.isText ? OWN_TEXT : '');

  for (const anchor of anchors) {
    const shown = anchor.members.filter((one) => found.has(one));
    const isIntact = shown.every((one, index) => {
      const { textKey, turn: own, isGrouped } = found.get(one)!;
      const suitsHost = !textKey || isGrouped || !isBox(one) || fitsInText(one);
      return textKey === anchor.textKey && own === found.get(shown[0]!)!.turn + index && suitsHost;
    });
    // A field can be moved, but would lose its text on the way. So it stays, unless it has to leave a `Text`.
    for (const one of shown)
      if (
        isIntact ||
        isImmovable(one) ||
        found.get(one)!.isGrouped ||
        (!anchor.textKey && (one as Box).isStateful)
      )
        places.inPlace.set(one, anchor);
  }
}
