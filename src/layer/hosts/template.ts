/** All that layout decides for a box under some constraints. It is worked out once for all boxes of a shape. */
import { hasKnownContent, type Box, type Child } from '../boxes/box.js';
import { getFieldStyle } from '../controls/field.js';
import { getKind, isDrawnByWidgets, isField, isReplaced, TAGS } from '../document/tags.js';
import { getIntrinsic } from '../layout/intrinsic.js';
import { place } from '../layout/place.js';
import { layOutContent } from '../layout/content.js';
import type { Axes } from '../layout/scroll.js';
import {
  toFragment,
  type Measured,
  Layout,
  Constraints,
  MeasurePass,
} from '../layout/constraints.js';
import { measuredGlyphs, type Font } from '../layout/text-width.js';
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
import { isInOrder, toItems, type Item } from './template-items.js';
import type { Scrolling } from './scroller.js';
import { countEntry, getShape } from './shape.js';
import { isEqual, memoize } from '../cache.js';
import { getDigest } from '../layout/digest.js';
import { LEAST_FONT_SIZE } from '../../native/font-scale.js';

declare module './shape.js' {
  interface Shape {
    templates?: Map<Constraints, Template>;
  }
}

export interface Template {
  /** The box's used values, which a transition follows. */
  values: Values;
  /** Of its host, with the style. */
  props: HostProps & { style: HostStyle };
  items: readonly Item[];
  /** The texts of its children, where it is right for those alone. */
  texts?: readonly (string | undefined)[];
  /** Of all its content, where it is right for that alone. */
  digest?: number;
  isText: boolean;
  isNestedText?: boolean;
  isPlaceholder?: boolean;
  /** Each child that is no text stands right in the host, in the order of the document. */
  isInOrder?: boolean;
  /** Another one, which is known to give the same host. */
  twin?: Template;
  /** Its styles may move, or its text's colour. */
  moves: boolean;
  /** Its host depends on more than its own style, props and state. */
  isWidget: boolean;
  /** Neither its tag nor its style asks for more than a `View` or a `Text` with these props. */
  isPlain?: boolean;
  isSticky?: boolean;
  /** Something depends on its size, or it on its font. */
  needsMeasuring?: boolean;
  needsOwnSize?: boolean;
  needsSizeBelow?: number;
  needsContainerSize?: boolean;
  needsTextWidth?: boolean;
  /** Where it does, those for other boxes of its shape, by the widths of their content. */
  byWidths?: Map<string, Template>;
  /** The font whose baseline it depends on, and what was known of that. */
  strutFont?: Font;
  drop?: number;
  measurePass?: MeasurePass;
  scrolling?: Scrolling;
  /** Set once it has had to be ready for a transition. */
  getTargets?: () => Targets;
}

const UNMEASURED: Measured = {};

const NO_CONTENT: Layout = { container: {}, fragments: [] };

const IN_SVG: Constraints = { mode: 'foreign' };

/** Inside an `svg` nothing is laid out, and only text holds text. */
function listShapes({ tag, children }: Box): Layout {
  const fragments = children.flatMap((child) =>
    child.kind !== 'run' ? toFragment(child, IN_SVG) : /^t(ext|span)/.test(tag) ? child.text : [],
  );
  return { container: {}, fragments };
}

const isWidgetTag = memoize(
  (tag) => isDrawnByWidgets(tag) || /image|field|shape/.test(getKind(tag)),
);

const isWidgetBox = ({ tag, element }: Box): boolean => element.isCallers || isWidgetTag(tag);

const scrolls = (overflow: unknown): boolean => overflow === 'auto' || overflow === 'scroll';

export function createTemplate(
  box: Box,
  constraints: Constraints,
  measured: Measured,
  axes?: Axes,
): Template {
  const { tag, sheet, outer } = box;
  const { inherited } = box.style;
  const kind = getKind(tag);
  const used = place(box, constraints, measured);
  const layout =
    isReplaced(tag) || sheet.isStyled || (kind === 'shape' && /Gradient$|^(title|desc)$/.test(tag))
      ? NO_CONTENT
      : kind === 'shape' || tag === 'svg'
        ? listShapes(box)
        : layOutContent({ box, used, constraints, measured }, axes);
  const isInText = constraints.mode === 'text';
  const isText =
    layout.isText || tag === 'br' || (isInText && kind === 'text' && layout.fragments.length === 0);

  const { container } = layout;
  const { values } = used;
  if (layout.own) Object.assign(values, layout.own);
  for (let index = 0; index < CONTAINER_KEYS.length; index++) {
    const key = CONTAINER_KEYS[index]!;
    if (values[key] !== container[key]) values[key] = container[key];
  }
  const { backgroundColor, opacity } = values;
  const asText = isText ? drawAsText(box, used, constraints) : undefined;
  const style = toBoxStyle(
    isText && isInText ? { backgroundColor, opacity } : values,
    outer.text.direction === 'rtl',
  );
  const textStyle = isField(tag) ? getFieldStyle(box, used) : asText?.style;
  if (textStyle) Object.assign(style, textStyle);
  if (box.props.dir || inherited.text.direction !== outer.text.direction)
    style.direction = inherited.text.direction;
  if (kind === 'image') style.objectFit ??= 'fill';
  if (kind === 'text' && !hasKnownContent(box)) Object.assign(style, getTextStyle(inherited));

  const { items, isLiteral } = toItems(tag === 'br' ? ['\n'] : layout.fragments, box);
  const moves = sheet.may.move || (isText && inherited.text.colorTransition !== undefined);
  const isWidget = isWidgetBox(box);
  const isSticky = box.style.values.position === 'sticky' && !sheet.isStyled;
  return {
    values,
    props: Object.assign({ style }, asText?.props, getTouchProps(box, isText)),
    items,
    texts: isLiteral
      ? box.children.map((child) => (child.kind === 'run' ? child.text : undefined))
      : undefined,
    digest: layout.measurePass || used.holdsInnerText ? getDigest(box) : undefined,
    isText,
    moves,
    isNestedText: isText && isInText,
    isInOrder: isInOrder(items, box),
    isWidget,
    isSticky,
    isPlain: !(moves || isSticky || axes || used.needsContainerSize || isWidget || TAGS[tag]?.role),
    needsMeasuring: Boolean(
      used.needsOwnSize ||
      used.needsSizeBelow ||
      used.needsTextWidth ||
      used.strutFont ||
      constraints.isMeasured ||
      values.containerType,
    ),
    needsOwnSize: used.needsOwnSize,
    needsSizeBelow: used.needsSizeBelow,
    needsContainerSize: used.needsContainerSize,
    needsTextWidth: used.needsTextWidth,
    strutFont: used.strutFont,
    drop: used.strutFont?.drop,
    measurePass: layout.measurePass,
    scrolling: axes && {
      axes,
      contentWidth: container.width,
      enabled: {
        // On Android, one with nothing to scroll to would still take a swipe from what is inside it.
        x: scrolls(values.overflowX) && !(axes.y && container.width === '100%'),
        y: scrolls(values.overflowY),
      },
    },
  };
}

/** Whether two templates for one style differ in nothing but what is inside the host. */
export function giveSameHost(a: Template, b: Template): boolean {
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

function hasTexts({ children }: Box, texts: NonNullable<Template['texts']>): boolean {
  return children.every((child, index) => child.kind !== 'run' || child.text === texts[index]);
}

/** To half a point. */
function describeWidth(child: Child): string {
  if (child.kind !== 'box') return '';
  const { minContent, maxContent, isEstimate } = getIntrinsic(child);
  return isEstimate ? 'estimate' : `${Math.ceil(2 * minContent)} ${Math.ceil(2 * maxContent)}`;
}

const describeWidths = (box: Box): string =>
  `${describeWidth(box)},${box.children.map(describeWidth)}`;

const suits = (box: Box, known: Template | undefined): known is Template =>
  known !== undefined &&
  known.drop === known.strutFont?.drop &&
  (!known.texts || hasTexts(box, known.texts)) &&
  (known.digest === undefined || known.digest === getDigest(box));

/** For a box that has not been measured, and does not scroll. */
export function getTemplate(box: Box, constraints: Constraints): Template {
  const shape = getShape(box);
  const first = shape.templates?.get(constraints);
  // A shape knows only the lengths of its texts.
  const widths = first?.needsTextWidth && measuredGlyphs.count > 0 && describeWidths(box);
  const known = widths ? first.byWidths?.get(widths) : first;
  if (suits(box, known)) return known;
  const template = createTemplate(box, constraints, UNMEASURED);
  countEntry();
  if (widths) (first.byWidths ??= new Map()).set(widths, template);
  else (shape.templates ??= new Map()).set(constraints, template);
  return template;
}

/** A nested `Text` is drawn whatever its display. */
const UNSEEN_TEXT = { fontSize: LEAST_FONT_SIZE, color: 'transparent' };
const UNSEEN_VIEW = { display: 'none' };

/** For the same host as the box's own, with nothing to see. */
export function getPlaceholder(box: Box, axes: Axes | undefined): Template {
  const { isText = false } = box.node;
  return {
    isWidget: isWidgetBox(box),
    isPlaceholder: true,
    values: {},
    props: { style: isText ? UNSEEN_TEXT : UNSEEN_VIEW },
    items: [],
    isText,
    moves: false,
    scrolling: axes && { axes, enabled: axes },
  };
}
