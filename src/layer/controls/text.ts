/** The text of a field. */
import { cacheFor } from '../cache.js';
import type { ElementNode } from '../document/node.js';
import { setState } from '../events/states.js';

export interface Selection {
  start: number;
  end: number;
}

/** What the user has done to a field. It is no state, since the host shows it by itself. */
interface Editing {
  text?: string;
  selection?: Selection;
  /** React Native sends two events for one change. This is the text of the first, until the second has come. */
  changedTo?: string;
}

export const getEditing = cacheFor((_node: ElementNode): Editing => ({}));

export function readValue(node: ElementNode): string {
  const { value, defaultValue } = node.element.props;
  return `${value ?? getEditing(node).text ?? defaultValue ?? ''}`;
}

export function setText(node: ElementNode, text: string): void {
  if (text === readValue(node)) return;
  getEditing(node).text = text;
  setState(node, { value: text, isFilled: text !== '' });
}
