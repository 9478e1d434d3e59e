/** A box's fragments as React Native will get them, with a gap for each child, so that any box of its shape can fill them in. */
import { getSummary } from '../layout/runs.js';
import { intern, type Fragment, type Constraints } from '../layout/constraints.js';
import type { Text } from '../style/inherited.js';
import type { Box, Child } from '../boxes/box.js';
import { getTextProps } from './host-props.js';
import type { HostProps } from '../style/host-style.js';
import { getTextStyle, toBoxStyle, toTextStyle } from '../style/host-style.js';

export type Item =
  | string
  /** The text of the child at this index. */
  | { kind: 'run'; index: number }
  | { kind: 'child'; index: number; constraints: Constraints }
  /** An anonymous box, with the index of the first child in it. */
  | { kind: 'view' | 'text'; index: number; key: string; props: HostProps; items: Item[] };

function addStrings(fragments: readonly Fragment[], strings: string[]): string[] {
  for (let index = 0; index < fragments.length; index++) {
    const fragment = fragments[index]!;
    if (typeof fragment === 'string') strings.push(fragment);
    else if ('fragments' in fragment) addStrings(fragment.fragments, strings);
  }
  return strings;
}

const NO_GAPS: ReadonlyMap<string, number> = new Map();

/** The runs whose words may differ within the shape, by their text. Nothing, unless each stands whole and once. */
function findGaps(
  fragments: readonly Fragment[],
  { children }: Box,
): ReadonlyMap<string, number> | undefined {
  let gaps: Map<string, number> | undefined;
  let strings: string[] | undefined;
  for (let index = 0; index < children.length; index++) {
    const child = children[index]!;
    if (child.kind !== 'run' || getSummary(child.text) === '') continue;
    const { text } = child;
    strings ??= addStrings(fragments, []);
    const at = strings.indexOf(text);
    if (at < 0 || strings.includes(text, at + 1) || gaps?.has(text)) return undefined;
    (gaps ??= new Map()).set(text, index);
  }
  return gaps ?? NO_GAPS;
}

/** `isLiteral`: the items hold this box's own words. */
export function toItems(all: readonly Fragment[], box: Box): { items: Item[]; isLiteral: boolean } {
  const { inherited } = box.style;
  const isRtl = inherited.text.direction === 'rtl';
  const gaps = findGaps(all, box);
  const { children } = box;
  let last = 0;

  /** Most come in the order of the document. */
  function findIndex(child: Child): number {
    const index = children.indexOf(child, last);
    return (last = index < 0 ? children.indexOf(child) : index);
  }

  function toItem(fragment: Fragment): Item {
    if (typeof fragment === 'string')
      return gaps?.has(fragment) ? { kind: 'run', index: gaps.get(fragment)! } : fragment;
    if (fragment.kind === 'box' || fragment.kind === 'foreign') {
      const index = findIndex(fragment.kind === 'box' ? fragment.box : fragment.child);
      return { kind: 'child', index, constraints: intern(fragment.constraints) };
    }
    const { fragments } = fragment;
    // No child has such a key, in any box of this shape.
    const key = `~${fragment.key}`;
    const items = fragments.map(toItem);
    const index = items.find((item) => typeof item === 'object')?.index ?? -1;
    const style = toBoxStyle(fragment.values, isRtl);
    // An anonymous box is neither a containing block nor the target of a touch.
    style.position ??= 'static';
    if (fragment.kind === 'view')
      return { kind: 'view', index, key, props: { style, pointerEvents: 'box-none' }, items };
    const own = fragment.text
      ? toTextStyle(fragment.text as Text, inherited)
      : getTextStyle(inherited);
    const { props, style: extra } = getTextProps(box, fragment.props);
    props.style = Object.assign({}, own, style, extra);
    return { kind: 'text', index, key, props, items };
  }

  return { items: all.map(toItem), isLiteral: !gaps };
}

export function isInOrder(items: readonly Item[], { children }: Box): boolean {
  let last = -1;
  let count = 0;
  for (let at = 0; at < items.length; at++) {
    const item = items[at]!;
    if (typeof item === 'string' || item.kind !== 'child') continue;
    // An anonymous box between two neighbours might stand between the elements of one component.
    const isParted =
      count > 0 && item.index === last + 1 && (items[at - 1] as typeof item).kind !== 'child';
    if (item.index < last || isParted) return false;
    last = item.index;
    count++;
  }
  for (let at = 0; at < children.length; at++) if (children[at]!.kind !== 'run') count--;
  return count === 0;
}
