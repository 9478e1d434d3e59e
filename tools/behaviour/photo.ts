/** The phone's screen as a page, for a person to look at. */
import {
  clipsChildren,
  isModal,
  isTextInput,
  listMounted,
  type Mounted,
} from '../harness/fabric/mounting.js';
import type { Phone } from '../harness/fabric/phone.js';
import type { View } from '../harness/fabric/surface.js';
import { FAMILIES } from '../conformance/trees/fonts.js';
import { readText } from './phone.js';

/** React Native has a colour's alpha first. */
function toColor(color: unknown): string {
  const digits = ((color as number) >>> 0).toString(16).padStart(8, '0');
  return `#${digits.slice(2)}${digits.slice(0, 2)}`;
}

const escape = (text: string): string => text.replace(/[<&]/g, (one) => `&#${one.charCodeAt(0)};`);

const PAINT =
  /^(border\w*(Width|Radius|Color)|padding\w*|backgroundColor|color|opacity|font(Size|Weight|Style)|lineHeight|textAlign)$/;

function printStyle(props: View['props']): string {
  const painted = Object.entries(props).filter(([key, value]) => value != null && PAINT.test(key));
  const shadows = ((props.boxShadow ?? []) as Record<string, number>[]).map(
    (one) =>
      `${one.offsetX}px ${one.offsetY}px ${one.blurRadius ?? 0}px ${one.spreadDistance ?? 0}px ${toColor(one.color)}`,
  );
  return painted
    .map(([key, value]) => {
      const name = key
        .replace('Horizontal', 'Inline')
        .replace('Vertical', 'Block')
        .replace('Start', 'Left')
        .replace('End', 'Right')
        .replace(/[A-Z]/g, '-$&')
        .toLowerCase();
      const isLength = typeof value === 'number' && key !== 'opacity';
      return `${name}:${/color$/i.test(key) ? toColor(value) : isLength ? `${value}px` : value}`;
    })
    .concat(`box-shadow:${shadows}`)
    .join(';');
}

const printText = (view: View): string =>
  view.name === 'RCTRawText'
    ? escape(readText(view))
    : `<span style="${printStyle(view.props)}">${view.children.map(printText).join('')}</span>`;

export function printScreen(phone: Phone): string {
  function print(one: Mounted, origin: { x: number; y: number }): string {
    const { view, props, rect, children } = one;
    const text = isTextInput(view)
      ? escape(phone.controls.readText(view))
      : view.name === 'RCTText'
        ? view.children.map(printText).join('')
        : '';
    const size = `width:${rect.width}px;height:${rect.height}px`;
    const own = `<div style="${size};border:0 solid;${printStyle({ ...props, opacity: 1 })}">${text}</div>`;
    const inside = children
      .filter((child) => !isModal(child.view))
      .map((child) => print(child, rect));
    const clip = clipsChildren(one)
      ? `overflow:hidden;border-radius:${props.borderRadius ?? 0}px`
      : '';
    return `<div style="left:${rect.x - origin.x}px;top:${rect.y - origin.y}px;opacity:${props.opacity ?? 1}">${own}<div style="${size};${clip}">${inside.join('')}</div></div>`;
  }
  const roots = phone.mount();
  const windows = [
    ...roots.filter(({ view }) => !isModal(view)),
    ...listMounted(roots).filter(({ view }) => isModal(view)),
  ];
  const css = `body{margin:0;font-family:${FAMILIES.mono}}div{position:absolute;box-sizing:border-box;white-space:pre-wrap}`;
  return `<!doctype html><meta charset="utf-8"><style>${css}</style>${windows.map((one) => print(one, { x: 0, y: 0 })).join('')}`;
}
