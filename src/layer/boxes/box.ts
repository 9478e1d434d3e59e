/** The box tree of CSS Display 3. A new style or new content gives a new box. Only a child that layout cannot tell from the last is replaced in its parent. */
import type {
  Element,
  ElementNode,
  ForeignView,
  Outlet,
  OutletNode,
  State,
} from '../document/node.js';
import { isPopover } from '../document/state.js';
import type { Drawing } from '../hosts/drawing.js';
import type { Measured } from '../layout/constraints.js';
import type { Props } from '../platform/rsd.js';
import type { Computed } from '../style/compute.js';
import type { Inherited } from '../style/inherited.js';
import type { Scope } from '../style/scope.js';
import type { Sheet } from '../style/sheet.js';
import { clips, type Side, type Values } from '../style/values.js';
import type { LayoutCache } from './layout-cache.js';
import type { Segment } from './level.js';

export interface Box {
  kind: 'box';
  key: string;
  element: Element;
  node: ElementNode;
  tag: string;
  props: Props;
  /** Those of its node, as they were when it was built. */
  state: State;
  measured: Measured | undefined;
  sheet: Sheet;
  /** What it was built in, and what its children are. */
  scope: Scope;
  inner: Scope | undefined;
  /** What its parent hands down. */
  outer: Inherited;
  style: Computed;
  /** As layout sees them. */
  children: readonly Child[];
  /** The boxes of all elements next below it, also of those inside a foreign view. */
  below: readonly Box[];
  /** Its children that are components, or hold any. */
  anchors: readonly Anchor[];
  /** It has a field or a scroller inside, which would lose state if React mounted its host anew. */
  isStateful: boolean;
  /** It has a foreign view or a bare string inside, so no other element can draw it in its place. */
  isImmovable: boolean;
  /** It, or a box inside it, is painted out of the document's order. */
  isLayered: boolean;
  /** Its style, or one inside it, depends on other elements. */
  isRelational: boolean;
  cache: LayoutCache;
  /** Its children as blocks and lines, once layout has asked. */
  segments: Segment[] | undefined;
  /** As it was last drawn by its own outermost element, and as a copy by another. */
  drawn: Drawing | undefined;
  copied: Drawing | undefined;
}

/** Text, with its white space collapsed. */
export interface Run {
  kind: 'run';
  key: string;
  text: string;
}

/** What React draws by itself: a foreign view, a bare string, or whatever a component is about to draw. */
export interface Foreign {
  kind: 'foreign';
  key: string;
  outlet: OutletNode;
  /** Of a bare string. */
  text?: string;
  view?: ForeignView;
}

/** Children that have to stay together in one `Text`, whose key this has. Layout takes them for one stretch of text. */
export interface TextGroup {
  kind: 'group';
  key: string;
  children: readonly (Box | Run | Foreign)[];
}

export type Child = Box | Run | Foreign | TextGroup;

/** A child whose place among React's elements must not change, or a component would be mounted anew. */
export interface Anchor {
  source: Outlet | Box;
  /** The key of the `Text` that it stands in. Empty, if it stands right in its parent's view. */
  textKey: string;
  /** The children of the box that come from it. */
  members: readonly (Box | Foreign)[];
  /** How many of the box's children come before them. */
  index: number;
}

export const holdsComponents = ({ anchors }: Box): boolean => anchors.length > 0;

export function isBox(child: Child | undefined): child is Box {
  return child?.kind === 'box';
}

const NO_VALUES: Values = {};

/** What the parent knows of a child's style. */
export function getValues(child: Child): Readonly<Values> {
  return child.kind === 'box' ? child.style.values : NO_VALUES;
}

/** The side at which a box's lines start, and the one at which they end. */
export const getStart = ({ style }: Box): Side =>
  style.inherited.text.direction === 'rtl' ? 'Right' : 'Left';
export const getEnd = (box: Box): Side => (getStart(box) === 'Left' ? 'Right' : 'Left');

/** Its content does not hold it open as an item. A `textarea` scrolls and an image does not, whatever their styles say. */
export const isScrollContainer = ({ tag, style }: Box): boolean =>
  tag === 'textarea' || (tag !== 'img' && clips(style.values));

export function isInFlow(child: Child): boolean {
  return child.kind !== 'box' || (child.style.outer !== 'none' && !child.style.isOutOfFlow);
}

export function isBlankRun(child: Child | undefined): boolean {
  return child?.kind === 'run' && /^ *$/.test(child.text);
}

/** The children that take up room. */
export function listItems(box: Box): Child[] {
  return box.children.filter((child) => isInFlow(child) && !isBlankRun(child));
}

export const describeTag = ({ tag, sheet }: Pick<Box, 'tag' | 'sheet'>): string =>
  sheet.hasClassName ? `<${tag}>` : `<html.${tag}>`;

/** Names an element in a message. */
export function describeBox(box: Pick<Box, 'tag' | 'sheet'>): string {
  const { tag, sheet } = box;
  if (tag === 'page') return '<Page>';
  const classes = sheet.classes.join(' ');
  return `${sheet.isStyled ? 'a styled() component' : describeTag(box)}${classes && ` with "${classes.length > 120 ? `${classes.slice(0, 120)}…` : classes}"`}`;
}

/** The class that sets a property, for a message. Nothing, where it comes from a default or another style. */
export function findClass({ sheet }: Box, key: string): string | undefined {
  return sheet.rules.findLast(({ declarations }) => key in declarations)?.entry?.name;
}

/** Whether a child has to stay in the host that it is in. */
export function holdsState(child: Child): boolean {
  return isBox(child) ? child.isStateful : child.kind !== 'run';
}

/** Whether React would lose anything by mounting the box's host anew. */
export const hasStateInside = (box: Box): boolean => box.isStateful || holdsComponents(box);

/** Whether layout can see what is inside a box. */
export const hasKnownContent = ({ element }: Box): boolean => !element.isCallers;

/** Whether a stacking context around its content would change what is on top. */
export const holdsLayers = ({ below }: Box): boolean => below.some(({ isLayered }) => isLayered);

/** Whether it is drawn apart from its place, over its viewport. */
export function isHoisted({ style: { values }, node, scope, element }: Box): boolean {
  if (values.position !== 'fixed' || element.isCallers) return false;
  if (node.state.layer || isPopover(element) || element.tag === 'overlay') return true;
  // What stands on the bottom edge may have to be lifted over the keyboard.
  return scope.containsFixed
    ? scope.containsFixed === 'wrongly'
    : values.bottom !== undefined && values.top === undefined;
}
