/**
 * Brings a document up to date after a commit, from a layout effect, so before React Native paints: it reads what
 * components have drawn, builds the boxes that this changes, and renders the elements whose hosts differ. Once
 * nothing differs, it measures, and that may start another round.
 */
import type { Component, ReactNode } from 'react';
import { report } from '../../shared/report.js';
import { toTextKey } from '../boxes/anchors.js';
import { describeBox } from '../boxes/box.js';
import { buildBox } from '../boxes/build.js';
import { invalidate, markChanged } from '../boxes/invalidate.js';
import { createOutletReader, type OutletReading } from '../document/fiber.js';
import {
  documents,
  isElementNode,
  type Content,
  type Document,
  type ElementNode,
  type OutletNode,
} from '../document/node.js';
import { getKind } from '../document/tags.js';
import { forgetChildLists } from '../document/traversal.js';
import { getDrawing } from '../hosts/draw.js';
import type { Drawing, Placement } from '../hosts/drawing.js';
import type { Constraints } from '../layout/constraints.js';
import { ignoreSizes, readGauges } from '../measuring/gauge.js';
import { drawRulers, releaseWaiting } from '../measuring/rulers.js';
import { isSameOutput } from './same-output.js';

/** The outermost element of a component, as React has it. */
export interface Instance extends Component<object> {
  /** What it shows, or is about to. */
  elements: readonly ReactNode[];
  /** The last drawing whose placements were passed on. */
  applied?: Drawing;
  placement?: Placement;
  /** Its constraints, if its parent is a foreign view. */
  foreignConstraints?: Constraints;
}

declare module '../document/node.js' {
  interface ElementNode {
    instance?: Instance;
  }
  interface Document {
    /** Tells it of a commit. The update waits for the last of its elements that are in that commit. */
    noteCommit: (node: ElementNode) => void;
    update: () => void;
    /** Called after each update, for what depends on the whole document. */
    listeners: Set<() => void>;
    rulers?: ReactNode;
  }
}

/** React gives up after 50 nested updates. A layout that has not settled by then is left to `onLayout`. */
const MAX_MEASUREMENTS = 10;

/** One that has not settled in this many frames never will. */
const MAX_UNSETTLED_FRAMES = 3;

function giveUp(document: Document): void {
  ignoreSizes(document);
  if (process.env.NODE_ENV !== 'production')
    report(
      `the layout inside ${describeBox(document.root.element.box!)} does not settle on native, because a size in percent depends on a parent whose size comes from its content. Give that parent a size.`,
    );
}

function isSameContent(a: Content, b: Content | undefined): boolean {
  if (typeof a === 'string' || typeof b !== 'object' || isElementNode(a) || isElementNode(b))
    return a === b;
  return (
    a.isApart === b.isApart &&
    a.nested.length === b.nested.length &&
    a.nested.every((node, at) => node === b.nested[at])
  );
}

/** Says whether the content has changed. */
function setContent(outlet: OutletNode, reading: OutletReading): boolean {
  const { content, hasState, readsContext } = reading;
  const { content: old, parent } = outlet;
  const staysEmpty = content.length === 0 && !hasState && !readsContext;
  const isSame =
    old?.length === content.length && content.every((one, at) => isSameContent(one, old[at]));
  if (isSame && staysEmpty === outlet.staysEmpty) return false;
  outlet.content = content;
  outlet.staysEmpty = staysEmpty;
  // A string has to go into a `Text`. In a text element, that is worth mounting a new component once more.
  const canRemount =
    !hasState ||
    (!old && getKind(parent.element.tag) === 'text' && parent.element.box!.style.inner === 'flow');
  if (outlet.textKey === '' && canRemount && content.some((one) => typeof one === 'string'))
    Object.assign(outlet, { textKey: toTextKey(outlet.key), content: undefined });
  return true;
}

/** Says whether any element has to render. */
function apply(placement: Placement): boolean {
  const { box, mode } = placement;
  const instance = box.node.instance!;
  const drawing = getDrawing(box, placement.constraints ?? instance.foreignConstraints!, mode);
  instance.placement = placement;
  if (drawing === instance.applied) return false;
  instance.applied = drawing;
  let isChanged =
    instance.elements !== drawing.elements && !isSameOutput(instance.elements, drawing.elements);
  if (isChanged) {
    instance.elements = drawing.elements;
    instance.forceUpdate();
  }
  const { placements } = drawing;
  for (let index = 0; index < placements.length; index++)
    if (apply(placements[index]!)) isChanged = true;
  return isChanged;
}

export function createDocument(root: ElementNode): Document {
  /** The outermost elements whose outlets have to be read. */
  const owners = new Set<ElementNode>();
  let isDue = false;
  let isUpdating = false;
  let hasCommitted = false;
  let measurements = 0;
  let unsettledFrames = 0;
  /** Counts the updates that have left React something to render. */
  let round = 0;

  /**
   * A callback of `setState` runs in the layout phase, after those of all elements inside. One that is left from
   * an earlier round would measure hosts that are about to change.
   */
  function schedule(): void {
    const own = round;
    if (documents.has(document)) root.instance!.setState(null, () => own === round && update());
  }

  function readContent(): void {
    const parents = new Set<ElementNode>();
    const read = createOutletReader((outlet, reading) => {
      if (setContent(outlet, reading)) parents.add(outlet.parent);
    });
    for (const owner of owners) read(owner.instance!);
    owners.clear();
    forgetChildLists();
    for (const parent of parents) {
      markChanged(parent);
      invalidate(parent);
    }
  }

  /** Says whether any element has to render. */
  function draw(): boolean {
    const box = buildBox(root.element, root.element.box!.scope, 'changes');
    const isChanged = apply({ box, constraints: undefined, mode: 'whole' });
    const rulers = document.hasLayout ? drawRulers(document) : undefined;
    if (isSameOutput(rulers, document.rulers)) return isChanged;
    document.rulers = rulers;
    root.instance!.forceUpdate();
    return true;
  }

  function measure(): void {
    readGauges(document);
    // What the rulers have found then goes into the same round as all other sizes.
    if (document.rulers) releaseWaiting(document);
  }

  function update(): void {
    if (!isDue || !documents.has(document)) return;
    [isDue, hasCommitted, isUpdating] = [false, false, true];
    document.askers = 0;
    try {
      readContent();
      if (draw()) isDue = true;
      if (!isDue && measurements++ < MAX_MEASUREMENTS) measure();
      for (const listener of document.listeners) listener();
    } finally {
      isUpdating = false;
    }
    if (isDue) {
      round++;
      schedule();
    } else {
      unsettledFrames = measurements > MAX_MEASUREMENTS ? unsettledFrames + 1 : 0;
      if (unsettledFrames >= MAX_UNSETTLED_FRAMES) giveUp(document);
      measurements = 0;
      document.frame++;
    }
  }

  const document: Document = {
    root,
    gauges: new Set(),
    awaitingGlyphs: new Set(),
    awaitingBaseline: new Map(),
    askers: 0,
    frame: 0,
    listeners: new Set(),
    update,
    requestUpdate() {
      isDue = true;
      if (!isUpdating) schedule();
    },
    requestContent({ owner }) {
      owners.add(owner);
      document.requestUpdate();
    },
    noteCommit(node) {
      if (node.parent) owners.add(node.parent.owner);
      if (node.element.box!.holdsComponents || node.element.isCallers) owners.add(node);
      isDue = true;
      if (!hasCommitted && node !== root) schedule();
      hasCommitted = true;
    },
  };
  return document;
}
