/**
 * What a ref and an event's `target` hold. It is one object for as long as the element lasts, although its host may
 * change or be absent, as that of a closed dialog is. What the DOM does not have, such as `measure()`, comes from that host.
 */
import { NODE } from '../document/exposed.js';
import type { ElementNode } from '../document/node.js';
import { lazy } from '../lazy.js';
import { DomElement } from './element.js';

const loadControls = lazy(() => require('./controls.js') as typeof import('./controls.js'));

const WITH_INTERFACE = /^(a|button|details|dialog|fieldset|form|img|input|select|textarea)$/;

/** What depends on the elements that components have drawn. */
const ABOUT_CONTENT =
  /^(query|show|toggle|children|text|elements|value|option|selected|request|reset|submit|click|(check|report)Validity)/;

type Fields = Record<PropertyKey, unknown>;

const getInstance = (own: DomElement): Fields | undefined =>
  own[NODE].host?.instance as Fields | undefined;

const WITH_HOST: ProxyHandler<DomElement> = {
  get(own, key) {
    if (typeof key === 'string' && ABOUT_CONTENT.test(key)) own[NODE].document.catchUp();
    if (key in own) return (own as unknown as Fields)[key];
    const named =
      own[NODE].element.tag === 'form' && loadControls().findNamed(own[NODE].element, key);
    const host = getInstance(own);
    const value = named || host?.[key];
    return typeof value === 'function' ? value.bind(host) : value;
  },
  has: (own, key) => key in own || key in (getInstance(own) ?? {}),
  // React Native checks the class of the element that `measureLayout()` is given.
  getPrototypeOf: (own) => getInstance(own) ?? Object.getPrototypeOf(own),
};

export function createDomElement(node: ElementNode): object {
  const { tag } = node.element;
  const { prototype } = WITH_INTERFACE.test(tag) ? loadControls().INTERFACES[tag]! : DomElement;
  return new Proxy(Object.create(prototype, { [NODE]: { value: node } }), WITH_HOST);
}
