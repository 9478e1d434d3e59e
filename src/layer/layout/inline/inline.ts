/** CSS 2, sections 9.4.2 and 10.8: text and inline boxes stand in lines, on a baseline, placed by `text-align`. */
import type { Values } from '../../style/values.js';
import type { Box, Child } from '../../boxes/box.js';
import { getReach, getStrut, lacksTextBaseline, type Reach } from './baseline.js';
import { getLevel, hasContent, holdsOnlyText } from '../../boxes/level.js';
import { toFragment, type FormattingContext, type Fragment } from '../constraints.js';
import { findTextWidth, hasLongWord } from './long-words.js';
import { arrangeText, getLineProps } from './text.js';
import { getFont } from '../text-width.js';

const isShownAtom = (child: Child): boolean => getLevel(child) === 'atom' && hasContent([child]);

/** `one` stands alone in its line. `several` stand beside each other, or beside text, or are the lines around a word that is too long. */
export function countAtoms(
  children: readonly Child[],
  context: FormattingContext,
): 'none' | 'one' | 'several' {
  const atoms = children.filter(isShownAtom);
  // Each group needs a `Text` of its own.
  if (children.filter(({ kind }) => kind === 'group').length > 1) return 'several';
  if (atoms.length === 0) return hasLongWord(children, context) ? 'several' : 'none';
  return atoms.length > 1 || hasContent(children.filter((child) => child !== atoms[0]))
    ? 'several'
    : 'one';
}

/** `text-align`, as an alignment of Yoga's, which follows the direction. */
export function getAlignment({ style }: Box): string {
  const { textAlign, direction } = style.inherited.text;
  if (textAlign === 'center') return 'center';
  return textAlign === 'end' || textAlign === (direction === 'rtl' ? 'left' : 'right')
    ? 'flex-end'
    : 'flex-start';
}

export function layOutText(
  children: readonly Child[],
  context: FormattingContext,
  key: string,
  isInRow = false,
): Fragment {
  const { box, constraints } = context;
  const text =
    children.length === 1 || !holdsOnlyText(box)
      ? children.find((child) => hasContent([child]))!
      : box;
  const values: Values = { width: isInRow ? '100%' : findTextWidth(text, context) };
  const fragments = arrangeText(children, context, constraints.mode === 'line' ? constraints : {});
  return { kind: 'text', key, values, fragments, props: getLineProps(box) };
}

/** The margins that put a fragment on its line's baseline, and make the line at least as high as its strut. */
export function align(own: Reach, line: Reach): Values {
  return {
    marginTop: Math.max(0, line.ascent - own.ascent),
    marginBottom: Math.max(0, line.descent - own.descent),
  };
}

export function layOutAlone(
  children: readonly Child[],
  { box, used, shared }: FormattingContext,
  isInRow: boolean,
): Fragment {
  const atom = children.find(isShownAtom) as Box;
  const alignment = getAlignment(box);
  const { inherited } = box.style;
  const needsDrop =
    !/top|bottom/.test(`${atom.style.values.verticalAlign}`) && lacksTextBaseline(atom);
  const font = needsDrop ? (used.strutFont = getFont(inherited)) : undefined;
  const shift = align(getReach(atom, box), getStrut(inherited, font?.drop));
  const extra =
    isInRow && alignment !== 'flex-start'
      ? { marginLeft: 'auto', ...(alignment === 'center' && { marginRight: 'auto' }) }
      : undefined;
  return toFragment(atom, {
    mode: 'line',
    ...shared,
    align: isInRow ? undefined : alignment,
    wraps: isInRow,
    shift,
    extra,
  });
}
