/** What a ref and an event's `target` hold: the host, with the part of the DOM's `Element` that a phone can give. */
import type { ElementNode } from '../document/node.js';
import { getHost } from '../hosts/record.js';

/** The properties that elements of some tag add. */
export type Interface = (node: ElementNode) => object;

export const interfaces: Record<string, Interface | undefined> = {};

const LENGTHS = ['client', 'offset', 'scroll'].flatMap((kind) =>
  ['Height', 'Left', 'Top', 'Width'].map((part) => kind + part),
);

interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Under React Strict DOM's `ViewportProvider`, lengths are given in the viewport's scale. */
function scaleLengths(element: object, host: Record<string, unknown>, scale: number): void {
  for (const name of LENGTHS.filter((one) => one in host))
    Object.defineProperty(element, name, { get: () => (host[name] as number) / scale });
  Object.defineProperty(element, 'getBoundingClientRect', {
    value() {
      const { x, y, width, height } = (host.getBoundingClientRect as () => Rect)();
      return new DOMRect(x / scale, y / scale, width / scale, height / scale);
    },
  });
}

function createDomElement(node: ElementNode): object {
  const { element } = node;
  const host = node.host?.instance;
  const own = {
    nodeName: element.tag.toUpperCase(),
    tagName: element.tag.toUpperCase(),
    get id() {
      return node.element.props.id ?? '';
    },
    get name() {
      return node.element.props.name ?? '';
    },
    ...(element.tag === 'img' && { complete: false }),
  };
  const dom: object = Object.create(host ?? {}, {
    ...Object.getOwnPropertyDescriptors(own),
    ...Object.getOwnPropertyDescriptors(interfaces[element.box!.tag]?.(node) ?? {}),
  });
  const scale = element.box!.outer.environment.viewportScale;
  if (host && scale !== 1) scaleLengths(dom, host as never, scale);
  return dom;
}

/** The same object for as long as the host is. */
export function getDomElement(node: ElementNode): object {
  const record = getHost(node);
  const { instance: host, domElement } = record;
  if (domElement && (!host || Object.getPrototypeOf(domElement) === host)) return domElement;
  return (record.domElement = createDomElement(node));
}
