/** DOM, section 2.9: events that capture and bubble through the document, to the handlers that React DOM would call. */
import type { ElementNode } from '../document/node.js';
import { isDisabled } from '../document/state.js';
import type { Props } from '../platform/rsd.js';

export type Listener = ((event?: object) => void) | null | undefined;

/** An event as React Native hands it to a host's prop. */
export interface HostEvent<Native = Props> {
  nativeEvent: Native;
}

export const getDomElement = (node: ElementNode): object => node.document.expose(node);

export class DomEvent {
  declare type: string;
  declare nativeEvent: object;
  declare timeStamp: number;
  defaultPrevented = false;
  eventPhase = 0;
  currentTarget: object | null = null;
  readonly target: object;
  private isStopped = false;

  constructor(node: ElementNode, name: string, fields: Props | undefined) {
    this.type = name === 'DoubleClick' ? 'dblclick' : name.toLowerCase();
    this.target = getDomElement(node);
    this.timeStamp = Date.now();
    this.nativeEvent = { type: this.type, target: this.target, ...fields };
    Object.assign(this, fields);
  }

  preventDefault(): void {
    this.defaultPrevented = true;
  }
  stopPropagation(): void {
    this.isStopped = true;
  }
  isDefaultPrevented(): boolean {
    return this.defaultPrevented;
  }
  isPropagationStopped(): boolean {
    return this.isStopped;
  }
  getModifierState(key: string): boolean {
    const name = `${key === 'Control' ? 'ctrl' : key.toLowerCase()}Key`;
    return (this as unknown as Props)[name] === true;
  }
  persist(): void {}
}

/** From a node up to, and without, `end`. */
export function listPath(node: ElementNode | undefined, end?: ElementNode): ElementNode[] {
  const path: ElementNode[] = [];
  for (let one = node; one && one !== end; one = one.parent) path.push(one);
  return path;
}

let calls = 0;

const NOT_WHILE_DISABLED = /^on(Click|DoubleClick|Mouse(Down|Move|Up|Enter))/;

function call(node: ElementNode, prop: string, event: DomEvent): void {
  const { element } = node;
  // A component of another kind calls its own handlers.
  const listener = element.isStyled ? undefined : (element.props[prop] as Listener);
  if (!listener || event.isPropagationStopped()) return;
  if (NOT_WHILE_DISABLED.test(prop) && isDisabled(element)) return;
  event.currentTarget = getDomElement(node);
  calls++;
  listener(event);
}

export function tellListeners(node: ElementNode, event: DomEvent): void {
  const listeners = event.isPropagationStopped() ? undefined : node.host?.listeners?.[event.type];
  if (listeners) event.currentTarget = getDomElement(node);
  listeners?.forEach((listener) => listener(event));
}

/** `name` is the handler's without its "on". The event goes no further up than below `end`. */
export function dispatch(
  node: ElementNode,
  name: string,
  fields?: Props,
  end?: ElementNode,
): DomEvent {
  const event = new DomEvent(node, name, fields);
  const path = listPath(node, end);
  for (const one of [...path].reverse()) {
    event.eventPhase = one === node ? 2 : 1;
    call(one, `on${name}Capture`, event);
  }
  for (const one of name === 'Scroll' ? [node] : path) {
    event.eventPhase = one === node ? 2 : 3;
    tellListeners(one, event);
    call(one, `on${name}`, event);
  }
  return event;
}

/** For the events that each element gets by itself, such as `mouseenter`. */
export function dispatchToEach(
  nodes: readonly ElementNode[],
  name: string,
  fields?: Props,
  target?: ElementNode,
): void {
  for (const node of nodes)
    if (node.element.props[`on${name}`])
      call(node, `on${name}`, new DomEvent(target ?? node, name, fields));
}

/** It may give more steps, which come next. */
export type Step = () => readonly Step[] | void;

export function runAtOnce(steps: readonly Step[]): void {
  for (const step of steps) runAtOnce(step() ?? []);
}

/**
 * A browser lets React render between two events of the user's, so the handler of a click sees what that of `mousedown`
 * has set. Here they all come from one event of React Native's, so a step waits for React if the last has called a handler.
 */
export function runInTurn(node: ElementNode, steps: readonly Step[]): void {
  const left = [...steps];
  const before = calls;
  while (left.length > 0 && calls === before) left.unshift(...(left.shift()!() ?? []));
  if (left.length > 0) node.document.afterRender(() => runInTurn(node, left));
}
