import type { AtRule, Result, Root } from 'postcss';
import { StrictwindError } from '../error.js';
import { getStamp } from '../read-text.js';
import { holdsDirective } from '../theme/find.js';

/** The second is for apps on plain StyleX, where the first would read oddly. */
export const DIRECTIVE = /^(react-strict-dom|strictwind)$/;

export function hasPlugin(result: Result, name: RegExp): boolean {
  return result.processor.plugins.some((plugin) =>
    name.test((plugin as { postcssPlugin?: string }).postcssPlugin ?? ''),
  );
}

/** Whether the stylesheet still has Tailwind's directives, as written or with its import inlined. */
export function needsTailwind(root: Root): boolean {
  let isFound = false;
  root.walkAtRules(({ name, params }) => {
    isFound ||=
      /^(tailwind|theme)$/.test(name) ||
      (name === 'import' && !/^(url\()?["']?(https?:)?\/\//.test(params));
  });
  return isFound;
}

/** Handles a directive that is in the file, but that an earlier plugin has taken out. */
function restoreDirective(root: Root): AtRule {
  // Tailwind's own plugins leave their banner, and drop an at-rule that they do not know.
  if (!root.some((node) => node.type === 'comment' && node.text.startsWith('! tailwindcss'))) {
    throw new StrictwindError(
      'remove "react-strict-dom/postcss-plugin" from your PostCSS config: "strictwind/postcss" takes its place, and its options.',
    );
  }
  return root.append({ name: 'strictwind' }).last as AtRule;
}

/** Where the atoms go, if this is the stylesheet for them. Throws on a set-up that would leave the page unstyled. */
export function findDirective(root: Root, result: Result): AtRule | undefined {
  let directive: AtRule | undefined;
  let isTailwindEntry = false;
  root.walkAtRules((rule) => {
    if (DIRECTIVE.test(rule.name)) directive ??= rule;
    isTailwindEntry ||=
      rule.name === 'tailwind' ||
      (rule.name === 'import' && /^["']tailwindcss["']/.test(rule.params));
  });
  const { from } = result.opts;
  // Vitest empties a stylesheet before PostCSS sees it.
  if (!directive && root.first && from && getStamp(from) && holdsDirective(from))
    return restoreDirective(root);
  // With Tailwind's own plugin in the list, such a file may be meant for that one alone.
  if (!directive && isTailwindEntry && !hasPlugin(result, /tailwindcss/)) {
    throw new StrictwindError(
      `${from ?? 'the stylesheet'} imports Tailwind but does not say where the styles of tw() go. Add the line "@react-strict-dom;" to it.`,
    );
  }
  return directive;
}
