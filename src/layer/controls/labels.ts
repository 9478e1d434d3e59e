/** A label names its control for a screen reader. iOS has no way to point from one view to another. */
import type { Box } from '../boxes/box.js';
import type { Document, ElementNode } from '../document/node.js';
import { listDescendants, readText } from '../document/traversal.js';
import { setState } from '../events/states.js';
import { findControl, isLabelable } from './values.js';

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
    const names = new Map<ElementNode, string>();
    for (const label of [root, ...listDescendants(root, ({ tag }) => tag === 'label')]) {
      const control = label.tag === 'label' && findControl(label)?.node;
      const text =
        control &&
        readText(
          label,
          (one) => isLabelable(one) || one.tag === 'svg' || one.props['aria-hidden'] === true,
        );
      if (text) names.set(control, names.has(control) ? `${names.get(control)} ${text}` : text);
    }
    for (const node of new Set([...named.keys(), ...names.keys()]))
      setState(node, { label: names.get(node) });
    named = names;
  });
}
