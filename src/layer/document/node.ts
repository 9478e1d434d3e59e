/**
 * The document: one tree of elements, in which components leave no trace. An `Element` is what one render says, and
 * is new in each. Its `ElementNode` lasts, and takes the element over at the commit, so a render that React abandons
 * changes nothing. `Outlet` and `OutletNode` are such a pair too.
 */
import type { Component, ComponentType, ReactNode } from 'react';
import type { Box } from '../boxes/box.js';
import type { StyledHostProps } from '../hosts/callers.js';
import type { Drawing, Placement } from '../hosts/drawing.js';
import type { HostRecord, OutletRecord } from '../hosts/record.js';
import type { Measured } from '../layout/constraints.js';
import type { Measuring, SizeRecord } from '../measuring/gauge.js';
import type { Props } from '../platform/rsd.js';
import type { Instance } from '../render/instance.js';
import type { Inherited } from '../style/inherited.js';
import type { Fiber } from './fiber.js';
import type { Parent } from './parent.js';

export interface Size {
  width: number;
  height: number;
}

export interface State {
  hover?: boolean;
  focus?: boolean;
  focusVisible?: boolean;
  focusWithin?: boolean;
  active?: boolean;
  /** Whether a field holds text, once the user has edited it. */
  isFilled?: boolean;
  /** The value of a control, once the user or a ref has set it. */
  value?: string;
  checked?: boolean;
  indeterminate?: boolean;
  /** It changes with a control's validity, so that selectors are asked again. */
  isInvalid?: boolean;
  /** The user has changed a control and left it, or has tried to submit its form. */
  isTouched?: boolean;
  /** What it is in the top layer as. That lasts until its way out has ended. */
  layer?: 'modal' | 'popover';
  /** Why a control is not valid, while the user is shown that. */
  message?: string;
  /** Of a popover. */
  isShowing?: boolean;
  /** The transition that has kept it displayed is over. */
  hasLeft?: boolean;
  /** Set only to work out the style that a transition starts from. */
  isStarting?: boolean;
  /** Of `details` and `dialog`, and of the options of a `select`. */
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
  isCallers: boolean;
  isStyled: boolean;
  StyledHost: ComponentType<StyledHostProps> | undefined;
  isInDisabledFieldset: boolean | undefined;
  /** Set if it is a container that queries can ask. */
  containerNames: readonly string[] | undefined;
  /** Absent until its style is resolved. */
  box: Box | undefined;
  /** How it was last shown, whichever box it had. */
  drawing: Drawing | undefined;
}

/**
 * A node goes through these in order. It is `created` in a render, and `drawn` once its host is chosen. It is `committed`
 * when React has mounted it, and `painted` when its document has come to rest after that. It is `removed` while React
 * has it unmounted or hidden. An `expected` node is no part of this: it is the copy of one that an earlier mount had.
 */
export type Stage = 'created' | 'drawn' | 'committed' | 'painted' | 'removed' | 'expected';

export interface ElementNode {
  stage: Stage;
  /** As of the last commit. */
  element: Element;
  /** Unique among its siblings, whichever components they come from. */
  key: string;
  parent: ElementNode | undefined;
  /** The outermost element of the JSX that it is written in. That may be itself. */
  owner: ElementNode;
  document: Document;
  state: State;
  /** What stood in its place at an earlier mount. It serves until the commit. */
  expected: Element | undefined;

  // These five are set on the outermost element of a component alone.
  instance: Instance | undefined;
  /** Where its component stands. */
  outlet: OutletNode | undefined;
  /** A foreign view stands between it and its parent, so it is a descendant but no child. */
  isNested: boolean;
  /** React has it inside a `Text`. */
  isInText: boolean;
  /** What it inherits, where something that is not the layer's has changed that. */
  inherited: Inherited | undefined;

  // These two are chosen when it first holds a component, and last.
  /** Whether its host is a nested `Text`. */
  isText: boolean | undefined;
  /** The key of the `Text` that it stands in. Empty, if it stands right in its parent's view. */
  textKey: string | undefined;

  // The marks that lead an update to what has changed.
  /** It needs a new box. */
  isChanged: boolean;
  /** It, or something inside it, has to be looked at. */
  holdsChange: boolean;
  /** The selectors of all elements inside it that depend on others have to be answered again. */
  isStale: boolean;

  // What other folders keep for it. Each is made when it is first needed.
  host: HostRecord | undefined;
  sizes: SizeRecord | undefined;
  /** What its layout has learnt from React Native's. */
  measured: Measured | undefined;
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
  /** What its parent's layout has decided for the elements in its content, in their order. */
  placements: readonly Placement[];
  /** Its React element, as it was last drawn, and what that says. */
  provider: ReactNode;
  told: Parent | undefined;
}

export interface OutletNode {
  /** As of the last commit. */
  outlet: Outlet;
  key: string;
  parent: ElementNode;
  /** What React has drawn there. Until that has been read, it is the forecast, if there is one. */
  content: readonly Content[] | undefined;
  /** Of its provider, as it was when its content was last read. */
  fiber: Fiber | undefined;
  isRead: boolean;
  /** An element has been mounted or unmounted inside one of its foreign views since then. */
  hasNewNested: boolean;
  /** What this place held at an earlier mount, and how many new elements have come to it since the last commit. */
  forecast: readonly Content[] | undefined;
  arrivals: number;
  /** As on an element's node. */
  textKey: string | undefined;
  host: OutletRecord | undefined;
}

/** A host that the layer does not draw, such as React Native's `View`. */
export interface ForeignView {
  /** The outermost of the layer's elements inside it. */
  nested: readonly ElementNode[];
  /** It is a `Modal` or a portal, whose content stands elsewhere. */
  isApart: boolean;
  /** It is, or holds, a virtualized list that scrolls down. */
  hasList?: boolean;
  /** Absent from a forecast. */
  fiber?: Fiber;
  /** Its styles and text, once a layout has depended on its size. */
  summary?: string;
}

/** A string here is one that a component has returned bare. */
export type Content = ElementNode | ForeignView | string;

export type ChildNode = Element | TextNode | Outlet;

/** It is told of the nodes that an update has added, removed or given a new box, as a `MutationObserver` would be. */
export type Observer = (changed: readonly ElementNode[]) => void;

/** What all nodes below one outermost element share. */
export interface Document {
  root: ElementNode;
  /** Asks for styles and layout to be brought up to date, before the next paint. */
  requestUpdate: () => void;
  /** Tells it that React is rendering at an outlet, or below it. */
  noteRender: (outlet: OutletNode) => void;
  /** Calls back once React has rendered all that is asked for by now, and the document has come to rest. */
  afterRender: (callback: () => void) => void;
  /** Reads what components have drawn in the last commit, for an effect that asks before the update does. */
  catchUp: () => void;
  /** Gives what a ref and an event's target hold. */
  expose: (node: ElementNode) => object;
  observers: Set<Observer>;
  measuring: Measuring;
}

/** Those that are mounted. A label or a radio button may be meant for another than its own. */
export const documents = new Set<Document>();

export const isElementNode = (content: Content): content is ElementNode =>
  typeof content === 'object' && 'element' in content;

export const isConnected = ({ stage }: ElementNode): boolean =>
  stage === 'committed' || stage === 'painted';

/** The node itself, or for a pseudo-element's the one that it belongs to. */
export const getOriginator = (node: ElementNode): ElementNode =>
  node.key === 'before' || node.key === 'after' || node.key === 'backdrop' ? node.parent! : node;

/** The class instance of the outermost element that draws it. */
export const getInstance = ({ owner }: ElementNode): Component<object> => owner.instance!;
