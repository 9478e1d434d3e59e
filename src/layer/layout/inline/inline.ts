/** CSS 2, sections 9.4.2 and 10.8: text and inline boxes stand in lines, on a baseline, placed by `text-align`. */
import type { Inherited } from '../../style/inherited.js';
import { clips, type Values } from '../../style/values.js';
import { isBlankRun, isBox, type Box, type Child, type Run } from '../../boxes/box.js';
import { getLineReach, getReach, getStrut, lacksTextBaseline, type Reach } from './baseline.js';
import { mayExceed } from '../estimates.js';
import { getIntrinsic, isNowrap } from '../intrinsic.js';
import { endsInSpace, getLevel, hasContent } from '../../boxes/level.js';
import { MAY_BREAK_ANYWHERE } from '../runs.js';
import { findSlack, letOverflow } from '../sizing.js';
import { toFragment, type FormattingContext, type Fragment } from '../constraints.js';
import { arrangeText, getLineProps, hardenSpaces } from './text.js';
import { getFont } from '../text-width.js';
import { mendInWrappingRow } from '../yoga.js';

export const ROW: Values = { flexDirection: 'row', flexWrap: 'wrap', alignItems: 'flex-start' };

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
function align(own: Reach, line: Reach): Values {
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

/** A `Text` wraps as one fragment of a row. So beside an inline block, each word is a fragment of its own. */
function splitWords(run: Run): Run[] {
  const words = run.text.match(/[^ ]+ *| +/g) ?? [];
  return words.map((text, index) => ({ ...run, key: `${run.key} ${index}`, text }));
}

/** A line breaks at a space, and around an atomic box. Between two inline boxes it does not. */
function offersBreak(child: Child): boolean {
  if (child.kind === 'run') return /[ \n-]/.test(child.text) || MAY_BREAK_ANYWHERE.test(child.text);
  if (child.kind !== 'box') return true;
  return (
    getLevel(child) !== 'apart' &&
    (child.style.isAtomic || child.tag === 'br' || child.children.some(offersBreak))
  );
}

/** In em. A space is near 0.25 in most fonts, and 0.6 in those of fixed pitch. */
const SPACE_WIDTH = 0.5;

/**
 * CSS Text 3, section 4.1.3: a space at the end of a line takes no room. So each fragment gives up about
 * a space, and the row's gap, which no line ends with, gives it back. This returns that gap.
 */
function hangSpaces(
  fragments: Fragment[],
  children: readonly Child[],
  { text, environment }: Inherited,
): number | undefined {
  if (
    !children.slice(0, -1).some(endsInSpace) &&
    !children.some((child) => child.kind === 'run' && / \S/.test(child.text))
  )
    return undefined;
  const gap = text.fontSize * environment.fontScale * SPACE_WIDTH;
  const key = text.direction === 'rtl' ? 'marginLeft' : 'marginRight';
  const inLine = fragments.filter(
    (fragment) =>
      typeof fragment === 'object' &&
      (fragment.kind !== 'box' || fragment.constraints.mode === 'line'),
  );
  for (const fragment of inLine.slice(0, -1) as Exclude<Fragment, string>[]) {
    if ('values' in fragment) fragment.values[key] = -gap;
    else fragment.constraints.shift![key] = -gap;
  }
  return gap;
}

/** Yoga would take the bottom of an empty inline box for its baseline. */
const isFilled = (child: Child): boolean => endsInSpace(child) !== undefined;

export function layOutRow(
  all: readonly Child[],
  context: FormattingContext,
  key = 'line 0',
  isShared = false,
): { values: Values; fragments: Fragment[] } {
  const { box, shared } = context;
  const { inherited } = box.style;
  const wraps = !isNowrap(inherited.text) && all.some(offersBreak);
  const strut = getStrut(inherited);
  const { ascent } = getLineReach(all, box);
  const shown = all.filter(
    (child) =>
      getLevel(child) !== 'apart' && (!isBox(child) || hasContent([child]) || child.isStateful),
  );
  // Margins would push down the lines without the tall box too. Yoga aligns line by line, if less exactly.
  const isByYoga =
    wraps &&
    getLineReach(all.filter(isFilled), box).ascent > strut.ascent + 1 &&
    shown.some((child) => child.kind === 'run' && /\S \S/.test(child.text));
  const line = isByYoga ? strut : { ascent, descent: strut.descent };
  const last = shown.findLast((child) => !isBlankRun(child));
  let followsSpace = true;
  let texts = 0;

  function placeText(child: Child, trimsEnd: boolean, props?: object): Fragment[] {
    const edges = { trimsStart: followsSpace, trimsEnd };
    followsSpace = endsInSpace(child) ?? followsSpace;
    const fragments = arrangeText([child], context, edges).map((one) =>
      typeof one === 'string' ? hardenSpaces(one) : one,
    );
    if (fragments.length === 0) return [];
    const values: Values = {
      ...align(getLineReach([child], box), line),
      maxWidth: wraps ? '100%' : undefined,
    };
    if (wraps && !isByYoga) mendInWrappingRow(values, 'flex-start');
    return [
      {
        kind: 'text',
        key: `${key} ${texts++}`,
        values,
        fragments,
        props,
      },
    ];
  }

  let isOver = false;
  const fragments = all.flatMap((child): Fragment[] => {
    if (getLevel(child) === 'apart')
      return [toFragment(child as Box, { mode: 'block', ...shared })];
    if (isOver || !shown.includes(child)) return [];
    isOver = child === last;
    if (isBox(child) && child.tag === 'br') {
      followsSpace = true;
      return [{ kind: 'view', key: child.key, values: { width: '100%' }, fragments: [] }];
    }
    if (getLevel(child) === 'atom') {
      // An atomic box has lines of its own.
      const edges = !(child as Box).style.isAtomic && {
        trimsStart: followsSpace,
        trimsEnd: isOver,
      };
      followsSpace = endsInSpace(child) ?? followsSpace;
      const shift = align(getReach(child, box), line);
      return [
        toFragment(child as Box, {
          mode: 'line',
          ...shared,
          wraps: wraps && !isByYoga,
          shift,
          ...edges,
        }),
      ];
    }
    if (child.kind !== 'run' || !wraps) return placeText(child, isOver);
    // A screen reader gets the run whole, from its first word.
    const words = splitWords(child);
    const first = words.findIndex((word) => !isBlankRun(word));
    const label = /\S\s+\S/.test(child.text)
      ? { accessibilityLabel: child.text.trim() }
      : undefined;
    return words.flatMap((word, index) =>
      placeText(
        word,
        isOver && index === words.length - 1,
        words.length === 1 ? undefined : index === first ? label : UNREAD,
      ),
    );
  });

  const columnGap = wraps && !isShared ? hangSpaces(fragments, shown, inherited) : undefined;
  const values = {
    ...ROW,
    flexWrap: wraps ? 'wrap' : 'nowrap',
    justifyContent: getAlignment(box),
    columnGap,
  };
  return { values: isByYoga ? { ...values, alignItems: 'baseline' } : values, fragments };
}

export const UNREAD = {
  accessible: false,
  accessibilityElementsHidden: true,
  importantForAccessibility: 'no-hide-descendants',
} as const;
