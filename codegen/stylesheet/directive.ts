import postcss, { type AtRule, type Result, type Root } from 'postcss';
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

function addDirective(root: Root): AtRule {
  const directive = postcss.atRule({ name: 'strictwind' });
  // StyleX's own layers have to follow ours.
  const stylex = root.nodes.find((node) => node.type === 'atrule' && node.name === 'stylex');
  if (stylex) stylex.before(directive);
  else root.append(directive);
  return directive;
}

/** Handles a directive that is in the file, but that an earlier plugin has taken out. */
function restoreDirective(root: Root, result: Result): AtRule {
  // Tailwind's own plugins leave their banner, and drop an at-rule that they do not know.
  if (!root.some((node) => node.type === 'comment' && node.text.startsWith('! tailwindcss'))) {
    throw new StrictwindError(
      `remove "react-strict-dom/postcss-plugin" from your PostCSS config, for it has taken the place of the styles in ${result.opts.from}. "strictwind/postcss" does its work, and takes its options.`,
    );
  }
  return addDirective(root);
}

/**
 * Where the atoms go, if this is the stylesheet for them: at its directive, or else at its end.
 * `isHome` says whether a bundler plugin wants them here.
 */
export function findDirective(
  root: Root,
  result: Result,
  isHome: () => boolean = () => false,
): AtRule | undefined {
  let directive: AtRule | undefined;
  let isTailwindEntry = false;
  root.walkAtRules((rule) => {
    if (DIRECTIVE.test(rule.name)) directive ??= rule;
    isTailwindEntry ||=
      rule.name === 'tailwind' ||
      (rule.name === 'import' && /^(url\()?["']tailwindcss["']/.test(rule.params));
  });
  if (directive) return directive;

  // Vitest empties a stylesheet before PostCSS sees it, and a bundler may run us a second time.
  const isBuilt = root.walkDecls('--strictwind', () => false) === false;
  if (!root.first || isBuilt) return undefined;
  const { from } = result.opts;
  if (from && getStamp(from) && holdsDirective(from)) return restoreDirective(root, result);
  // With Tailwind's own plugin in the list, such a file may be meant for that one alone.
  const isOurs = isTailwindEntry && !hasPlugin(result, /tailwindcss/);
  return isOurs || isHome() ? addDirective(root) : undefined;
}
