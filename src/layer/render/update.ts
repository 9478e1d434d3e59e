/**
 * Brings a document up to date after a commit, from a layout effect, so before React Native paints: it reads what
 * components have drawn, builds the boxes that this changes, and renders the elements whose hosts differ. Once
 * nothing differs, it measures, and that may start another round.
 */
import { report } from '../../shared/report.js';
import { describeBox, hasStateInside, isHoisted } from '../boxes/box.js';
import { keepForecasts } from '../boxes/forecast.js';
import { invalidate, markPath } from '../boxes/invalidate.js';
import { rebuild } from '../boxes/rebuild.js';
import { releaseStyles } from '../boxes/styling.js';
import { commitElement, removeElement, type Mutations } from '../document/commit.js';
import { documents, isConnected, isElementNode } from '../document/node.js';
import type { Document, Element, ElementNode, Observer, OutletNode } from '../document/node.js';
import { getDrawing } from '../hosts/draw.js';
import { createEffects, type Effects } from '../hosts/drawing.js';
import { getHost } from '../hosts/record.js';
import { updateRef } from '../hosts/refs.js';
import { lazy } from '../lazy.js';
import type { DrawLayers } from '../overlays/layers.js';
import { reportOverflow } from '../page/overflow.js';
import { isSameOutput } from '../hosts/same-output.js';
import { createMeasuring, ignoreSizes, noteReflows, readGauges } from '../measuring/gauge.js';
import { releaseWaiting, updateRulers } from '../measuring/rulers.js';
import { readContent } from './content.js';

/** React gives up after 50 nested updates. A layout that has not settled by then is left to `onLayout`. */
const MAX_MEASUREMENTS = 10;

/** One that has not settled in this many frames never will. */
const MAX_UNSETTLED_FRAMES = 3;

const loadDom = lazy(() => require('../dom/expose.js') as typeof import('../dom/expose.js'));
const loadLayers = lazy(
  () => require('../overlays/layers.js') as typeof import('../overlays/layers.js'),
);

const createMutations = (): Mutations => ({ nodes: [], altered: [], outlets: new Set(), refs: [] });

/** Draws an outermost element where its parent has placed it, and then those that it has placed anew. Says whether any has to render. */
function redraw(node: ElementNode, effects: Effects): boolean {
  const instance = node.instance!;
  if (!instance.foreignConstraints)
    instance.placement = node.outlet!.outlet.placements[instance.index] ?? instance.placement;
  const { constraints, mode } = instance.placement;
  const first = effects.outlets.length;
  const { elements } = getDrawing(node.element.box!, constraints, mode, effects);
  const isChanged = !isSameOutput(instance.elements, elements);
  if (isChanged) {
    instance.elements = elements;
    instance.forceUpdate();
  }
  return redrawPlaced(first, effects) || isChanged;
}

/** For the outlets that have been given placements, from the `first` on. */
function redrawPlaced(first: number, effects: Effects): boolean {
  let isChanged = false;
  for (const { node: outlet } of effects.outlets.splice(first))
    for (const one of outlet.content ?? [])
      if (isElementNode(one) && redraw(one, effects)) isChanged = true;
  return isChanged;
}

const needsLayers = ({ element: { box }, state }: ElementNode): boolean =>
  (box!.style.isOutOfFlow && isHoisted(box!) && box!.style.outer !== 'none') ||
  (state.layer ?? state.message) !== undefined;

/** As the error of any handler does, it goes past React's error boundaries. */
function runApart(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    setTimeout(() => {
      throw error;
    });
  }
}

/** For an element that has been replaced by one with other classes, attributes or children. */
function leaveBehind({ node, box }: Element): void {
  invalidate((box!.sheet.affectsSiblings && node.parent) || node);
  if (box!.sheet !== node.element.box!.sheet) releaseStyles(box!);
}

export class LiveDocument implements Document {
  readonly observers = new Set<Observer>();
  readonly measuring = createMeasuring();
  private mutations = createMutations();
  private effects = createEffects();
  /** The nodes that have been committed since the last paint. */
  private unpainted: ElementNode[] = [];
  /** The outermost of the elements that have been mounted since then, and whether the first guess was wrong. */
  private mounted: ElementNode[] = [];
  private wasCorrected = false;
  private isDue = false;
  /** A commit has come since the outlets were last read. */
  private isBehind = false;
  private isUpdating = false;
  /** An update will follow the next commit. */
  private isScheduled = false;
  private isFollowed = false;
  private measurements = 0;
  private unsettledFrames = 0;
  /** Counts the updates that have left React something to render. */
  private round = 0;
  private waiting: (() => void)[] = [];
  /** Set once it has had an element that is drawn apart from its place. */
  private drawLayers: DrawLayers | undefined;

  constructor(readonly root: ElementNode) {}

  readonly requestUpdate = (): void => {
    this.isDue = true;
    if (!this.isUpdating) this.schedule();
  };

  afterRender(callback: () => void): void {
    if (!documents.has(this)) return void this.waiting.push(callback);
    this.root.instance!.setState(null, () =>
      this.isDue ? this.waiting.push(callback) : runApart(callback),
    );
  }

  catchUp(): void {
    if (!this.isBehind) return;
    this.isBehind = false;
    readContent(this.mutations.outlets);
  }

  expose(node: ElementNode): object {
    return (getHost(node).domElement ??= loadDom().createDomElement(node));
  }

  /** React is in the middle of rendering, and takes a request made now for the render that follows this one's commit. */
  noteRender(outlet: OutletNode): void {
    this.mutations.outlets.add(outlet);
    this.isDue = true;
    if (this.isScheduled || this.isFollowed) return;
    this.schedule();
    // This render may never be committed, so it must not hold up the request of a later one.
    this.isScheduled = false;
    this.isFollowed = true;
    void Promise.resolve().then(() => (this.isFollowed = false));
  }

  /** For an outermost element that React has mounted, updated, or shown again. `effects` are those of its drawing. */
  noteCommit(element: Element, effects: Effects | undefined): void {
    const { node } = element;
    const isNew = !isConnected(node);
    commitElement(element, this.mutations);
    markPath(node);
    if (effects) {
      this.effects.restyled.push(...effects.restyled);
      this.effects.refilled.push(...effects.refilled);
    }
    if (isNew) this.noteArrival(node);
    if (isNew && (node.isNested || node.parent?.stage !== 'drawn')) this.mounted.push(node);
    this.isDue = true;
    this.updateRefs();
    this.isBehind = true;
    if (node === this.root) this.update();
    else if (!this.isScheduled) this.schedule();
  }

  /** For an outermost element that React has unmounted, or hidden. */
  noteRemoval(node: ElementNode): void {
    removeElement(node.element, this.mutations);
    this.updateRefs();
    if (node === this.root) return void documents.delete(this);
    this.noteArrival(node);
    this.isDue = true;
    if (!this.isScheduled) this.schedule();
  }

  private updateRefs(): void {
    const { refs } = this.mutations;
    if (refs.length > 0) refs.splice(0).forEach(updateRef);
  }

  /** The outlet in which an element has come or gone has to be read. */
  private noteArrival(node: ElementNode): void {
    const { outlet, isNested } = node;
    if (!outlet) {
      documents.add(this);
      invalidate(node);
      return;
    }
    this.mutations.outlets.add(outlet);
    outlet.hasNewNested ||= isNested;
  }

  /**
   * A callback of `setState` runs in the layout phase, after those of all elements inside. One that is left from
   * an earlier round would measure hosts that are about to change.
   */
  private schedule(): void {
    const { round } = this;
    if (!documents.has(this)) return;
    this.isScheduled = true;
    this.root.instance!.setState(null, () => round === this.round && this.update());
  }

  /** Says whether any element has to render. */
  private draw(): boolean {
    const { nodes, altered, outlets } = this.mutations;
    this.mutations = createMutations();
    altered.forEach(leaveBehind);
    this.isBehind = false;
    readContent(outlets);
    const { reached, changed } = rebuild(this.root);
    let isChanged = false;
    for (const node of reached) if (redraw(node, this.effects)) isChanged = true;
    const all = nodes.concat(changed);
    if (!this.drawLayers && all.some(needsLayers))
      this.drawLayers = loadLayers().createLayers(this);
    const first = this.effects.outlets.length;
    if (this.drawLayers?.(all, this.effects)) isChanged = true;
    if (redrawPlaced(first, this.effects)) isChanged = true;
    noteReflows(this.measuring, this.effects);
    this.effects = createEffects();
    this.unpainted = this.unpainted.concat(nodes);
    this.wasCorrected ||= isChanged;
    if (updateRulers(this)) isChanged = true;
    for (const observer of this.observers) observer(all);
    return isChanged;
  }

  private update(): void {
    this.isScheduled = this.isFollowed = false;
    if (!this.isDue || !documents.has(this)) return;
    this.isDue = false;
    this.isUpdating = true;
    this.measuring.askers = 0;
    try {
      const hasToRender = this.draw();
      if (hasToRender) this.isDue = true;
      else if (this.measurements++ < MAX_MEASUREMENTS) this.measure();
    } finally {
      this.isUpdating = false;
    }
    if (!this.isDue) {
      this.rest();
      return this.waiting.splice(0).forEach(runApart);
    }
    this.round++;
    this.schedule();
  }

  private measure(): void {
    readGauges(this.measuring);
    // What the rulers have found then goes into the same round as all other sizes.
    if (this.measuring.rulers) releaseWaiting(this.measuring);
    for (const follow of this.measuring.afterLayout) follow();
  }

  /** Nothing is left to do before the paint. */
  private rest(): void {
    if (
      process.env.NODE_ENV !== 'production' &&
      this.unpainted.some(({ stage }) => stage === 'committed')
    )
      new Set([this.root, ...this.mounted]).forEach(reportOverflow);
    for (const node of this.unpainted) if (node.stage === 'committed') node.stage = 'painted';
    if (this.wasCorrected) keepForecasts(this.mounted.filter(isWorthForecast));
    this.unpainted = [];
    this.mounted = [];
    this.wasCorrected = false;
    this.unsettledFrames = this.measurements > MAX_MEASUREMENTS ? this.unsettledFrames + 1 : 0;
    // A component may answer each size with new state. So one that has not settled gets no more rounds in this task.
    if (this.unsettledFrames > 0) void Promise.resolve().then(() => (this.measurements = 0));
    else this.measurements = 0;
    if (this.unsettledFrames < MAX_UNSETTLED_FRAMES) return;
    ignoreSizes(this.root);
    if (process.env.NODE_ENV !== 'production')
      report(
        `the layout inside ${describeBox(this.root.element.box!)} does not settle on native, because a size in percent depends on a parent whose size comes from its content. Give that parent a size.`,
      );
  }
}

/** The first guess is right without one for an element that holds no component, and has measured nothing. */
const isWorthForecast = ({ stage, element, sizes }: ElementNode): boolean =>
  stage === 'painted' && (hasStateInside(element.box!) || sizes !== undefined);
