/** All that layout decides for a box in a slot. It is worked out once for all boxes of a shape. */
import { place } from '../layout/place.js';
import { plan } from '../layout/plan.js';
import type { Axes } from '../layout/scroll.js';
import type { Measured, Plan, Slot, Survey } from '../layout/slot.js';
import { TAGS } from '../style/tags.js';
import type { Values } from '../style/values.js';
import { isBox, type Box } from '../tree/box.js';
import { drawAsText, getFieldStyle, getTouchProps, type HostProps } from './host-props.js';
import { CONTAINER_KEYS, getTextStyle, toBoxStyle, type HostStyle } from './host-style.js';
import { toParts, type Part } from './parts.js';
import { findPropKind, PROP_KINDS } from './plain-props.js';
import type { Scrolling } from './scroller.js';
import { countEntry, getShape } from './shape.js';
import type { Targets } from './transition.js';

export interface Blueprint {
  /** The box's values in its slot, which a transition follows. */
  values: Values;
  /** Of its host, with the style. */
  props: HostProps & { style: HostStyle };
  parts: readonly Part[];
  /** The texts of its children, where it is right for those alone. */
  texts?: readonly (string | undefined)[];
  isText: boolean;
  /** Its styles may move, or its text's colour. */
  moves: boolean;
  hasPlainProps: boolean;
  /** Neither it nor anything inside it has something to lose or to learn once it is mounted. */
  isInert: boolean;
  needsOwnSize: boolean;
  needsContainerSize: boolean;
  survey?: Survey;
  scrolling?: Scrolling;
  /** Set once it has had to be ready for a transition. */
  targets?: Targets;
}

export const UNMEASURED: Measured = {};

const NO_CONTENT: Plan = { container: {}, pieces: [] };

const scrolls = (overflow: unknown): boolean => overflow === 'auto' || overflow === 'scroll';

function areInert(parts: readonly Part[], box: Box): boolean {
  return parts.every((part) => {
    if (typeof part === 'string' || part.kind === 'run') return true;
    if (part.kind !== 'child') return part.kind !== 'moving-text' && areInert(part.parts, box);
    const child = box.children[part.index];
    return isBox(child) && getBlueprint(child, part.slot).isInert;
  });
}

export function createBlueprint(box: Box, slot: Slot, measured: Measured, axes?: Axes): Blueprint {
  const { tag, sheet, outer } = box;
  const { inherited } = box.style;
  const { kind } = TAGS[tag]!;
  const frame = place(box, slot, measured);
  const layout =
    kind === 'image' || kind === 'field' ? NO_CONTENT : plan({ box, frame, slot, measured }, axes);
  const isInText = slot.mode === 'text';
  const isText =
    layout.isText || tag === 'br' || (isInText && kind === 'text' && layout.pieces.length === 0);

  const { width: contentWidth, ...container } = layout.container;
  const values: Values = { ...frame.values, ...layout.own };
  for (const key of CONTAINER_KEYS) values[key] = container[key];
  const { backgroundColor, opacity } = values;
  const asText = isText ? drawAsText(box, frame, slot) : undefined;
  const style = {
    ...(kind === 'field' ? getFieldStyle(box, frame) : asText?.style),
    ...toBoxStyle(
      isText && isInText ? { backgroundColor, opacity } : values,
      outer.text.direction === 'rtl',
    ),
  };
  if (box.props.dir || inherited.text.direction !== outer.text.direction)
    style.direction = inherited.text.direction;
  if (kind === 'image') style.objectFit ??= 'fill';
  if (kind === 'text' && typeof box.props.children === 'function')
    Object.assign(style, getTextStyle(inherited));

  const { parts, isLiteral } = toParts(tag === 'br' ? ['\n'] : layout.pieces, box);
  const moves = sheet.may.move || (isText && inherited.text.colorTransition !== undefined);
  const propKind = findPropKind(box);
  const needsOwnSize = Boolean(layout.needsSize || frame.needs?.own);
  const needsContainerSize = Boolean(frame.needs?.container);
  const listens =
    needsOwnSize || needsContainerSize || slot.isSurveyed || layout.survey || values.containerType;
  // An image that is mounted anew is loaded anew.
  const hasMuchToLose = box.isStateful || kind === 'image' || sheet.affectsSiblings || moves;
  return {
    values,
    props: { ...asText?.props, ...getTouchProps(box, isText), style },
    parts,
    texts: isLiteral
      ? box.children.map((child) => (child.kind === 'run' ? child.text : undefined))
      : undefined,
    isText,
    moves,
    hasPlainProps: propKind !== PROP_KINDS.others,
    isInert: propKind === PROP_KINDS.data && !listens && !hasMuchToLose && areInert(parts, box),
    needsOwnSize,
    needsContainerSize,
    survey: layout.survey,
    scrolling: axes && {
      axes,
      contentWidth,
      enabled: { x: scrolls(values.overflowX), y: scrolls(values.overflowY) },
    },
  };
}

function hasTexts({ children }: Box, texts: NonNullable<Blueprint['texts']>): boolean {
  return children.every((child, index) => child.kind !== 'run' || child.text === texts[index]);
}

/** For a box that has not been measured, and does not scroll. */
export function getBlueprint(box: Box, slot: Slot): Blueprint {
  const shape = getShape(box);
  const known = shape.blueprints?.get(slot);
  if (known && (!known.texts || hasTexts(box, known.texts))) return known;
  const blueprint = createBlueprint(box, slot, UNMEASURED);
  // The name of a survey depends on the exact content.
  if (!blueprint.survey || shape.isUnique) (shape.blueprints ??= new Map()).set(slot, blueprint);
  countEntry();
  return blueprint;
}
