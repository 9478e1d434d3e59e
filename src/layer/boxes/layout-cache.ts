/** What layout has worked out about a box, and which changes leave that true. */
import { cacheFor } from '../cache.js';
import { hasSameAttributes } from '../document/commit.js';
import { isField } from '../document/tags.js';
import type { Shape } from '../hosts/shape.js';
import type { Template } from '../hosts/template.js';
import type { Intrinsic } from '../layout/content-sizes.js';
import type { Area } from '../layout/grid/placement.js';
import type { Computed } from '../style/compute.js';
import type { Sheet } from '../style/sheet.js';
import type { Values } from '../style/values.js';
import type { Box, Child } from './box.js';
import { getLevel, type Level } from './level.js';

/** Boxes that are the same to layout, down to their words, share one. It refers to no box and no node. */
export interface LayoutCache {
  level: Level | undefined;
  shape: Shape | undefined;
  /** The most that its intrinsic sizes can be. */
  bounds: Intrinsic | undefined;
  /** Those sizes, with the count of measured glyphs up to which they hold. */
  exact: { sizes: Intrinsic; holdsUntil: number } | undefined;
  /** Of a grid's items, by the counts of its explicit tracks. */
  areas: Record<string, readonly Area[]> | undefined;
  digest: number | undefined;
  words: number | undefined;
  /** The last that any of its boxes was laid out with. */
  template: Template | undefined;
}

export const createLayoutCache = (template?: Template): LayoutCache => ({
  level: undefined,
  shape: undefined,
  bounds: undefined,
  exact: undefined,
  areas: undefined,
  digest: undefined,
  words: undefined,
  template,
});

let looks = 0;

/** For what depends on the words deep inside a box. */
export function lookInside({ cache }: Box): LayoutCache {
  looks++;
  return cache;
}

/** If this has not grown during a layout, that layout holds for any words inside the children. */
export const countLooks = (): number => looks;

/** What a message reads is no reason to lay a box out again. */
export function withoutLooks(read: () => void): void {
  const before = looks;
  read();
  looks = before;
}

/** These styles are no part of the box's computed style, so nothing would show that they have changed. */
export const hasOtherStyles = ({ pseudo }: Sheet): boolean =>
  Boolean(
    pseudo.placeholder?.conditions.length ||
    pseudo.marker?.conditions.length ||
    pseudo.selection?.conditions.length,
  );

/** What two boxes need in common for either comparison. */
function hasSameFrame(a: Box, b: Box): boolean {
  const { scope, element } = a;
  return (
    a.tag === b.tag &&
    a.children.length === b.children.length &&
    a.anchors.length === b.anchors.length &&
    a.isStateful === b.isStateful &&
    a.isImmovable === b.isImmovable &&
    element.isCallers === b.element.isCallers &&
    scope.layout === b.scope.layout &&
    scope.hasDisplayClass === b.scope.hasDisplayClass &&
    scope.hasAutoHeight === b.scope.hasAutoHeight &&
    a.measured?.natural === b.measured?.natural &&
    // The gap for a foreign view, and the level of what cannot move, do not follow from the style.
    (!a.isImmovable || (!a.sheet.forOthers.children && getLevel(a) === getLevel(b))) &&
    (a.props === b.props ||
      (element.dataset !== undefined && b.element.dataset !== undefined) ||
      hasSameAttributes(a.props, b.props, isField(a.tag) ? 'value' : undefined))
  );
}

type Compare<Item> = (a: Item, b: Item) => boolean;

function compareChildren(
  { children }: { children: readonly Child[] },
  other: { children: readonly Child[] },
  boxes: Compare<Box>,
  texts: Compare<string>,
): boolean {
  for (let index = 0; index < children.length; index++) {
    const a = children[index]!;
    const b = other.children[index] as typeof a | undefined;
    if (a === b) continue;
    const isAlike =
      a.kind === 'box'
        ? b?.kind === 'box' && boxes(a, b)
        : a.kind === 'group'
          ? b?.kind === 'group' &&
            a.children.length === b.children.length &&
            compareChildren(a, b, boxes, texts)
          : a.kind === 'run'
            ? b?.kind === 'run' && texts(a.text, b.text)
            : b?.kind === 'foreign' &&
              !a.view === !b.view &&
              texts(a.text ?? a.view?.summary ?? '', b.text ?? b.view?.summary ?? '');
    if (!isAlike) return false;
  }
  return true;
}

const isSameText: Compare<string> = (a, b) => a === b;
const sharesCache: Compare<Box> = (a, b) => a.cache === b.cache;

/** Whether a new box can share the cache of an old one. Its children have to have been compared already. */
export function isSameToLayout(old: Box, box: Box): boolean {
  return (
    old.style === box.style &&
    old.sheet === box.sheet &&
    old.outer === box.outer &&
    old.element.dataset === box.element.dataset &&
    old.measured?.measurePasses === box.measured?.measurePasses &&
    !hasOtherStyles(box.sheet) &&
    hasSameFrame(old, box) &&
    compareChildren(old, box, sharesCache, isSameText) &&
    // The elements inside a foreign view are no children.
    old.below.length === box.below.length &&
    (!box.isImmovable || old.below.every((one, index) => sharesCache(one, box.below[index]!)))
  );
}

const PAINT = /^(opacity|boxShadow|outline|textDecoration|color)|Color$/;

const omitPaint = (values: Readonly<Values>): string =>
  Object.keys(values)
    .filter((key) => values[key] !== undefined && !PAINT.test(key))
    .sort()
    .reduce((text, key) => `${text}${key}:${values[key]};`, '');

export const describeGeometry = cacheFor(
  ({ values, inherited, isImplicitFlex, isAtomic }: Computed): string =>
    `${isImplicitFlex} ${isAtomic} ${omitPaint(values)} ${omitPaint(inherited.text)}`,
);

/** All but the words: whether there are any, and the white space that shapes the lines. */
const describeSpace = (text: string): string => text.replace(/\S(?:.*\S)?/g, 'x');

const hasSameSpace: Compare<string> = (a, b) => a === b || describeSpace(a) === describeSpace(b);

const describeSheet = ({ may, isStyled, hasClassName }: Sheet): string =>
  `${isStyled} ${hasClassName} ${Object.values(may)}`;

/** Whether two boxes differ only in their words and colours, which count only for a layout that has looked inside them. */
export function isAlikeOutside(old: Box, box: Box): boolean {
  if (old.cache === box.cache) return true;
  const isRestyled = old.style !== box.style || old.sheet !== box.sheet;
  return (
    hasSameFrame(old, box) &&
    (!isRestyled ||
      (old.outer.environment === box.outer.environment &&
        describeGeometry(old.style) === describeGeometry(box.style) &&
        describeSheet(old.sheet) === describeSheet(box.sheet) &&
        getLevel(old) === getLevel(box))) &&
    compareChildren(old, box, isAlikeOutside, hasSameSpace)
  );
}
