/** All that layout decides for a box under some constraints. It is worked out once for all boxes of a shape. */
import { hasKnownContent, type Box, type Child } from '../boxes/box.js';
import { getFieldStyle } from '../controls/field.js';
import { getKind, isDrawnByWidgets, isField, isReplaced } from '../document/tags.js';
import { place } from '../layout/place.js';
import { layOutContent } from '../layout/content.js';
import type { Axes } from '../layout/scroll.js';
import {
  toFragment,
  type Measured,
  Layout,
  Constraints,
  MeasurePass,
  Used,
} from '../layout/constraints.js';
import { glyphs, type Font } from '../layout/text-width.js';
import type { Targets } from '../motion/targets.js';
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
import type { Scrolling } from '../scrolling/scroller.js';
import { countLooks } from '../boxes/layout-cache.js';
import { getLevel } from '../boxes/level.js';
import { memoize } from '../cache.js';
import { LEAST_FONT_SIZE } from '../../native/font-scale.js';

export interface Template {
  /** What it was worked out under. Absent from that of a placeholder. */
  constraints?: Constraints;
  measured?: Measured;
  /** The box's used values, which a transition follows. */
  values: Values;
  /** Of its host, with the style. */
  props: HostProps & { style: HostStyle };
  items: readonly Item[];
  /** The texts of its children, where it is right for those alone. */
  texts?: readonly (string | undefined)[];
  /** It depends on more of its words than their lengths, so it holds only for boxes with the same. */
  readsWords?: boolean;
  isText: boolean;
  isNestedText?: boolean;
  isPlaceholder?: boolean;
  /** Each child that is no text stands right in the host, in the order of the document. */
  isInOrder?: boolean;
  /** Its styles may move, or its text's colour. */
  mayMove: boolean;
  /** Its width comes from its content. */
  isFitted?: boolean;
  /** Its layout depends on its height, which may change with anything on the screen. */
  followsHeight?: boolean;
  /** It may not hold for other words or colours inside its children. */
  looksInside: boolean;
  /** Its host depends on more than its own style, props and state. */
  isWidget: boolean;
  isSticky?: boolean;
  /** Something depends on its size, or it on its font. */
  needsMeasuring?: boolean;
  needsOwnSize?: boolean;
  widthRange?: Used['widthRange'];
  needsContainerSize?: boolean;
  /** It has gone by the widths of glyphs that are not measured yet. */
  lacksGlyphs?: boolean;
  /** The font whose baseline it depends on, and what was known of that. */
  strutFont?: Font;
  drop?: number;
  measurePass?: MeasurePass;
  scrolling?: Scrolling;
  /** Set once a transition has asked. */
  targets?: Targets;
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

const isInline = (child: Child): boolean =>
  child.kind !== 'run' && /text|atom/.test(getLevel(child));

/** How a line is made up depends on the words and the paint of the boxes in it. */
const holdsLines = ({ style, children }: Box): boolean =>
  style.inner === 'flow' && children.some(isInline);

function followsHeight({ style }: Box, { height, values }: Used, { isAsked }: Measured): boolean {
  if (!height || typeof values.height === 'number') return false;
  return Boolean(
    isAsked ||
    style.values.aspectRatio ||
    values.containerType === 'size' ||
    (style.inner === 'grid' && height === 'definite'),
  );
}

export function createTemplate(
  box: Box,
  constraints: Constraints,
  given: Measured | undefined,
  axes: Axes | undefined,
): Template {
  const measured = given ?? UNMEASURED;
  const looks = countLooks();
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
  if (box.props.dir || tag === 'bdi' || inherited.text.direction !== outer.text.direction)
    style.direction = inherited.text.direction;
  if (kind === 'image') style.objectFit ??= 'fill';
  if (kind === 'text' && !hasKnownContent(box)) Object.assign(style, getTextStyle(inherited));

  const { items, isLiteral } = toItems(tag === 'br' ? ['\n'] : layout.fragments, box);
  const isWidget = isWidgetBox(box);
  const isSticky = box.style.values.position === 'sticky' && !sheet.isStyled;
  const lacksGlyphs = used.needsTextWidth && glyphs.wanted.size > 0;
  return {
    constraints,
    measured: given,
    values,
    props: Object.assign({ style }, asText?.props, getTouchProps(box, isText)),
    items,
    texts: isLiteral
      ? box.children.map((child) => (child.kind === 'run' ? child.text : undefined))
      : undefined,
    readsWords: Boolean(used.needsTextWidth || used.readsInnerText || layout.measurePass),
    isText,
    mayMove: sheet.may.move || inherited.text.colorTransition !== undefined,
    isFitted: used.isFitted,
    followsHeight: followsHeight(box, used, measured),
    looksInside: countLooks() > looks || isWidget || holdsLines(box),
    isNestedText: isText && isInText,
    isInOrder: isInOrder(items, box),
    isWidget,
    isSticky,
    needsMeasuring: Boolean(
      used.needsOwnSize ||
      used.widthRange ||
      lacksGlyphs ||
      used.strutFont ||
      constraints.isMeasured ||
      values.containerType,
    ),
    needsOwnSize: used.needsOwnSize,
    widthRange: used.widthRange,
    needsContainerSize: used.needsContainerSize,
    lacksGlyphs,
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
    mayMove: false,
    looksInside: true,
    scrolling: axes && { axes, enabled: axes },
  };
}
