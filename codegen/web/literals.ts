import type { AtRule } from 'postcss';
import { listClassNames, parseSelectors } from '../describe/selector.js';
import { memoize, memoizeFor } from '../memoize.js';
import type { Theme } from '../theme/load.js';
import type { WebClass } from './atoms.js';

type Test = (name: string) => boolean;

/** `[class*="size-"]` and its like. */
interface AttributeTest {
  value: string;
  /** It asks for whole classes, not for a part of one. */
  isWhole: boolean;
}

const listAttributeTests = memoize((selector): AttributeTest[] => {
  const tests: AttributeTest[] = [];
  for (const parsed of selector.includes('[class') ? parseSelectors(selector) : []) {
    parsed.walkAttributes(({ attribute, operator, value }) => {
      if (attribute !== 'class' || !value?.trim()) return;
      tests.push({ value: value.trim(), isWhole: operator === '=' || operator === '~=' });
    });
  }
  return tests;
});

const listOwnSelectors = memoizeFor(({ atoms }: WebClass) => [
  ...new Set(atoms.map(({ selector }) => selector)),
]);

const listThemeSelectors = memoizeFor(({ rules }: Theme) => {
  const selectors: string[] = [];
  rules.walkRules(({ parent, selector }) => {
    if (!(parent as AtRule).name?.endsWith('keyframes')) selectors.push(selector);
  });
  return selectors;
});

const listMentions = memoize(listClassNames);

function listSelectors(classes: readonly WebClass[], theme: Theme): string[] {
  return [...new Set([...classes.flatMap(listOwnSelectors), ...listThemeSelectors(theme)])];
}

/** Makes the test of whether a selector on the class attribute looks for a word, as for `not-prose`. */
export function createAttributeTest(classes: readonly WebClass[], theme: Theme): Test {
  const tests = new Map(
    listSelectors(classes, theme)
      .flatMap(listAttributeTests)
      .map((test) => [`${test.isWhole} ${test.value}`, test]),
  );
  const distinct = [...tests.values()];
  return (name) =>
    distinct.some(({ isWhole, value }) =>
      isWhole ? value.split(' ').includes(name) : name.includes(value),
    );
}

/**
 * The classes that a selector looks for by name: `dark`, `not-prose`, a rule of the app's own.
 * `names` are all that may be used; a class in no selector needs only its atoms.
 */
export function listLiterals(
  classes: readonly WebClass[],
  theme: Theme,
  names: readonly string[],
): string[] {
  const mentioned = listSelectors(classes, theme).flatMap(listMentions);
  const tested = names.filter(createAttributeTest(classes, theme));
  return [...new Set([...mentioned, ...tested, ...theme.keptClasses])].sort();
}
