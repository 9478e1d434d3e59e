/** A result of `tw()` in the hands of a component that cannot read it. For development alone. */
import type { Item } from './conflicts.js';
import { quote, report } from './report.js';

/** Where React Native and React DOM read a style. */
const READERS =
  /deepFreezeAnd|flattenStyle|addNestedProperty|[aA]ddProperties|diffProperties|setValueForStyles|pushStyleAttribute|diffHydratedStyles/;

/** Its queries flatten the style of every ancestor, an `html.*` element's too. */
const TESTING_LIBRARY = /@testing-library[\\/]react-native[\\/]\w+[\\/](helpers|matchers)/;

/** React Strict DOM has a function of that name too, which `css.props()` calls. */
const CSS_PROPS = /\bat (\S+\.)?props\b/;

export function reportForeign(items: readonly Item<unknown>[]): void {
  const classes = items.flatMap((item) => (item.group === undefined ? [] : item.name)).join(' ');
  report(
    `tw(${quote(classes)}) was given to something that is no html.* element, and cannot read it. Use html.* from "strictwind/react" for a tag, or wrap that component with styled() from there.`,
  );
}

/** Reports the style once one of those reads `key` of it. A stack is costly, so `isExpected` rules out the usual reader first. */
export function watchReaders(
  style: object,
  key: string,
  items: readonly Item<unknown>[],
  isExpected = (): boolean => false,
): void {
  const value: unknown = style[key as never];
  if (value === undefined) return;
  Object.defineProperty(style, key, {
    get() {
      const stack = isExpected() ? '' : (new Error().stack ?? '');
      if (READERS.test(stack) && !TESTING_LIBRARY.test(stack) && !CSS_PROPS.test(stack))
        reportForeign(items);
      return value;
    },
  });
}
