/**
 * The document: one tree of elements, in which components leave no trace. An `Element` is what one
 * render says, and is new in each. Its `node` lasts, and takes the element over at the commit, so a render
 * that React abandons changes nothing. Later folders add their own fields to these types.
 */
import type { ReactNode } from 'react';
import type { Props } from '../platform/rsd.js';

export interface Size {
  width: number;
  height: number;
}

export interface State {
  hover?: boolean;
  focus?: boolean;
  focusWithin?: boolean;
  active?: boolean;
  /** Whether a field holds text, once the user has edited it. */
  isFilled?: boolean;
  /** The value of a control, once the user or a ref has set it. */
  value?: string;
  checked?: boolean;
  indeterminate?: boolean;
  /** Of `details`, and of the options of a `select`. */
  open?: boolean;
  /** The values that the user has chosen in a `select`. */
  selected?: readonly string[];
  /** The text of a control's labels. */
  label?: string;
  /** The content box of a container, once it is measured. */
  size?: Size;
}

export type StateName = keyof State;

export const AT_REST: State = {};

export interface Element {
  kind: 'element';
  node: ElementNode;
  tag: string;
  props: Props;
  /** The objects in its style. */
  leaves: readonly object[];
  /** Absent from the outermost element of a component. */
  parent: Element | undefined;
  children: readonly ChildNode[];
  /** Its `data-*` props as text, where it has no others. Only selectors read those. */
  dataset: string | undefined;
  /** Somebody else renders its host: `styled()`'s component, or a function that is its child. */
  isCallers?: boolean;
  isInDisabledFieldset?: boolean;
  /** Set if it is a container that queries can ask. */
  containerNames?: readonly string[];
}

export interface ElementNode {
  /** As of the last commit. */
  element: Element;
  /** Unique among its siblings, whichever components they come from. */
  key: string;
  parent: ElementNode | undefined;
  /** The outermost element of the JSX that it is written in. That may be itself. */
  owner: ElementNode;
  document: Document;
  state: State;
  /** The frame of its document in which it was first drawn. */
  firstFrame?: number;
  /** For the outermost element of a component: where that component stands. */
  outlet?: OutletNode;
  /** A foreign view stands between it and its parent, so it is a descendant but no child. */
  isNested?: boolean;
}

/** Adjacent strings and numbers. */
export interface TextNode {
  kind: 'text';
  key: string;
  text: string;
}

/** A child that only React can open: a component, an element that is not Tailwind's, a portal or a promise. */
export interface Outlet {
  kind: 'outlet';
  node: OutletNode;
  child: ReactNode;
}

export interface OutletNode {
  key: string;
  parent: ElementNode;
  /** What React has drawn there. Absent before the first commit. */
  content?: readonly Content[];
  /** It has drawn nothing, and has neither state nor context by which that could change without its parent. */
  staysEmpty?: boolean;
}

/** A host that the layer does not draw, such as React Native's `View`. */
export interface ForeignView {
  /** The outermost of the layer's elements inside it. */
  nested: ElementNode[];
  /** It is a `Modal` or a portal, whose content stands elsewhere. */
  isApart: boolean;
  /** In development: it is, or holds, a virtualized list that scrolls down. */
  hasList?: boolean;
}

/** A string here is one that a component has returned bare. */
export type Content = ElementNode | ForeignView | string;

export type ChildNode = Element | TextNode | Outlet;

/** What all nodes below one outermost element share. */
export interface Document {
  root: ElementNode;
  /** Asks for styles and layout to be brought up to date, before the next paint. */
  requestUpdate: () => void;
  /** How often it has come to rest, and so could be painted. */
  frame: number;
}

/** Those that are mounted. A label or a radio button may be meant for another than its own. */
export const documents = new Set<Document>();

export const isElementNode = (content: Content): content is ElementNode =>
  typeof content === 'object' && 'element' in content;

export const wasPainted = ({ firstFrame, document }: ElementNode): boolean =>
  firstFrame !== document.frame;

const NO_CHILDREN: readonly ChildNode[] = [];

function readDataset(props: Props): string | undefined {
  let text = '';
  for (const name in props) {
    if (name === 'style' || name === 'children') continue;
    const value = props[name];
    if (!name.startsWith('data-') || name === 'data-testid') return undefined;
    if (typeof value === 'string' || typeof value === 'boolean') text += `${name}\0${value}\0`;
    else if (value != null) return undefined;
  }
  return text;
}

/** Without a node, it gets a new one. `key` and `above` are for that. */
export function createElement(
  tag: string,
  props: Props,
  leaves: readonly object[],
  node?: ElementNode,
  key = '',
  above?: ElementNode,
): Element {
  const element: Element = {
    kind: 'element',
    node: node!,
    tag,
    props,
    leaves,
    parent: undefined,
    children: NO_CHILDREN,
    dataset: readDataset(props),
    // An engine reads a field fastest where all objects have had it from the start.
    isCallers: false,
    isStyled: false,
    isInDisabledFieldset: undefined,
    containerNames: undefined,
    box: undefined,
    drawing: undefined,
  };
  element.node ??= {
    element,
    key,
    parent: above,
    owner: above?.owner as ElementNode,
    document: above?.document as Document,
    state: AT_REST,
    firstFrame: undefined,
    outlet: undefined,
    isNested: undefined,
    instance: undefined,
    isText: undefined,
    textKey: undefined,
    isInText: undefined,
    inherited: undefined,
    isChanged: false,
    holdsChange: false,
    isStale: false,
    isBridged: undefined,
    isPressable: undefined,
    motion: undefined,
    listening: undefined,
    gauge: undefined,
    measured: undefined,
    overlays: undefined,
    axes: undefined,
    follows: false,
    hasHeaders: false,
    ref: undefined,
    host: undefined,
    takesRef: false,
  };
  return element;
}
