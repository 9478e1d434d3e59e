/** CSS Text 3, section 4.1: the content of one `Text`, with the spaces that a browser keeps. */
import { clips } from '../../style/values.js';
import { isBox, type Box, type Child } from '../../boxes/box.js';
import { isNowrap, isRigid } from '../content-sizes.js';
import { getIntrinsic } from '../intrinsic.js';
import { endsInSpace, getLevel } from '../../boxes/level.js';
import {
  toFragment,
  type FormattingContext,
  type Fragment,
  type Constraints,
} from '../constraints.js';

export type Edges = Pick<Constraints, 'trimsStart' | 'trimsEnd'>;

const NO_BREAK_SPACE = '\u00a0';

const isBreak = (child: Child | undefined): boolean => isBox(child) && child.tag === 'br';

function keepsSpaces({ style }: Box): boolean {
  const { whiteSpace } = style.inherited.text;
  return whiteSpace === 'pre' || whiteSpace === 'pre-wrap';
}

export function arrangeText(
  all: readonly Child[],
  { box, constraints, shared }: FormattingContext,
  { trimsStart = true, trimsEnd = true }: Edges = {},
): Fragment[] {
  const children = all.filter((child) => getLevel(child) === 'text');
  // A break at the end of a block starts no further line.
  if (trimsEnd && children.length > 1 && isBreak(children.at(-1))) children.pop();
  let followsSpace = trimsStart;

  return children.flatMap((child, index): Fragment | [] => {
    const next = children[index + 1];
    const isLast = next
      ? isBreak(next) ||
        (trimsEnd && index === children.length - 2 && next.kind === 'run' && next.text === ' ')
      : trimsEnd;
    const edges = { trimsStart: followsSpace, trimsEnd: isLast };
    followsSpace = endsInSpace(child) ?? followsSpace;
    if (child.kind !== 'run') return toFragment(child, { mode: 'text', ...shared, ...edges });

    let { text } = child;
    if (edges.trimsStart && text.startsWith(' ') && !keepsSpaces(box)) text = text.slice(1);
    if (edges.trimsEnd && text.endsWith(' ') && !keepsSpaces(box)) text = text.slice(0, -1);
    // A nested `Text` has no say in how lines break.
    if (constraints.mode === 'text' && isNowrap(box.style.inherited.text))
      text = text.replaceAll(' ', NO_BREAK_SPACE);
    return text || [];
  });
}

/** The spaces at the edges of a `Text` that stands beside others. A platform may not measure a plain one there. */
export const hardenSpaces = (one: Fragment): Fragment =>
  typeof one === 'string' ? one.replace(/^ | $/g, NO_BREAK_SPACE) : one;

/** The props that clamp or truncate a block's own lines. */
export function getLineProps(box: Box): object | undefined {
  const {
    style: { values, inherited },
    children,
  } = box;
  if (values.lineClamp) return { numberOfLines: values.lineClamp };
  const hasBreak = children.some(
    (child) => isBreak(child) || (child.kind === 'run' && child.text.includes('\n')),
  );
  // One word that is too long is cut off, where React Native would break it.
  const isCutOff =
    clips(values) &&
    isRigid(getIntrinsic(box)) &&
    (inherited.text.overflowWrap ?? 'normal') === 'normal';
  if (!(isNowrap(inherited.text) || isCutOff) || hasBreak) return undefined;
  return { numberOfLines: 1, ellipsizeMode: values.textOverflow === 'ellipsis' ? 'tail' : 'clip' };
}
