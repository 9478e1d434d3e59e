/** A `Text` as React Native draws it, in the DOM. */
import { toCss } from '../../native/to-css.js';
import type { Host, HostStyle } from './host.js';

export interface TextScope {
  fontScale: number;
  /** Lays out and paints a view that stands inside the text. */
  drawInline: (host: Host, maxWidth: number) => HTMLElement;
}

/** What a `Text` is, unless it or a `Text` around it says otherwise. */
export const DEFAULT_TEXT: HostStyle = { fontSize: 14, color: '#000' };

const INHERITED =
  'color fontSize fontStyle fontWeight letterSpacing lineHeight textTransform textDecorationLine textDecorationColor textDecorationStyle textShadowColor textShadowOffset textShadowRadius'.split(
    ' ',
  );

function inherit(outer: HostStyle, own: HostStyle): HostStyle {
  return Object.fromEntries(INHERITED.map((key) => [key, own[key] ?? outer[key]]));
}

export function setFont(element: HTMLElement, style: HostStyle, fontScale: number): void {
  const scale = (size: unknown): string =>
    size === undefined ? 'normal' : `${(size as number) * fontScale}px`;
  Object.assign(element.style, {
    color: style.color,
    fontSize: scale(style.fontSize),
    lineHeight: scale(style.lineHeight),
    letterSpacing: `${style.letterSpacing ?? 0}px`,
    fontStyle: style.fontStyle ?? 'normal',
    fontWeight: style.fontWeight ?? 'normal',
    textTransform: style.textTransform ?? 'none',
  });
}

/** A phone does so for each run by itself. Chromium would join a first word to the `Text` before it. */
function capitalize(text: string): string {
  return text.replace(/(?<=^|\s)\p{Ll}/gu, (letter) => letter.toUpperCase());
}

function fill(
  element: HTMLElement,
  host: Host,
  style: HostStyle,
  maxWidth: number,
  scope: TextScope,
): void {
  setFont(element, style, scope.fontScale);
  const runs = host.children.reduce<Host['children']>((joined, child) => {
    if (typeof child === 'string' && typeof joined.at(-1) === 'string')
      joined[joined.length - 1] += child;
    else joined.push(child);
    return joined;
  }, []);
  for (const child of runs) {
    if (typeof child !== 'string' && child.type !== 'Text') {
      element.append(scope.drawInline(child, maxWidth));
      continue;
    }
    const span = element.appendChild(document.createElement('span'));
    if (typeof child === 'string') {
      // On each run, since a nested Text can take an underline away, and CSS cannot.
      span.style.textDecoration = `${style.textDecorationLine ?? 'none'} ${style.textDecorationStyle ?? ''} ${style.textDecorationColor ?? ''}`;
      span.style.textShadow = toCss({ style })['text-shadow'] ?? '';
      span.append(style.textTransform === 'capitalize' ? capitalize(child) : child);
    } else {
      // A nested Text keeps its font and background, and loses its box.
      span.style.backgroundColor = `${child.style.backgroundColor ?? ''}`;
      span.style.opacity = `${child.style.opacity ?? ''}`;
      if (child.props.testID) span.dataset.testid = child.props.testID;
      fill(span, child, inherit(style, child.style), maxWidth, scope);
    }
  }
}

/** The lines of a `Text`, without its box. They are as wide as they need, up to `maxWidth`. */
export function createLines(host: Host, maxWidth: number, scope: TextScope): HTMLElement {
  const { numberOfLines, ellipsizeMode } = host.props;
  const lines = document.createElement('div');
  Object.assign(lines.style, {
    position: 'absolute',
    width: 'max-content',
    maxWidth: Number.isFinite(maxWidth) ? `${maxWidth}px` : 'none',
    whiteSpace: numberOfLines === 1 ? 'pre' : 'pre-wrap',
    overflowWrap: 'break-word',
    // Both platforms swap left and right in text that is laid out from right to left.
    textAlign:
      { left: 'start', right: 'end' }[`${host.style.textAlign ?? 'left'}`] ?? host.style.textAlign,
    direction: host.isRtl ? 'rtl' : 'ltr',
  });
  if (numberOfLines) lines.style.overflow = 'hidden';
  if (numberOfLines === 1) {
    lines.style.textOverflow = ellipsizeMode === 'clip' ? 'clip' : 'ellipsis';
  } else if (numberOfLines) {
    lines.style.cssText += `display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:${numberOfLines}`;
  }
  fill(lines, host, inherit(DEFAULT_TEXT, host.style), maxWidth, scope);
  return lines;
}

/** The size of the lines, and how far down the first baseline is. */
export function measureLines(lines: HTMLElement): {
  width: number;
  height: number;
  baseline: number;
} {
  document.body.append(lines);
  const { width, height, top } = lines.getBoundingClientRect();
  const probe = document.createElement('i');
  probe.style.display = 'inline-block';
  lines.prepend(probe);
  const baseline = probe.getBoundingClientRect().top - top;
  lines.remove();
  return { width, height, baseline };
}
