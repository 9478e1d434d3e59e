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

/** React Native puts static views below all others, and gives only those others a `zIndex`. */
function sortByDepth(children: readonly Laid[]): Laid[] {
  const isStatic = ({ host }: Laid): boolean => host.style.position === 'static';
  const getDepth = (laid: Laid): number =>
    isStatic(laid) ? 0 : Number(laid.host.style.zIndex ?? 0);
  return children.toSorted(
    (a, b) => getDepth(a) - getDepth(b) || Number(isStatic(b)) - Number(isStatic(a)),
  );
}

export function paint(
  { host, node, children }: Laid,
  events: HostEvent[],
  scope: TextScope,
): HTMLElement {
  const { left, top, width, height } = node.getComputedLayout();
  const element = createElement(host);
  const { style } = element;
  if (host.style.display === 'none') {
    events.push(reportLayout(host, { x: 0, y: 0, width: 0, height: 0 }));
    return Object.assign(element, { hidden: true });
  }
  events.push(reportLayout(host, { x: left, y: top, width, height }));
  if (host.props.nativeID) element.id = host.props.nativeID;
  if (host.props.testID) element.dataset.testid = host.props.testID;

  style.cssText = `position:absolute;box-sizing:border-box;margin:0;background:none;resize:none;left:${left}px;top:${top}px;width:${width}px;height:${height}px;border:0 ${host.style.borderStyle ?? 'solid'}`;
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
  if (children.length > 0) {
    // Yoga counts from the border's outer edge, and CSS from its inner one.
    const origin = element.appendChild(document.createElement('div'));
    origin.style.cssText = `position:absolute;left:${-node.getComputedBorder(Edge.Left)}px;top:${-node.getComputedBorder(Edge.Top)}px`;
    // Views hear of their layout in the order of the tree, whatever their depth.
    const painted = new Map(children.map((child) => [child, paint(child, events, scope)]));
    for (const child of sortByDepth(children)) origin.append(painted.get(child)!);
  }
  return element;
}

function reportLayout({ id }: Host, layout: object): HostEvent {
  return { id, name: 'onLayout', nativeEvent: { layout } };
}
