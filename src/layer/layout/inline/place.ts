/** CSS 2, section 10: the used values of a box that stands in a line. */
import type { Box } from '../../boxes/box.js';
import { getLevel, hasContent } from '../../boxes/level.js';
import { getEm, getLineHeight, NORMAL_LINE_HEIGHT } from '../../style/inherited.js';
import { getInset, getInsets, isAuto, type Values } from '../../style/values.js';
import type { Constraints, Used } from '../constraints.js';
import { dropBlockStyles, findRoom, fit, wantsToFit } from '../sizing.js';

export function placeInLine(box: Box, used: Used, constraints: Constraints): void {
  const { values } = used;
  const { isAtomic, inherited } = box.style;
  for (const key of ['flexGrow', 'flexShrink', 'flexBasis']) delete values[key];
  for (const key of ['marginLeft', 'marginRight', 'marginTop', 'marginBottom'])
    if (values[key] === 'auto') delete values[key];
  values.alignSelf = constraints.align;
  if (values.height === '100%' && constraints.height === 'stretched') delete values.height;
  if (!isAtomic) dropBlockStyles(values);
  if (values.width === '100%' && constraints.isFitted && constraints.align && box.tag !== 'img') {
    Object.assign(values, { width: undefined, alignSelf: 'stretch' });
    used.isFitted = true;
  } else if (isAuto(values.width) || wantsToFit(values)) {
    fit(box, used, constraints);
  }
  // CSS Text 3, section 7.1: what is too long for its line runs out at the end.
  if (
    constraints.align &&
    typeof values.width === 'number' &&
    findRoom(values, constraints.room!) > constraints.room!
  )
    values.alignSelf = 'flex-start';
  if (isAtomic) return;

  // CSS 2, section 10.6.1: an inline box is as high as its font, and its padding does not move the line.
  const content = getEm(inherited) * NORMAL_LINE_HEIGHT;
  const leading = (getLineHeight(inherited.text) * inherited.environment.fontScale - content) / 2;
  if (!hasContent(box.children)) values.height = content + getInsets(values).height;
  used.isTight =
    !hasContent(box.children) ||
    (isPainted(values) && box.children.every((child) => getLevel(child) === 'text'));
  values.marginTop = (used.isTight ? leading : 0) - getInset(values, 'Top');
  values.marginBottom = (used.isTight ? leading : 0) - getInset(values, 'Bottom');
}

function isPainted(values: Values): boolean {
  return [
    'backgroundColor',
    'backgroundImage',
    'boxShadow',
    'borderTopWidth',
    'borderBottomWidth',
    'borderLeftWidth',
  ].some((key) => values[key]);
}
