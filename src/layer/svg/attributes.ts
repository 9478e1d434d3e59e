/** SVG 2, section 6.6: a shape's attributes, with what classes and inheritance make of them. */
import { resolveColorFunction } from '../../native/color-functions.js';
import { fold } from '../../native/finish.js';
import type { Box } from '../boxes/box.js';
import { findClosest } from '../document/traversal.js';
import { readVariable } from '../style/cascade.js';
import { listOwnKeys } from '../style/compute.js';
import { fillVariables } from '../style/foreign.js';
import { getTextStyle, type HostProps } from '../style/host-style.js';

/** The props that are the element's as a box, and not as a drawing. */
const NOT_DRAWN =
  /^(children|style|className|ref|role|tabIndex|xmlns.*|version|pathLength|transformOrigin|(aria|data)-.*|on[A-Z].*)$/;

const PAINTS = ['fill', 'stroke', 'strokeWidth'];
const COLORS = ['fill', 'stroke', 'color', 'stopColor', 'floodColor'];
const FONT = ['fontFamily', 'fontSize', 'fontStyle', 'fontWeight', 'letterSpacing'];

const isCurrentColor = (value: unknown): boolean =>
  typeof value === 'string' && value.toLowerCase() === 'currentcolor';

/** An attribute yields to any rule for its element, and beats what is inherited. */
const isSetByRule = ({ style, outer }: Box, name: string): boolean =>
  listOwnKeys(style).includes(name) || style.inherited.text[name] !== outer.text[name];

function getPaint(box: Box, name: string): unknown {
  const { tag, props, element, style, outer } = box;
  const { text } = style.inherited;
  if (isSetByRule(box, name)) return text[name];
  if (props[name] != null || tag === 'svg') return props[name] ?? text[name];
  // It inherits the word, and has a colour of its own.
  const source =
    text.color !== outer.text.color && findClosest(element, (one) => one.props[name] != null);
  return source && isCurrentColor(source.props[name]) ? text.color : undefined;
}

/** The package hands down no font from around the `svg`, so each text is given all of its own. */
function getFontPart(box: Box, name: string): unknown {
  const source = findClosest(
    box.element,
    (one) => one.props[name] != null || isSetByRule(one.box!, name),
  );
  const isAttribute = source && !isSetByRule(source.box!, name);
  return isAttribute ? source.props[name] : getTextStyle(box.style.inherited)[name];
}

/** The package reads neither variables nor the colour spaces that Tailwind's palette is in. */
function resolveColor({ element, sheet, style }: Box, color: string): string {
  const read = (name: string): unknown =>
    readVariable(name, sheet.library, element, style.inherited);
  const filled = fillVariables(color, read)?.trim() ?? 'none';
  return /oklch|oklab|color-mix/.test(filled)
    ? fold(filled, { names: {}, resolveFunction: resolveColorFunction })
    : filled;
}

export function readAttributes(box: Box): HostProps {
  const own: HostProps = {};
  for (const name in box.props) if (!NOT_DRAWN.test(name)) own[name] = box.props[name];
  for (const name of PAINTS) own[name] = getPaint(box, name);
  for (const name of /^t(ext|span)/.test(box.tag) ? FONT : []) own[name] = getFontPart(box, name);
  for (const name in own) {
    const value = own[name];
    if (value == null) delete own[name];
    else if (isCurrentColor(value)) own[name] = box.style.inherited.text.color;
    else if (COLORS.includes(name) && typeof value === 'string' && value.includes('('))
      own[name] = resolveColor(box, value);
  }
  return own;
}
