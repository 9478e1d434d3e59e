/** The text of a field. */
import type { ElementNode } from '../document/node.js';
import { setState } from '../events/states.js';

declare module '../document/node.js' {
  interface ElementNode {
    /** What the user has typed. It is no state, since the host shows it by itself. */
    text?: string;
  }
}

export function readValue({ element: { props }, text }: ElementNode): string {
  return `${props.value ?? text ?? props.defaultValue ?? ''}`;
}

export function setText(node: ElementNode, text: string): void {
  if (text === readValue(node)) return;
  node.text = text;
  setState(node, { value: text, isFilled: text !== '' });
}
