/** The text of a field. */
import { cacheFor } from '../cache.js';
import type { ElementNode } from '../document/node.js';
import { setState } from '../events/states.js';
import { getPending, revalidate } from './change.js';

export interface Selection {
  start: number;
  end: number;
}

/** What the user has done to a field. It is no state, since the host shows it by itself. */
interface Editing {
  text?: string;
  /** The user has made the last change, and no script. */
  isEdited?: boolean;
  selection?: Selection;
  /** React Native sends two events for one change. This is the text of the first, until the second has come. */
  changedTo?: string;
}

export const getEditing = cacheFor((_node: ElementNode): Editing => ({}));

/** What the field shows. */
export function readTyped(node: ElementNode): string {
  const { value, defaultValue } = node.element.props;
  return `${getPending(node)?.value ?? value ?? getEditing(node).text ?? defaultValue ?? ''}`;
}

/** HTML's value sanitization. In many regions, a decimal pad has a comma in place of the point. */
export function readValue(node: ElementNode): string {
  const text = readTyped(node);
  const { type } = node.element.props;
  if (type === 'email' || type === 'url') return text.trim();
  if (type !== 'number') return text;
  const number = text.trim().replace(',', '.').replace(/\.$/, '');
  return /^-?(\d+|\d*\.\d+)(e[-+]?\d+)?$/i.test(number) ? number : '';
}

export function setText(node: ElementNode, text: string): void {
  const editing = getEditing(node);
  editing.isEdited = false;
  if (text === readTyped(node)) return;
  editing.text = text;
  setState(node, { value: text, isFilled: text !== '' });
  revalidate(node);
}
