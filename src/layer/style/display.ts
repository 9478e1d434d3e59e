/** CSS Display 3: how a box takes part in its parent's layout, and how it lays out its children. */
import type { RuleSet } from './rule-set.js';
import { isReplaced, WIDGETS } from '../document/tags.js';
import { clips, type Values } from './values.js';

export interface Display {
  outer: 'block' | 'inline' | 'contents' | 'none';
  inner: 'flow' | 'flex' | 'grid' | 'table';
  /** It lays out its content by itself: no line runs through it, and no margin collapses through it. */
  isAtomic: boolean;
  isOutOfFlow: boolean;
  /** It is a flex container only because it is written the React Native way, without `flex`. */
  isImplicitFlex: boolean;
}

const FLEX_ONLY = 'flexDirection flexWrap alignItems justifyContent rowGap columnGap'.split(' ');

/** Any other element may be written the React Native way. */
export const statesDisplay = ({ may, hasClassName = false }: RuleSet): boolean =>
  may.setDisplay || hasClassName;

export function readDisplay(sheet: RuleSet, values: Values): Display {
  const { tag, isStyled = false } = sheet;
  const hasDisplayClass = statesDisplay(sheet);
  const stated = `${values.display ?? (tag === undefined ? 'inline' : 'block')}`;
  // `hidden sm:block` on a line break only switches it on.
  const display = tag === 'br' && stated !== 'none' ? 'inline' : stated;
  const isImplicitFlex = !hasDisplayClass && FLEX_ONLY.some((key) => values[key] !== undefined);
  const inner = display.endsWith('grid')
    ? 'grid'
    : /table($|-(?!cell|caption))/.test(display)
      ? 'table'
      : display.endsWith('flex') || isImplicitFlex
        ? 'flex'
        : 'flow';
  const isOutOfFlow = values.position === 'absolute' || values.position === 'fixed';
  const isControl = isStyled || tag === 'button' || isReplaced(tag ?? '') || WIDGETS.has(tag!);
  // An inline box does not clip. `truncate` on a bare span is the React Native way, and keeps working.
  const isClipped =
    clips(values) && (display !== 'inline' || (tag !== undefined && !hasDisplayClass));
  return {
    outer:
      display === 'none' || display === 'contents'
        ? display
        : display.startsWith('inline') && !isOutOfFlow
          ? 'inline'
          : 'block',
    inner,
    isAtomic:
      inner !== 'flow' ||
      isOutOfFlow ||
      isControl ||
      isClipped ||
      display === 'inline-block' ||
      display === 'flow-root' ||
      display.startsWith('table'),
    isOutOfFlow,
    isImplicitFlex,
  };
}

/** Of a flex container. One that is written the React Native way is a column, as a view is. */
export function isRow({ isImplicitFlex, values }: Display & { values: Values }): boolean {
  return `${values.flexDirection ?? (isImplicitFlex ? 'column' : 'row')}`.startsWith('row');
}
