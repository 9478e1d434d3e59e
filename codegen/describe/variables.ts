import { memoizeFor } from '../memoize.js';
import type { Theme } from '../theme/load.js';
import { findThemeRule, getPageRules } from './page-rules.js';

/** Tailwind copies these into the classes, because CSS could not use them as variables. */
const COPIED = /^--([a-z]+-)?(breakpoint|((inset|text)-)?shadow)-(?!.*color)/;

/** The variables that the app's own CSS sets, in `@theme` or in any rule. */
export const getAppVariables: (theme: Theme) => ReadonlySet<string> = memoizeFor((theme: Theme) => {
  const { variables } = theme.system;
  const names = new Set([...variables].flatMap(([name, { isDefault }]) => (isDefault ? [] : name)));
  const tailwinds = findThemeRule(theme)?.declarations;
  for (const { declarations } of getPageRules(theme)) {
    for (const { property } of declarations === tailwinds ? [] : declarations)
      if (property.startsWith('--') && !isElementVariable(property, theme)) names.add(property);
  }
  return names;
});

/** Tailwind's own variables, which one class sets for another on the same element. */
export function isElementVariable(name: string, theme: Theme): boolean {
  return name.startsWith('--tw-') && !theme.system.variables.has(name);
}

/** For the table's notes: the app's variables, with the reason where no platform can change one. */
export function listChangeableVariables(theme: Theme): Record<string, string | null> {
  const notes: Record<string, string | null> = {};
  for (const name of getAppVariables(theme)) {
    const declared = theme.system.variables.get(name);
    const source = /^var\((--[\w-]+)\)$/.exec(declared?.value ?? '')?.[1];
    notes[name] = declared?.isInline
      ? `it is declared in "@theme inline", so classes hold its value and not its name${source ? `. Set "${source}" instead` : ''}`
      : declared && COPIED.test(name)
        ? 'Tailwind copies its value into the classes that use it'
        : null;
  }
  return notes;
}
