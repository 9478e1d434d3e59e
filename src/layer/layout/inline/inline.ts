/** CSS 2, sections 9.4.2 and 10.8: text and inline boxes stand in lines, on a baseline, placed by `text-align`. */
import { clips, type Values } from '../../style/values.js';
import type { Box, Child } from '../../boxes/box.js';
import { getReach, getStrut, lacksTextBaseline, type Reach } from './baseline.js';
import { mayExceed } from '../estimates.js';
import { getIntrinsic, isNowrap } from '../intrinsic.js';
import { getLevel, hasContent } from '../../boxes/level.js';
import { findSlack, letOverflow } from '../sizing.js';
import { toFragment, type FormattingContext, type Fragment } from '../constraints.js';
import { arrangeText, getLineProps } from './text.js';
import { getFont } from '../text-width.js';

const isShownAtom = (child: Child): boolean => getLevel(child) === 'atom' && hasContent([child]);

/** `one` stands alone in its line. `several` stand beside each other, or beside text. */
export function countAtoms(children: readonly Child[]): 'none' | 'one' | 'several' {
  const atoms = children.filter(isShownAtom);
  // Each group needs a `Text` of its own.
  if (children.filter(({ kind }) => kind === 'group').length > 1) return 'several';
  if (atoms.length === 0) return 'none';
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

/** Whether the box's own lines must be free to run out of it. */
export function overflowsLines({ box, used }: FormattingContext): boolean {
  // Where the room has no end, as in a view that scrolls sideways, the lines widen the box.
  if (clips(used.values) || used.isFitted || used.room === Infinity) return false;
  const content = getIntrinsic(box);
  const mustOverflow =
    isNowrap(box.style.inherited.text) || (content.isRigid && mayExceed(content, used.room!));
  return mustOverflow && findSlack(box, used, used) > 0;
}

export function layOutText(
  children: readonly Child[],
  context: FormattingContext,
  key: string,
  isInRow = false,
): Fragment {
  const { box, used, constraints } = context;
  const values: Values = isInRow ? { width: '100%' } : {};
  if (overflowsLines(context) && !isInRow) {
    // Text that overflows does so at the end, wherever it is aligned.
    Object.assign(values, { alignSelf: 'flex-start', minWidth: '100%' });
    letOverflow(
      values,
      'flex-start',
      box.style.inherited.text.direction === 'rtl',
      findSlack(box, used, used),
    );
  }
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
