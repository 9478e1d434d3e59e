/** A label names its control for a screen reader. iOS has no way to point from one view to another. */
import { cacheFor } from '../cache.js';
import { isConnected } from '../document/node.js';
import type { Document, Element, ElementNode, Observer } from '../document/node.js';
import { findClosest, readText } from '../document/traversal.js';
import { setState } from '../events/states.js';
import { findControl, getTarget, isLabelable } from './values.js';

const isUnspoken = (element: Element): boolean =>
  isLabelable(element) || element.tag === 'svg' || element.props['aria-hidden'] === true;

const isLabel = ({ tag }: Element): boolean => tag === 'label';

const getLabels = cacheFor((_control: ElementNode) => new Set<ElementNode>());

function rename(control: ElementNode): void {
  const texts = [...getLabels(control)].map(({ element }) => readText(element, isUnspoken));
  if (isConnected(control)) setState(control, { label: texts.join(' ').trim() || undefined });
}

/** It looks only at the labels and controls that an update has touched. */
function createObserver(): Observer {
  const controls = new WeakMap<ElementNode, ElementNode>();
  /** The labels whose control is not there yet. */
  const waiting = new Set<ElementNode>();

  return (changed) => {
    const labels = new Set<ElementNode>();
    const touched = new Set<ElementNode>();
    const byId = new Map<unknown, Element>();
    for (const node of changed) {
      const { element } = node;
      const label = findClosest(element, isLabel);
      if (label) labels.add(label.node);
      if (!isLabelable(element)) continue;
      touched.add(node);
      for (const one of getLabels(node)) labels.add(one);
      if (element.props.id != null && isConnected(node)) byId.set(element.props.id, element);
    }
    for (const label of waiting) if (byId.has(getTarget(label.element))) labels.add(label);

    for (const label of labels) {
      const old = controls.get(label);
      if (old && isConnected(old)) byId.set(old.element.props.id, old.element);
      const control = isConnected(label) ? findControl(label.element, byId)?.node : undefined;
      if (old && old !== control) getLabels(old).delete(label);
      if (old) touched.add(old);
      if (control) {
        touched.add(control);
        getLabels(control).add(label);
        controls.set(label, control);
      } else controls.delete(label);
      if (control || !isConnected(label)) waiting.delete(label);
      else waiting.add(label);
    }
    touched.forEach(rename);
  };
}

export const nameControls = cacheFor((document: Document) =>
  document.observers.add(createObserver()),
);
