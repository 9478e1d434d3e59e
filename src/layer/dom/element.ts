/** The part of the DOM's `HTMLElement` that a phone can give. */
import { click } from '../controls/activation.js';
import { NODE, type Exposed } from '../document/exposed.js';
import { isConnected, type Element, type ElementNode } from '../document/node.js';
import { findClosest, getAncestor, listChildren, readText } from '../document/traversal.js';
import { dispatch, getDomElement } from '../events/dispatch.js';
import { blur, focus } from '../events/focus.js';
import { getHost } from '../hosts/record.js';
import { getCaptor, setCaptor } from '../input/touch.js';
import { lazy } from '../lazy.js';
import { getOrigin, measureInWindow, measureLayout, NOWHERE } from '../scrolling/geometry.js';
import {
  getRange,
  getScroller,
  getScrollHost,
  isReversed,
  measureScroller,
  scrollIntoView,
  scrollTo,
  type Alignment,
  type Axis,
} from '../scrolling/offset.js';
import { readAttribute } from '../selectors/attributes.js';

const loadPopover = lazy(
  () => require('../overlays/popover.js') as typeof import('../overlays/popover.js'),
);
const loadQuery = lazy(() => require('./query.js') as typeof import('./query.js'));

interface ScrollOptions {
  top?: number;
  left?: number;
  behavior?: string;
  block?: Alignment;
  inline?: Alignment;
  /** As a `ScrollView` takes them. */
  x?: number;
  y?: number;
  animated?: boolean;
}

export const exposeOrNull = (element: Element | undefined): object | null =>
  element ? getDomElement(element.node) : null;

/** Under React Strict DOM's `ViewportProvider`, lengths are given in the viewport's scale. */
const getScale = ({ element }: ElementNode): number => element.box!.outer.environment.viewportScale;

/** CSS counts a reversed column from its end. */
const getZero = (node: ElementNode, axis: Axis): number =>
  axis === 'y' && isReversed(node) ? getRange(node, axis) : 0;

const readOffset = (node: ElementNode, axis: Axis): number =>
  getScrollHost(node, axis) ? (getScroller(node)[axis] - getZero(node, axis)) / getScale(node) : 0;

function setOffset(
  node: ElementNode,
  axis: Axis,
  offset: number | undefined,
  isSmooth: boolean,
): void {
  if (offset !== undefined)
    scrollTo(node, axis, offset * getScale(node) + getZero(node, axis), isSmooth);
}

const toLength = (node: ElementNode, length: number): number => Math.round(length / getScale(node));

const readOptions = (first: ScrollOptions | number = {}, top?: number): ScrollOptions =>
  typeof first === 'number' ? { left: first, top } : first;

export class DomElement {
  declare readonly [NODE]: ElementNode;

  get tagName(): string {
    return this[NODE].element.tag.toUpperCase();
  }
  get nodeName(): string {
    return this.tagName;
  }
  get id(): unknown {
    return this[NODE].element.props.id ?? '';
  }
  get name(): unknown {
    return this[NODE].element.props.name ?? '';
  }
  get textContent(): string {
    return readText(this[NODE].element);
  }
  get isConnected(): boolean {
    return isConnected(this[NODE]);
  }
  get dataset(): Record<string, string> {
    const names = Object.keys(this[NODE].element.props).filter(
      (name) => name.startsWith('data-') && this.hasAttribute(name),
    );
    const toKey = (name: string): string =>
      name.slice(5).replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
    return Object.fromEntries(names.map((name) => [toKey(name), this.getAttribute(name)!]));
  }
  getAttribute(name: string): string | null {
    return readAttribute(this[NODE].element, name) ?? null;
  }
  hasAttribute(name: string): boolean {
    return this.getAttribute(name) !== null;
  }

  get parentElement(): object | null {
    const parent = getAncestor(this[NODE].element);
    return exposeOrNull(parent?.tag === 'page' ? undefined : parent);
  }
  get children(): object[] {
    return listChildren(this[NODE].element).flatMap(({ tag, node }) =>
      tag ? getDomElement(node) : [],
    );
  }
  contains(other: Partial<Exposed> | null | undefined): boolean {
    return findClosest(other?.[NODE]?.element, ({ node }) => node === this[NODE]) !== undefined;
  }
  matches(selector: string): boolean {
    return loadQuery().readSelector(selector)(this[NODE].element);
  }
  closest(selector: string): object | null {
    return exposeOrNull(findClosest(this[NODE].element, loadQuery().readSelector(selector)));
  }
  querySelectorAll(selector: string): object[] {
    return loadQuery()
      .selectAll(this[NODE].element, selector)
      .map(({ node }) => getDomElement(node));
  }
  querySelector(selector: string): object | null {
    return this.querySelectorAll(selector)[0] ?? null;
  }

  addEventListener(type: string, listener: (event: object) => void): void {
    ((getHost(this[NODE]).listeners ??= {})[type] ??= new Set()).add(listener);
  }
  removeEventListener(type: string, listener: (event: object) => void): void {
    this[NODE].host?.listeners?.[type]?.delete(listener);
  }
  /** For the events whose handler is named by one word, such as `change`. */
  dispatchEvent({ type }: { type: string }): boolean {
    return !dispatch(this[NODE], type[0]!.toUpperCase() + type.slice(1)).defaultPrevented;
  }
  getAnimations(): { animationName: string }[] {
    const { animation, outer } = this[NODE].element.box!.style;
    return animation && outer !== 'none' ? [{ animationName: animation.name }] : [];
  }

  focus(options?: { preventScroll?: boolean }): void {
    focus(this[NODE]);
    if (!options?.preventScroll) scrollIntoView(this[NODE], { y: 'nearest', x: 'nearest' }, false);
  }
  blur(): void {
    blur(this[NODE]);
  }
  click(): void {
    click(this[NODE]);
  }
  setPointerCapture(): void {
    setCaptor(this[NODE]);
  }
  hasPointerCapture(): boolean {
    return getCaptor() === this[NODE];
  }
  releasePointerCapture(): void {
    if (this.hasPointerCapture()) setCaptor(undefined);
  }

  showPopover(options?: { source?: Exposed }): void {
    loadPopover().togglePopover(this[NODE], true, options?.source?.[NODE]);
  }
  hidePopover(): void {
    loadPopover().togglePopover(this[NODE], false);
  }
  togglePopover(options?: boolean | { force?: boolean; source?: Exposed }): boolean {
    const { force, source } = typeof options === 'boolean' ? { force: options } : (options ?? {});
    return loadPopover().togglePopover(this[NODE], force, source?.[NODE]);
  }

  getBoundingClientRect(): object {
    const node = this[NODE];
    const scale = getScale(node);
    const own = measureInWindow(node.host?.instance);
    const origin = own ? getOrigin(node) : NOWHERE;
    const rect = own ?? NOWHERE;
    const [x, y] = [(rect.x - origin.x) / scale, (rect.y - origin.y) / scale];
    const [width, height] = [rect.width / scale, rect.height / scale];
    return { x, y, width, height, left: x, top: y, right: x + width, bottom: y + height };
  }
  get offsetWidth(): number {
    const host = this[NODE].host?.instance;
    return toLength(this[NODE], measureLayout(host, host)?.width ?? 0);
  }
  get offsetHeight(): number {
    const host = this[NODE].host?.instance;
    return toLength(this[NODE], measureLayout(host, host)?.height ?? 0);
  }
  get clientWidth(): number {
    return toLength(this[NODE], measureScroller(this[NODE], 'x').client.width);
  }
  get clientHeight(): number {
    return toLength(this[NODE], measureScroller(this[NODE], 'y').client.height);
  }
  get scrollWidth(): number {
    return toLength(this[NODE], measureScroller(this[NODE], 'x').content.width);
  }
  get scrollHeight(): number {
    return toLength(this[NODE], measureScroller(this[NODE], 'y').content.height);
  }

  get scrollTop(): number {
    return readOffset(this[NODE], 'y');
  }
  set scrollTop(top: number) {
    setOffset(this[NODE], 'y', top, false);
  }
  get scrollLeft(): number {
    return readOffset(this[NODE], 'x');
  }
  set scrollLeft(left: number) {
    setOffset(this[NODE], 'x', left, false);
  }
  scrollTo(first?: ScrollOptions | number, second?: number): void {
    const {
      top,
      left,
      x,
      y,
      behavior,
      animated = (x ?? y) !== undefined,
    } = readOptions(first, second);
    setOffset(this[NODE], 'x', left ?? x, animated || behavior === 'smooth');
    setOffset(this[NODE], 'y', top ?? y, animated || behavior === 'smooth');
  }
  scrollBy(first?: ScrollOptions | number, second?: number): void {
    const { top, left, behavior } = readOptions(first, second);
    this.scrollTo({
      top: top ? this.scrollTop + top : undefined,
      left: left ? this.scrollLeft + left : undefined,
      behavior,
    });
  }
  scrollIntoView(options: ScrollOptions | boolean = true): void {
    const given: ScrollOptions =
      typeof options === 'object' ? options : { block: options ? 'start' : 'end' };
    const { block = 'start', inline = 'nearest', behavior } = given;
    scrollIntoView(this[NODE], { y: block, x: inline }, behavior === 'smooth');
  }
}
