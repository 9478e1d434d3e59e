/** CSS 2, section 9.4.2: lines in which text stands beside boxes, as a wrapping row. */
import { isBlankRun, isBox, type Box, type Child, type Run } from '../../boxes/box.js';
import { endsInSpace, getLevel, hasContent } from '../../boxes/level.js';
import type { Inherited } from '../../style/inherited.js';
import type { Values } from '../../style/values.js';
import { toFragment, type FormattingContext, type Fragment } from '../constraints.js';
import { isNowrap } from '../content-sizes.js';
import { getIntrinsic } from '../intrinsic.js';
import { MAY_BREAK_ANYWHERE } from '../runs.js';
import { mendInWrappingRow } from '../yoga.js';
import { getLineReach, getReach, getStrut } from './baseline.js';
import { align, getAlignment } from './inline.js';
import { arrangeText, hardenSpaces } from './text.js';

export const ROW: Values = { flexDirection: 'row', flexWrap: 'wrap', alignItems: 'flex-start' };

/** A `Text` wraps as one fragment of a row. So beside an inline block, each word is a fragment of its own. */
function splitWords(run: Run): Run[] {
  const words = run.text.match(/[^ ]+ *| +/g) ?? [];
  return words.map((text, index) => ({ ...run, key: `${run.key} ${index}`, text }));
}

/** The text of an inline element that is long enough to need breaking, and whose host would do nothing but style it. */
function findLongRun(child: Child, room: number): Run | undefined {
  if (!isBox(child) || child.children.length !== 1 || child.children[0]!.kind !== 'run')
    return undefined;
  const { props, sheet, style } = child;
  const isPlain =
    Object.keys(props).every((name) => name === 'style' || name === 'children') &&
    sheet.states.length === 0 &&
    !sheet.may.move &&
    (style.values.backgroundColor ?? style.values.opacity) === undefined;
  const { isRigid, maxContent } = getIntrinsic(child);
  return isPlain && !isRigid && maxContent > room / 2
    ? { ...child.children[0]!, key: child.key }
    : undefined;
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
function hangSpaces(fragments: Fragment[], { text, environment }: Inherited): number {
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

  /** `owner` is the inline element that a word comes from. */
  function placeText(child: Child, trimsEnd: boolean, props?: object, owner?: Box): Fragment[] {
    const edges = { trimsStart: followsSpace, trimsEnd };
    followsSpace = endsInSpace(child) ?? followsSpace;
    const fragments = arrangeText([child], context, edges).map((one) =>
      typeof one === 'string' ? hardenSpaces(one) : one,
    );
    if (fragments.length === 0) return [];
    const values: Values = {
      ...align(owner ? getReach(owner, box) : getLineReach([child], box), line),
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
        text: owner?.style.inherited.text,
      },
    ];
  }

  let isOver = false;
  let isLineEmpty = true;
  let hasSpaces = false;
  const fragments = all.flatMap((child): Fragment[] => {
    if (getLevel(child) === 'apart')
      return [toFragment(child as Box, { mode: 'block', ...shared })];
    if (isOver || !shown.includes(child)) return [];
    isOver = child === last;
    if (isBox(child) && child.tag === 'br') {
      const height = isLineEmpty ? strut.ascent + strut.descent : undefined;
      followsSpace = isLineEmpty = true;
      return [{ kind: 'view', key: child.key, values: { width: '100%', height }, fragments: [] }];
    }
    isLineEmpty &&= !hasContent([child]);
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
    const run = child.kind === 'run' ? child : findLongRun(child, shared.room!);
    if (!run || !wraps) return placeText(child, isOver);
    const owner = isBox(child) ? child : undefined;
    if (owner) context.used.holdsInnerText = true;
    // A screen reader gets the run whole, from its first word.
    const words = splitWords(run);
    hasSpaces ||= words.length > 1;
    const first = words.findIndex((word) => !isBlankRun(word));
    const label = /\S\s+\S/.test(run.text) ? { accessibilityLabel: run.text.trim() } : undefined;
    return words.flatMap((word, index) =>
      placeText(
        word,
        isOver && index === words.length - 1,
        words.length === 1 ? undefined : index === first ? label : UNREAD,
        owner,
      ),
    );
  });

  hasSpaces ||= shown.slice(0, -1).some(endsInSpace);
  const columnGap = wraps && !isShared && hasSpaces ? hangSpaces(fragments, inherited) : undefined;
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
