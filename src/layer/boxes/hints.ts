/** HTML, section 15: what a browser adds to an element's style because of its attributes or its parent. */
import { cacheFor, remember } from '../cache.js';
import type { Element } from '../document/node.js';
import { isField, WIDGETS } from '../document/tags.js';
import { readText } from '../document/traversal.js';
import { loadBidi, RIGHT_TO_LEFT } from '../layout/runs.js';
import { listOwnKeys, type Computed } from '../style/compute.js';
import { derive } from '../style/inherited.js';
import type { Scope } from '../style/scope.js';
import {
  getInset,
  getInsets,
  hasPercent,
  isAuto,
  points,
  SIDES,
  type Values,
} from '../style/values.js';

const getVariants = cacheFor<Computed, Map<string, Computed>>(() => new Map());

/** The same changes give the same object. */
function amend(style: Computed, values: Values, text: Values = {}): Computed {
  return remember(getVariants(style), JSON.stringify([values, Object.keys(values), text]), () => ({
    ...style,
    ...(values.display === 'none' && { outer: 'none' }),
    values: { ...style.values, ...values },
    inherited: derive(style.inherited, text),
  }));
}

/** Chromium's content boxes, in pixels. */
const SIZES: Readonly<Record<string, readonly [number, number]>> = {
  audio: [300, 54],
  checkbox: [13, 13],
  color: [50, 27],
  meter: [80, 16],
  progress: [160, 16],
  radio: [13, 13],
  range: [129, 16],
};

/** CSS 2, section 10.3.2. */
const DEFAULT_SIZE = [300, 150] as const;

const UNPAINTED: Values = Object.fromEntries([
  ['backgroundColor'],
  ...SIDES.flatMap((side) => [[`padding${side}`], [`border${side}Width`]]),
]);

function sizeControl(style: Computed, tag: string, { layout }: Scope): Computed {
  const { values, inherited } = style;
  const isTick = tag === 'checkbox' || tag === 'radio';
  if (isTick && values.appearance === 'none') return style;
  const insets = getInsets(isTick ? {} : values);
  const [width, height] = SIZES[tag]!.map((one) => one * inherited.environment.viewportScale);
  return amend(style, {
    ...(isTick && {
      ...UNPAINTED,
      minWidth: values.minWidth ?? Math.min(width!, points(values.width) || Infinity),
    }),
    ...(isAuto(values.width) && { width: width! + insets.width }),
    // A row may stretch it.
    ...(isAuto(values.height) && {
      [isTick && layout === 'flex' ? 'minHeight' : 'height']: height! + insets.height,
    }),
  });
}

function readLength(
  attribute: unknown,
  { text, environment }: Computed['inherited'],
): number | string | undefined {
  const [, amount, unit] = /^([\d.]+)(px|r?em|%)?$/.exec(`${attribute}`) ?? [];
  if (unit === '%') return `${attribute}`;
  const scale = unit?.endsWith('em')
    ? (unit === 'em' ? text.fontSize : 16) * environment.fontScale
    : environment.viewportScale;
  return amount ? +amount * scale : undefined;
}

/** Of an `svg`, a video or a frame: its attributes give it a size and a ratio, unless a class does. */
function sizeMedia(style: Computed, { tag, props, isStyled }: Element): Computed {
  const { values, inherited } = style;
  const stated = [props.width ?? props.size, props.height ?? props.size].map((one) =>
    readLength(one, inherited),
  );
  let [width, height] = [values.width ?? stated[0], values.height ?? stated[1]];
  if (isStyled) return stated.includes(undefined) ? style : amend(style, { width, height });
  const [, , boxWidth, boxHeight] = `${props.viewBox}`
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const natural = points(stated[0]) / points(stated[1]);
  const ratio =
    points(values.aspectRatio) ||
    (natural > 0 && natural < Infinity && tag !== 'iframe' ? natural : boxWidth! / boxHeight!);
  const insets = getInsets(values);
  if (!ratio) {
    if (isAuto(width)) width = points(stated[0]) || DEFAULT_SIZE[0];
    if (isAuto(height)) height = points(stated[1]) || DEFAULT_SIZE[1];
  } else if (isAuto(width) && typeof height === 'number')
    width = (height - insets.height) * ratio + insets.width;
  else if (isAuto(height) && typeof width === 'number' && values.maxWidth === undefined)
    height = (width - insets.width) / ratio + insets.height;
  else if (isAuto(width) && isAuto(height)) width = stated[0] ?? '100%';
  // A height in percent is `auto` where the parent has none.
  const needsRatio = isAuto(width) || isAuto(height) || hasPercent(height);
  return amend(style, { width, height, aspectRatio: (needsRatio && ratio) || undefined });
}

/** Section 15.3.12: a legend stands on the top edge of its fieldset, as wide as its text, and is none of its items. */
function placeLegend(style: Computed, fieldset: Computed): Computed {
  const { values } = style;
  if (style.isOutOfFlow) return style;
  const below =
    points(fieldset.values.paddingTop) -
    (fieldset.inner === 'flow' ? 0 : points(fieldset.values.rowGap));
  return amend(style, {
    width: values.width ?? 'fit-content',
    marginTop: -getInset(fieldset.values, 'Top'),
    marginBottom: points(values.marginBottom) + below,
    gridColumnStart: 1,
    gridColumnEnd: -1,
  });
}

/** Whether its direction is that of its text. */
export const followsText = ({ tag, props }: Element): boolean =>
  props.dir === 'auto' || (tag === 'bdi' && props.dir == null);

const hasOwnDirection = (element: Element): boolean =>
  element.props.dir != null || element.tag === 'bdi' || isField(element.tag);

/** Section 3.2.6.4: what `dir` says. Without a letter to go by, `auto` is left to right. */
export function findOwnDirection(element: Element): string | undefined {
  const { tag, props } = element;
  if (!followsText(element))
    return props.dir === 'ltr' || props.dir === 'rtl' ? props.dir : undefined;
  const text = isField(tag)
    ? `${props.value ?? props.defaultValue ?? ''}`
    : readText(element, hasOwnDirection);
  return (RIGHT_TO_LEFT.test(text) && loadBidi().findDirection(text)) || 'ltr';
}

/** `tag` is that of the box. */
export function addHints(style: Computed, element: Element, tag: string, scope: Scope): Computed {
  if (element.isStyled && scope.details !== 'closed')
    return tag === 'svg' ? sizeMedia(style, element) : style;
  const isHidden = tag === 'input' && element.props.type === 'hidden';
  if (isHidden || (scope.details === 'closed' && tag !== 'summary'))
    return amend(style, { display: 'none' });
  if (scope.details === 'open' && style.inherited.text.listStyleType === 'disclosure-closed')
    return amend(style, {}, { listStyleType: 'disclosure-open' });
  if (tag === 'legend' && scope.fieldset) return placeLegend(style, scope.fieldset);
  if (tag === 'button' && element.tag === 'input' && !listOwnKeys(style).includes('textAlign'))
    return amend(style, {}, { textAlign: 'center' });
  if (!WIDGETS.has(tag) || tag === 'file') return style;
  if (tag === 'select')
    return style.values.appearance === 'none' ? style : amend(style, {}, { lineHeight: 'normal' });
  return tag in SIZES ? sizeControl(style, tag, scope) : sizeMedia(style, element);
}
