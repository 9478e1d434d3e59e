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
import { WIDGET_ID } from './tree.js';

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A word, a field's line of text, or a box with a background, a border or an image. */
export interface Mark extends Rect {
  kind: string;
  /** The `data-testid` of the outermost element around it that has one. */
  owner?: string;
  /** Colours as `#rrggbbaa`, and lengths as numbers. */
  traits: Record<string, string | number>;
}

const SIDES = ['top', 'right', 'bottom', 'left'];
const STYLES = [
  ...DETAILS,
  ...'translate transform display position visibility opacity overflow-x overflow-y color font-size font-weight letter-spacing text-decoration-line background-color background-image'.split(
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
}

const EVERYWHERE: Rect = { x: -1e6, y: -1e6, width: 2e6, height: 2e6 };
const PAGE: Surroundings = {
  clip: EVERYWHERE,
  positionedClip: EVERYWHERE,
  fixedClip: EVERYWHERE,
  isTransparent: false,
  isUnderlined: false,
  effects: NO_EFFECTS,
};

function intersect(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  };
}

const toRect = ([x, y, width, height]: number[]): Rect => ({ x, y, width, height }) as Rect;

function enter(
  outer: Surroundings,
  style: Style,
  rect: Rect,
  testId?: string,
): Surroundings & { own: Rect } {
  const own =
    { absolute: outer.positionedClip, fixed: outer.fixedClip }[style.position!] ?? outer.clip;
  const clips = style['overflow-x'] !== 'visible' && style.display !== 'inline';
  const clip = clips ? intersect(own, rect) : own;
  const isTransformed = style.translate !== 'none' || style.transform !== 'none';
  const stopsUnderline =
    /absolute|fixed/.test(style.position!) || style.display!.startsWith('inline-');
  return {
    own,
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

/** An `svg` counts as an image in its content box. */
function readDrawing(style: Style, { x, y, width, height }: Rect, owner: string | undefined): Mark {
  const [top, right, bottom, left] = SIDES.map(
    (side) => parseFloat(style[`padding-${side}`]!) + parseFloat(style[`border-${side}-width`]!),
  ) as [number, number, number, number];
  return {
    kind: 'drawing',
    owner,
    x: x + left,
    y: y + top,
    width: width - left - right,
    height: height - top - bottom,
    traits: {},
  };
}

function readFont(style: Style, isUnderlined: boolean): Mark['traits'] {
  return {
    size: parseFloat(style['font-size']!),
    weight: style['font-weight']!,
    colour: toColor(style.color!),
    underline: isUnderlined ? 'yes' : 'no',
  };
}

/** A line of one text node, before it is split into words. */
interface Line extends Omit<Mark, 'kind'> {
  text: string;
  font: string;
  spacing: number;
  clip: Rect;
}

/** Runs in the page. For each line, the offset of each of its characters, and of its end. */
function measureOffsets(lines: Pick<Line, 'text' | 'font' | 'spacing'>[]): number[][] {
  const context = document.createElement('canvas').getContext('2d')!;
  return lines.map(({ text, font, spacing }) => {
    context.font = font;
    return Array.from(
      { length: text.length + 1 },
      (_, end) => context.measureText(text.slice(0, end)).width + end * spacing,
    );
  });
}

/** Without `offsets`, the font is of fixed pitch. */
function splitWords({ text, clip, owner, traits, ...line }: Line, offsets?: number[]): Mark[] {
  const locate = (index: number): number =>
    line.width * (offsets ? offsets[index]! / (offsets.at(-1) || 1) : index / text.length);
  return [...text.matchAll(/\S+/g)].flatMap(({ 0: word, index }) => {
    const [start, end] = [locate(index), locate(index + word.length)];
    const place = { x: line.x + start, y: line.y, width: end - start, height: line.height };
    const shown = intersect(place, clip);
    const isCut = shown.width < Math.min(4, place.width) || shown.height < place.height / 2;
    return isCut ? [] : { kind: `word "${word}"`, owner, ...place, traits };
  });
}

/** A strict picture also has shadows, corners, filters and the like. `family` is the page's, unless that is of fixed pitch. */
export async function readPicture(
  session: CDPSession,
  isStrict = false,
  family?: string,
): Promise<Mark[]> {
  const { documents, strings } = await session.send('DOMSnapshot.captureSnapshot', {
    computedStyles: STYLES,
  });
  const { nodes, layout, textBoxes } = documents[0]!;
  const linesOf = new Map<number, number[]>();
  textBoxes.layoutIndex.forEach((at, line) => linesOf.set(at, [...(linesOf.get(at) ?? []), line]));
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
    if (text === undefined)
      entered.set(node, enter(findOuter(node), style, rect, readAttribute(node, 'data-testid')));
    const { clip, isTransparent, isUnderlined, owner, effects } = findOuter(node);
    if (isTransparent || style.visibility !== 'visible' || isCovered(node)) return;
    const type = name === 'INPUT' ? readAttribute(node, 'type') : undefined;
    const isWidget = text === undefined && readAttribute(node, 'id') === WIDGET_ID;
    if (isWidget || name === 'svg') covered.add(node);

    if (text === undefined) {
      const shown = intersect(rect, entered.get(node)!.own);
      const plain = readBox(style, name === 'IMG');
      const traits = isStrict ? readBoxDetails(plain, style, effects, rect) : plain;
      // What `sr-only` leaves of its content is one pixel.
      const isSpeck = shown.width < 1.5 && shown.height < 1.5;
      if (shown.width <= 0 || shown.height <= 0 || isSpeck) return;
      if (isWidget) return void marks.push({ kind: 'control', owner, ...rect, traits: {} });
      if (name === 'svg') marks.push(readDrawing(style, rect, owner));
      if (traits) marks.push({ kind: 'box', owner, ...rect, traits });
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
        font: `${style['font-style']} ${style['font-weight']} ${style['font-size']} ${family}`,
        spacing: parseFloat(style['letter-spacing']!) || 0,
        clip,
        owner,
        traits,
      });
    }
  });
  const measured =
    family &&
    (await session.send('Runtime.evaluate', {
      expression: `(${measureOffsets})(${JSON.stringify(lines)})`,
      returnByValue: true,
    }));
  return [
    ...marks,
    ...lines.flatMap((line, at) =>
      splitWords(line, measured ? measured.result.value[at] : undefined),
    ),
  ];
}
