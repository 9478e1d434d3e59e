/** CSS 2, section 9.2: what each child of a block container is. */
import { getInsets, getMargins } from '../style/values.js';
import { holdsComponents, isInFlow, type Box, type Child } from './box.js';

/**
 * `text` can be a nested `Text`. An `atom` stands in a line as a view: an inline block, or an inline
 * box that needs more than a nested `Text` has. `apart` is hidden or out of flow.
 */
export type Level = 'text' | 'atom' | 'block' | 'apart';

/** What a nested `Text` does not draw. */
const BOX_ONLY = [
  'boxShadow',
  'backgroundImage',
  'lineClamp',
  'outlineWidth',
  'visibility',
  'verticalAlign',
  'filter',
];

export function needsOwnBox({ style: { values, animation }, sheet }: Box): boolean {
  const { width, height } = getInsets(values);
  return (
    width + height > 0 ||
    getMargins(values).width !== 0 ||
    Boolean(values.marginLeft && values.marginLeft !== 'auto') ||
    (values.backgroundColor !== undefined && Boolean(values.borderTopLeftRadius)) ||
    BOX_ONLY.some((key) => values[key] !== undefined) ||
    (values.position === 'relative' &&
      ['top', 'right', 'bottom', 'left'].some((key) => values[key])) ||
    animation !== undefined ||
    sheet.may.scrollX ||
    sheet.may.scrollY
  );
}

/** Nothing fits beside it, so the lines before and after it are known. */
function fillsLine(child: Child | undefined): boolean {
  if (child?.kind !== 'box' || getLevel(child) !== 'atom' || !child.style.isAtomic) return false;
  return child.style.values.width === '100%' && child.style.values.maxWidth === undefined;
}

/** An element that only React can draw keeps the kind of host that it was mounted with, and in. */
function findLevel(box: Box): Level {
  const level = getOwnLevel(box);
  if (!box.isImmovable) return level;
  const { isText, outlet, isInText } = box.node;
  if (holdsComponents(box) && isText) return 'text';
  return level === 'text' && (holdsComponents(box) || (outlet && !isInText)) ? 'atom' : level;
}

function getOwnLevel(box: Box): Level {
  const { outer, isAtomic } = box.style;
  if (!isInFlow(box)) return 'apart';
  if (outer === 'block') return 'block';
  if (isAtomic) return 'atom';
  const levels = box.children.map(getLevel);
  // An inline box around a block is broken up by it, and what remains behaves as a block.
  if (levels.includes('block') || box.children.some(fillsLine)) return 'block';
  const isPlain = box.children.every((child, at) => levels[at] === 'text' || isOmitted(child));
  if (outer === 'contents') return isPlain ? 'text' : 'block';
  return isPlain && !needsOwnBox(box) ? 'text' : 'atom';
}

export function getLevel(child: Child): Level {
  if (child.kind === 'box') return (child.cache.level ??= findLevel(child));
  return child.kind === 'foreign' ? 'block' : 'text';
}

export const holdsOnlyText = ({ children }: Box): boolean =>
  children.every((child) => /text|apart/.test(getLevel(child)));

/** A hidden child cannot stay mounted inside a `Text`. One that has nothing to lose is left out. */
export function isOmitted(child: Child): boolean {
  return child.kind === 'box' && child.style.outer === 'none' && !child.isStateful;
}

/** A block, or the inline children between two blocks. */
export type Segment = { isLine: false; child: Child } | { isLine: true; children: Child[] };

export function listSegments(box: Box): Segment[] {
  if (box.segments) return box.segments;
  const segments: Segment[] = [];
  for (const child of box.children) {
    const level = getLevel(child);
    const last = segments.at(-1);
    if (level === 'block') segments.push({ isLine: false, child });
    else if (last?.isLine && !fillsLine(child) && !fillsLine(last.children[0]))
      last.children.push(child);
    else segments.push({ isLine: true, children: [child] });
  }
  return (box.segments = segments);
}

/** Whether inline children make a line at all. White space alone does not. */
export function hasContent(children: readonly Child[]): boolean {
  return children.some((child) => {
    if (child.kind === 'run') return /[^ ]/.test(child.text);
    if (child.kind !== 'box') return true;
    const level = getLevel(child);
    if (level === 'apart' || child.style.isAtomic || child.tag === 'br') return level !== 'apart';
    // CSS 2, section 9.4.2: an empty inline box counts if it takes up width.
    const { values } = child.style;
    return (
      getInsets(values).width > 0 || getMargins(values).width !== 0 || hasContent(child.children)
    );
  });
}

/** Whether a space after this child would be a second one. Nothing, if the child is empty. */
export function endsInSpace(child: Child): boolean | undefined {
  if (child.kind === 'run') return /[ \n]$/.test(child.text);
  if (child.kind !== 'box' || child.style.isAtomic) return false;
  if (child.tag === 'br') return true;
  return child.children
    .filter((inner) => getLevel(inner) !== 'apart')
    .reduce((last: boolean | undefined, inner) => endsInSpace(inner) ?? last, undefined);
}
