import { listClassNames, parseSelectors } from '../describe/selector.js';
import { memoize } from '../memoize.js';
import type { Theme } from '../theme/load.js';
import type { WebClass } from './atoms.js';

type Test = (name: string) => boolean;

/** `[class*="size-"]` and its like, as tests on one class. */
const listAttributeTests = memoize((selector): Test[] => {
  const tests: Test[] = [];
  for (const parsed of selector.includes('[class') ? parseSelectors(selector) : []) {
    parsed.walkAttributes(({ attribute, operator, value }) => {
      if (attribute !== 'class' || !value?.trim()) return;
      const isWhole = operator === '=' || operator === '~=';
      tests.push((name) =>
        isWhole ? value.split(' ').includes(name) : name.includes(value.trim()),
      );
    });
  }
  return tests;
});

/**
 * The classes that a selector looks for by name: `dark`, `not-prose`, a rule of the app's own.
 * `names` are all that may be used; a class in no selector needs only its atoms.
 */
export function listLiterals(
  classes: readonly WebClass[],
  theme: Theme,
  names: readonly string[],
): string[] {
  const selectors = new Set(classes.flatMap(({ atoms }) => atoms.map(({ selector }) => selector)));
  theme.rules.walkRules((rule) => {
    if (!/keyframes/.test((rule.parent as { name?: string }).name ?? ''))
      selectors.add(rule.selector);
  });
  const tests = [...selectors].flatMap(listAttributeTests);
  const tested = tests.length > 0 ? names.filter((name) => tests.some((test) => test(name))) : [];
  const mentioned = [...selectors].flatMap(listClassNames);
  return [...new Set([...mentioned, ...tested, ...theme.keptClasses])].sort();
}
