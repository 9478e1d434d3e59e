/** What native has to ignore of a stylesheet, with where it was written. */
import type { Node } from 'postcss';
import type { Theme } from '../../theme/load.js';
import type { Location } from '../../theme/locate-rule.js';

export interface Omission {
  node: Node | undefined;
  /** A selector or a declaration. */
  what: string;
  reason: string;
}

export interface Ignored extends Location {
  message: string;
}

const FOR_WEB = 'Put it inside "@variant web" if that is intended.';

/** One for each omission that somebody wrote, and one for all of a plugin's. Preflight's are left out. */
export function listIgnored(omissions: readonly Omission[], theme: Theme): Ignored[] {
  const ignored = new Map<string, Ignored>();
  for (const { node, what, reason } of omissions) {
    const location = node && theme.locate(node);
    if (!location) continue;
    const { file, line, isPlugin } = location;
    const text = `"${what.replace(/\s+/g, ' ')}"`;
    const message = isPlugin
      ? `some base rules of this plugin are ignored on native, such as ${text}: ${reason}.`
      : `${text} is ignored on native: ${reason}.${reason.includes('@variant') ? '' : ` ${FOR_WEB}`}`;
    const key = `${file}:${line}:${isPlugin || message}`;
    if (!ignored.has(key)) ignored.set(key, { ...location, message });
  }
  return [...ignored.values()].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
}
