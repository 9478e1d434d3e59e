/** Reads what a page shows. Chromium's own snapshot is the one source that has pseudo-elements too. */
import type { CDPSession } from 'playwright-core';
import {
  addEffects,
  DETAILS,
  isClear,
  NO_EFFECTS,
  readBoxDetails,
  readWordDetails,
  toColor,
  type Effects,
  type Style,
} from './details.js';
import { intersect, type Mark, type Rect } from './mark.js';
import { findPosition, getDepth, ROOT, type Position } from './paint-order.js';
import { WIDGET_ID } from './tree.js';
import { splitWords, type Line } from './words.js';

const SIDES = ['top', 'right', 'bottom', 'left'];
const STYLES = [
  ...DETAILS,
  ...'translate transform display order z-index text-overflow direction font-family position visibility opacity overflow-x overflow-y color font-size font-weight letter-spacing text-decoration-line background-color background-image'.split(
    ' ',
  ),
  ...SIDES.flatMap((side) => [`padding-${side}`, `border-${side}-width`, `border-${side}-color`]),
];

/** What an element's ancestors do to it. */
interface Surroundings {
  clip: Rect;
  /** The clip for an absolute element, which escapes the static ones above it. */
  positionedClip: Rect;
  fixedClip: Rect;
  isTransparent: boolean;
  isUnderlined: boolean;
  owner?: string;
  effects: Effects;
  position: Position;
}

const EVERYWHERE: Rect = { x: -1e6, y: -1e6, width: 2e6, height: 2e6 };
const PAGE: Surroundings = {
  clip: EVERYWHERE,
  positionedClip: EVERYWHERE,
  fixedClip: EVERYWHERE,
  isTransparent: false,
  isUnderlined: false,
  effects: NO_EFFECTS,
  position: ROOT,
};

const toRect = ([x, y, width, height]: number[]): Rect => ({ x, y, width, height }) as Rect;

function getContentBox(style: Style, { x, y, width, height }: Rect): Rect {
  const [top, right, bottom, left] = SIDES.map(
    (side) => parseFloat(style[`padding-${side}`]!) + parseFloat(style[`border-${side}-width`]!),
  ) as [number, number, number, number];
  return { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom };
}

function enter(
  outer: Surroundings,
  style: Style,
  rect: Rect,
  position: Position,
  testId?: string,
): Surroundings & { own: Rect } {
  const own =
    { absolute: outer.positionedClip, fixed: outer.fixedClip }[style.position!] ?? outer.clip;
  const clips = style['overflow-x'] !== 'visible' && style.display !== 'inline';
  // An ellipsis ends the text before the padding.
  const edge = style['text-overflow'] === 'ellipsis' ? getContentBox(style, rect) : rect;
  const clip = clips ? intersect(own, edge) : own;
  const isTransformed = style.translate !== 'none' || style.transform !== 'none';
  const stopsUnderline =
    /absolute|fixed/.test(style.position!) || style.display!.startsWith('inline-');
  return {
    own,
    position,
    owner: outer.owner ?? testId,
    effects: addEffects(outer.effects, style, stopsUnderline),
    clip,
    positionedClip: style.position === 'static' && !isTransformed ? outer.positionedClip : clip,
    fixedClip: isTransformed ? clip : outer.fixedClip,
    isTransparent: outer.isTransparent || style.opacity === '0',
    isUnderlined:
      (outer.isUnderlined && !stopsUnderline) ||
      style['text-decoration-line']!.includes('underline'),
  };
}

function readBox(style: Style, isImage: boolean): Mark['traits'] | undefined {
  const traits: Mark['traits'] = {};
  const background = toColor(style['background-color']!);
  if (!isClear(background)) traits.background = background;
  if (isImage || style['background-image'] !== 'none') traits.image = 'yes';
  for (const side of SIDES) {
    const width = parseFloat(style[`border-${side}-width`]!);
    const color = toColor(style[`border-${side}-color`]!);
    if (width === 0 || isClear(color)) continue;
    traits[`${side} border`] = width;
    traits[`${side} border colour`] = color;
  }
  return Object.keys(traits).length > 0 ? traits : undefined;
}

function readFont(style: Style, isUnderlined: boolean): Mark['traits'] {
  return {
    size: parseFloat(style['font-size']!),
    weight: style['font-weight']!,
    colour: toColor(style.color!),
    underline: isUnderlined ? 'yes' : 'no',
  };
}

/** From the bottom to the top. A strict picture also has shadows, corners, filters and the like. */
export async function readPicture(
  session: CDPSession,
  isStrict: boolean | undefined,
  isFixedPitch: boolean,
): Promise<Mark[]> {
  const { documents, strings } = await session.send('DOMSnapshot.captureSnapshot', {
    computedStyles: STYLES,
    includePaintOrder: true,
  });
  const { nodes, layout, textBoxes } = documents[0]!;
  const linesOf = new Map<number, number[]>();
  textBoxes.layoutIndex.forEach((at, line) => linesOf.set(at, [...(linesOf.get(at) ?? []), line]));
  const contexts = new Set(layout.stackingContexts.index);
  const entered = new Map<number, ReturnType<typeof enter>>();
  const findOuter = (node: number): Surroundings =>
    node < 0 ? PAGE : (entered.get(node) ?? findOuter(nodes.parentIndex![node]!));
  const readAttribute = (node: number, name: string): string | undefined => {
    const attributes = nodes.attributes![node]!.map((index) => strings[index]);
    const at = attributes.findIndex((one, index) => index % 2 === 0 && one === name);
    return at < 0 ? undefined : attributes[at + 1];
  };
  /** The elements that a browser draws in its own way, and all that is inside them. */
  const covered = new Set<number>();
  const isCovered = (node: number): boolean =>
    node >= 0 && (covered.has(node) || isCovered(nodes.parentIndex![node]!));
  const marks: Mark[] = [];
  const lines: Line[] = [];

  layout.nodeIndex.forEach((node, at) => {
    const name = strings[nodes.nodeName![node]!]!;
    if (layout.styles[at]!.length === 0 || name === '#document') return;
    const style = Object.fromEntries(
      layout.styles[at]!.map((value, index) => [STYLES[index]!, strings[value]!]),
    );
    const rect = toRect(layout.bounds[at]!);
    const text = strings[layout.text[at]!];
    // The snapshot lists `::after` before the children.
    const index = name === '::after' ? nodes.nodeName!.length : node;
    const isBox = text === undefined;
    const outer = findOuter(node);
    const layer = isBox ? layout.paintOrders![at]! : outer.position.layer;
    const position = findPosition(
      outer.position,
      layer,
      index,
      isBox ? style : undefined,
      contexts.has(at),
    );
    if (isBox)
      entered.set(node, enter(outer, style, rect, position, readAttribute(node, 'data-testid')));
    const { clip, isTransparent, isUnderlined, owner, effects } = findOuter(node);
    if (isTransparent || style.visibility !== 'visible' || isCovered(node)) return;
    const type = name === 'INPUT' ? readAttribute(node, 'type') : undefined;
    const isWidget = isBox && readAttribute(node, 'id') === WIDGET_ID;
    if (isWidget || name === 'svg') covered.add(node);
    const depth = getDepth(position, isWidget || name === 'IMG');

    if (isBox) {
      const shown = intersect(rect, entered.get(node)!.own);
      const plain = readBox(style, name === 'IMG');
      const traits = isStrict ? readBoxDetails(plain, style, effects, rect) : plain;
      // What `sr-only` leaves of its content is one pixel.
      const isSpeck = shown.width < 1.5 && shown.height < 1.5;
      if (shown.width <= 0 || shown.height <= 0 || isSpeck) return;
      const own = { owner, ...rect, depth, fill: shown };
      if (isWidget) return void marks.push({ kind: 'control', ...own, traits: {} });
      // An `svg` counts as an image in its content box.
      if (name === 'svg')
        marks.push({
          kind: 'drawing',
          ...own,
          ...getContentBox(style, rect),
          depth: getDepth(position, true),
          traits: {},
        });
      const isFilled = plain?.background ?? plain?.image;
      if (traits) marks.push({ kind: 'box', ...own, fill: isFilled ? shown : undefined, traits });
      if ((name === 'INPUT' && !/submit|reset|button/.test(`${type}`)) || name === 'TEXTAREA') {
        const indent = parseFloat(style['padding-left']!);
        marks.push({
          kind: 'field',
          owner,
          ...rect,
          traits: { ...readFont(style, false), indent },
        });
      }
      return;
    }
    const traits = {
      ...readFont(style, isUnderlined),
      ...(isStrict && readWordDetails(style, effects)),
    };
    if (isClear(traits.colour as string)) return;
    for (const line of linesOf.get(at) ?? []) {
      const start = textBoxes.start[line]!;
      const content = text.slice(start, start + textBoxes.length[line]!);
      lines.push({
        ...toRect(textBoxes.bounds[line]!),
        text: content,
        font: `${style['font-style']} ${style['font-weight']} ${style['font-size']} ${style['font-family']}`,
        direction: style.direction!,
        depth,
        spacing: parseFloat(style['letter-spacing']!) || 0,
        clip,
        owner,
        traits,
      });
    }
  });
  const all = [...marks, ...(await splitWords(session, lines, isFixedPitch))];
  return all.sort(({ depth: a = '' }, { depth: b = '' }) => (a < b ? -1 : Number(a > b)));
}
