/** A label names its control for a screen reader. iOS has no way to point from one view to another. */
import type { Box } from '../boxes/box.js';
import type { Document, Element, ElementNode } from '../document/node.js';
import { listDescendants, readText } from '../document/traversal.js';
import { setState } from '../events/states.js';
import { findControl, isLabelable } from './values.js';

const isUnspoken = (element: Element): boolean =>
  isLabelable(element) || element.tag === 'svg' || element.props['aria-hidden'] === true;

const isOfInterest = ({ tag, props }: Element): boolean => tag === 'label' || props.id != null;

/** It runs after each change of the document, so it goes through that once, however many labels there are. */
function listNames(root: Element): Map<ElementNode, string> {
  const all = [root, ...listDescendants(root, isOfInterest)];
  const controls = new Map(
    all
      .filter(isLabelable)
      .reverse()
      .map((one) => [one.props.id, one]),
  );
  const names = new Map<ElementNode, string>();
  for (const label of all.filter(({ tag }) => tag === 'label')) {
    const control = findControl(label, controls)?.node;
    const text = control && readText(label, isUnspoken);
    if (text) names.set(control, names.has(control) ? `${names.get(control)} ${text}` : text);
  }
  return names;
}

const watched = new WeakSet<Document>();

export function nameControls(document: Document): void {
  if (watched.has(document)) return;
  watched.add(document);
  let named = new Map<ElementNode, string>();
  let last: Box | undefined;
  document.listeners.add(() => {
    const root = document.root.element;
    if (root.box === last) return;
    last = root.box;
    const names = listNames(root);
    for (const node of new Set([...named.keys(), ...names.keys()]))
      setState(node, { label: names.get(node) });
    named = names;
  });
}
