/** All that layout decides for a box in a slot. It is worked out once for all boxes of a shape. */
import { hasKnownContent, isBox, type Box } from '../boxes/box.js';
import { getFieldStyle } from '../controls/field.js';
import { getKind, isReplaced } from '../document/tags.js';
import { getIntrinsic } from '../layout/intrinsic.js';
import { place } from '../layout/place.js';
import { plan } from '../layout/plan.js';
import type { Axes } from '../layout/scroll.js';
import type { Measured, Plan, Slot, Survey } from '../layout/slot.js';
import { measuredGlyphs } from '../layout/text-width.js';
import type { Targets } from '../motion/transition.js';
import {
  CONTAINER_KEYS,
  getTextStyle,
  toBoxStyle,
  type HostProps,
  type HostStyle,
} from '../style/host-style.js';
import type { Values } from '../style/values.js';
import { drawAsText, getTouchProps } from './host-props.js';
import { isInOrder, toParts, type Part } from './parts.js';
import type { Scrolling } from './scroller.js';
import { countEntry, getShape } from './shape.js';
import { isEqual } from '../cache.js';
import { weigh } from '../layout/grid/sizing.js';

declare module './shape.js' {
  interface Shape {
    blueprints?: Map<Slot, Blueprint>;
  }
}

export interface Blueprint {
  /** The box's values in its slot, which a transition follows. */
  values: Values;
  /** Of its host, with the style. */
  props: HostProps & { style: HostStyle };
  parts: readonly Part[];
  /** The texts of its children, where it is right for those alone. */
  texts?: readonly (string | undefined)[];
  isText: boolean;
  isNestedText?: boolean;
  isPlaceholder?: boolean;
  /** Each child that is no text stands right in the host, in the order of the document. */
  isInOrder?: boolean;
  /** Another one, which is known to give the same host. */
  twin?: Blueprint;
  /** Its styles may move, or its text's colour. */
  moves: boolean;
  needsOwnSize?: boolean;
  needsContainerSize?: boolean;
  needsTextWidth?: boolean;
  /** Where it does, those for other boxes of its shape, by the widths of their content. */
  byWidths?: Map<string, Blueprint>;
  survey?: Survey;
  scrolling?: Scrolling;
  /** Set once it has had to be ready for a transition. */
  targets?: Targets;
}

const UNMEASURED: Measured = {};

const NO_CONTENT: Plan = { container: {}, pieces: [] };

const scrolls = (overflow: unknown): boolean => overflow === 'auto' || overflow === 'scroll';

export function createBlueprint(box: Box, slot: Slot, measured: Measured, axes?: Axes): Blueprint {
  const { tag, sheet, outer } = box;
  const { inherited } = box.style;
  const kind = getKind(tag);
  const frame = place(box, slot, measured);
  const layout =
    isReplaced(tag) || sheet.isStyled ? NO_CONTENT : plan({ box, frame, slot, measured }, axes);
  const isInText = slot.mode === 'text';
  const isText =
    layout.isText || tag === 'br' || (isInText && kind === 'text' && layout.pieces.length === 0);

  const { container } = layout;
  const values: Values = Object.assign(frame.values, layout.own);
  for (const key of CONTAINER_KEYS)
    if (values[key] !== container[key]) values[key] = container[key];
  const { backgroundColor, opacity } = values;
  const asText = isText ? drawAsText(box, frame, slot) : undefined;
  const style = toBoxStyle(
    isText && isInText ? { backgroundColor, opacity } : values,
    outer.text.direction === 'rtl',
  );
  Object.assign(style, kind === 'field' ? getFieldStyle(box, frame) : asText?.style);
  if (box.props.dir || inherited.text.direction !== outer.text.direction)
    style.direction = inherited.text.direction;
  if (kind === 'image') style.objectFit ??= 'fill';
  if (kind === 'text' && !hasKnownContent(box)) Object.assign(style, getTextStyle(inherited));

  const { parts, isLiteral } = toParts(tag === 'br' ? ['\n'] : layout.pieces, box);
  const moves = sheet.may.move || (isText && inherited.text.colorTransition !== undefined);
  return {
    values,
    props: { ...asText?.props, ...getTouchProps(box, isText), style },
    parts,
    texts: isLiteral
      ? box.children.map((child) => (child.kind === 'run' ? child.text : undefined))
      : undefined,
    isText,
    moves,
    isNestedText: isText && isInText,
    isInOrder: isInOrder(parts, box),
    needsOwnSize: frame.needsOwnSize,
    needsContainerSize: frame.needsContainerSize,
    needsTextWidth: frame.needsTextWidth,
    survey: layout.survey,
    scrolling: axes && {
      axes,
      contentWidth: container.width,
      enabled: { x: scrolls(values.overflowX), y: scrolls(values.overflowY) },
    },
  };
}

/** Whether two blueprints for one style differ in nothing but what is inside the host. */
export function giveSameHost(a: Blueprint, b: Blueprint): boolean {
  if (a === b || b.twin === a) return true;
  const isSame =
    a.isText === b.isText &&
    a.isPlaceholder === b.isPlaceholder &&
    !b.scrolling &&
    !b.needsContainerSize &&
    !a.needsContainerSize &&
    isEqual(a.props, b.props);
  if (isSame) b.twin = a;
  return isSame;
}

function hasTexts({ children }: Box, texts: NonNullable<Blueprint['texts']>): boolean {
  return children.every((child, index) => child.kind !== 'run' || child.text === texts[index]);
}

const describeWidths = (box: Box): string =>
  [box, ...box.children.filter(isBox)]
    .map(getIntrinsic)
    .map(
      ({ minContent, maxContent, isEstimate }) =>
        isEstimate || [minContent, maxContent].map((width) => Math.ceil(2 * width)),
    )
    .join();

const suits = (box: Box, known: Blueprint | undefined): known is Blueprint =>
  known !== undefined &&
  (!known.texts || hasTexts(box, known.texts)) &&
  (!known.survey || known.survey.weight === weigh(box));

/** For a box that has not been measured, and does not scroll. */
export function getBlueprint(box: Box, slot: Slot): Blueprint {
  const shape = getShape(box);
  const first = shape.blueprints?.get(slot);
  // A shape knows only the lengths of its texts.
  const isByWidths = first?.needsTextWidth && measuredGlyphs.count > 0;
  const known = isByWidths ? first.byWidths?.get(describeWidths(box)) : first;
  if (suits(box, known)) return known;
  const blueprint = createBlueprint(box, slot, UNMEASURED);
  countEntry();
  if (isByWidths) (first.byWidths ??= new Map()).set(describeWidths(box), blueprint);
  else (shape.blueprints ??= new Map()).set(slot, blueprint);
  return blueprint;
}

/** A nested `Text` is drawn whatever its display. */
const UNSEEN_TEXT = { fontSize: 0.01, color: 'transparent' };
const UNSEEN_VIEW = { display: 'none' };

/** For the same host as the box's own, with nothing to see. */
export function getPlaceholder(
  { node: { isText = false } }: Box,
  axes: Axes | undefined,
): Blueprint {
  return {
    isPlaceholder: true,
    values: {},
    props: { style: isText ? UNSEEN_TEXT : UNSEEN_VIEW },
    parts: [],
    isText,
    moves: false,
    scrolling: axes && { axes, enabled: axes },
  };
}
