import type { Props } from '../platform/rsd.js';
import type { Value } from '../style/values.js';

const COLLAPSIBLE = /[ \t\r\n]{2,}|[\t\r\n]/g;

/** CSS Text 3, section 4.1.1. Spaces at the edges of a line go later, once the lines are known. */
export function collapseWhiteSpace(text: string, whiteSpace: Value | undefined): string {
  if (whiteSpace === 'pre' || whiteSpace === 'pre-wrap') return text;
  if (whiteSpace === 'pre-line')
    return text.replace(/[ \t]*\r?\n[ \t]*/g, '\n').replace(/[ \t]+/g, ' ');
  return text.replace(COLLAPSIBLE, ' ');
}

/** The text that a value of `content` stands for. */
export function readContent(content: string, props: Props): string {
  const parts = content.match(/"[^"]*"|'[^']*'|attr\([\w-]+\)/g) ?? [];
  return parts
    .map((part) =>
      part.startsWith('attr(') ? `${props[part.slice(5, -1)] ?? ''}` : unescape(part.slice(1, -1)),
    )
    .join('');
}

function unescape(text: string): string {
  return text.replace(/\\(?:([\da-f]{1,6}) ?|(.))/gi, (_, code?: string, char?: string) =>
    code ? String.fromCodePoint(Math.min(parseInt(code, 16), 0x10ffff)) : char!,
  );
}
