/** Paints laid-out hosts as absolute boxes. */
import { Edge } from 'yoga-layout/load';
import { toCss } from '../../native/to-css.js';
import type { Host, HostEvent } from './host.js';
import type { Laid } from './layout.js';
import { createLines, DEFAULT_TEXT, measureLines, setFont, type TextScope } from './text.js';

const PAINTED =
  /^(background-|border-.*-(color|radius)$|box-shadow|opacity|transform|filter|outline|object-fit|mix-blend)/;

const EDGES = { top: Edge.Top, right: Edge.Right, bottom: Edge.Bottom, left: Edge.Left };

function createElement({ type, props }: Host): HTMLElement {
  if (type === 'Image') return Object.assign(new Image(), { src: props.src });
  if (type === 'Svg') return document.createElementNS('http://www.w3.org/2000/svg', 'svg') as never;
  if (type !== 'TextInput') return document.createElement('div');
  return Object.assign(document.createElement(props.multiline ? 'textarea' : 'input'), {
    value: props.value ?? '',
    placeholder: props.placeholder ?? '',
  });
}

/** `toCss` takes start for left. */
function mirror(style: Host['style']): Host['style'] {
  const swap = (key: string): string =>
    key.replace(/Start|End/, (side) => (side === 'Start' ? 'End' : 'Start'));
  return Object.fromEntries(Object.entries(style).map(([key, value]) => [swap(key), value]));
}

/**
 * The views that React Native mounts right inside one, from the bottom to the top, as `sliceChildShadowNodeViewPairs.cpp`
 * orders them. A static view lies below its siblings that are not, and only those have a `zIndex`.
 */
function listMounted(children: readonly Laid[]): Laid[] {
  const isStatic = ({ host }: Laid): boolean => host.style.position === 'static';
  const mounted: Laid[] = [];
  /** `next` is where a static view goes. This gives that place after all siblings. */
  function add(siblings: readonly Laid[], next: number): number {
    for (const laid of siblings) {
      const inside = laid.host.isFlattened ? laid.children : [];
      if (!isStatic(laid)) add(inside, mounted.push(laid));
      else {
        mounted.splice(next, 0, laid);
        next = add(inside, next + 1);
      }
    }
    return next;
  }
  add(children, 0);
  const getDepth = (laid: Laid): number =>
    isStatic(laid) ? 0 : Number(laid.host.style.zIndex ?? 0);
  return mounted.sort((a, b) => getDepth(a) - getDepth(b));
}

/** A scroll view goes as far as its one child reaches, whatever runs out of that. */
function paintScroller(element: HTMLElement, content: HTMLElement, { props, isRtl }: Host): void {
  const { horizontal, scrollEnabled, contentOffset } = props;
  content.style.overflow = 'clip';
  element.style.direction = isRtl ? 'rtl' : 'ltr';
  if (scrollEnabled !== false) element.style[horizontal ? 'overflowX' : 'overflowY'] = 'auto';
  if (contentOffset) element.dataset.offset = JSON.stringify(contentOffset);
}

/** `mounted` are the views that it is painted among. */
export function paint(
  laid: Laid,
  events: HostEvent[],
  scope: TextScope,
  mounted: readonly Laid[] = [],
): HTMLElement {
  const { host, node, children } = laid;
  const { left, top, width, height } = node.getComputedLayout();
  const element = createElement(host);
  const { style } = element;
  if (host.style.display === 'none') {
    events.push(reportLayout(host, { x: 0, y: 0, width: 0, height: 0 }));
    return Object.assign(element, { hidden: true });
  }
  events.push(reportLayout(host, { x: left, y: top, width, height }));
  // It holds the children of a flattened view, which `z-index` could not take out of the element itself.
  const frame = host.isFlattened ? document.createElement('div') : element;
  if (host.props.nativeID) frame.id = host.props.nativeID;
  if (host.props.testID) frame.dataset.testid = host.props.testID;

  const size = `position:absolute;width:${width}px;height:${height}px`;
  style.cssText = `${size};box-sizing:border-box;margin:0;background:none;resize:none;border:0 ${host.style.borderStyle ?? 'solid'};z-index:${mounted.indexOf(laid)}`;
  frame.style.cssText += `${size};left:${left}px;top:${top}px`;
  if (host.isFlattened) frame.append(element);
  for (const [property, value] of Object.entries(
    toCss({ style: host.isRtl ? mirror(host.style) : host.style }),
  )) {
    if (PAINTED.test(property)) style.setProperty(property, value);
  }
  for (const [side, edge] of Object.entries(EDGES)) {
    style.setProperty(`border-${side}-width`, `${node.getComputedBorder(edge)}px`);
    style.setProperty(`padding-${side}`, `${node.getComputedPadding(edge)}px`);
  }
  // What is inside keeps the room that Yoga gave it, which a browser's minimum for padding must not change.
  if (host.type !== 'Text' && host.type !== 'TextInput' && host.type !== 'Image')
    style.padding = '0';
  const overflow = host.style.overflow ?? (host.type === 'Text' ? 'hidden' : 'visible');
  if (overflow !== 'visible') style.overflow = 'hidden';

  if (host.props.resizeMode === 'cover') style.objectFit = 'cover';
  if (host.type === 'TextInput')
    setFont(element, { ...DEFAULT_TEXT, ...host.style }, scope.fontScale);
  if (host.props.placeholderTextColor)
    style.setProperty('--placeholder', host.props.placeholderTextColor);
  if (host.type === 'Text') {
    const inner = [Edge.Left, Edge.Right].reduce(
      (rest, edge) => rest - node.getComputedPadding(edge) - node.getComputedBorder(edge),
      width,
    );
    // Rounding to device pixels must not move a word to a line that layout has no room for.
    const room = height - node.getComputedPadding(Edge.Top) - node.getComputedPadding(Edge.Bottom);
    const fits = measureLines(createLines(host, inner, scope)).height < room + 1;
    const lines = element.appendChild(createLines(host, fits ? inner : inner + 0.5, scope));
    lines.style.left = `${node.getComputedPadding(Edge.Left)}px`;
    lines.style.minWidth = `${inner}px`;
  }
  if (children.length === 0) return frame;
  const origin = frame.appendChild(document.createElement('div'));
  // Yoga counts from the border's outer edge, and CSS from its inner one.
  const getEdge = (edge: Edge): number => (host.isFlattened ? 0 : -node.getComputedBorder(edge));
  origin.style.cssText = `position:absolute;left:${getEdge(Edge.Left)}px;top:${getEdge(Edge.Top)}px`;
  const inside = host.isFlattened ? mounted : listMounted(children);
  const painted = children.map((child) => paint(child, events, scope, inside));
  origin.append(...painted);
  if (host.type === 'ScrollView' && overflow !== 'visible')
    paintScroller(element, painted[0]!, host);
  return frame;
}

function reportLayout({ id }: Host, layout: object): HostEvent {
  return { id, name: 'onLayout', nativeEvent: { layout } };
}
