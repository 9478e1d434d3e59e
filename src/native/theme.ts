import { quote, report } from '../shared/report.js';
import { finish, substitute } from './finish.js';
import { fixRem, SCALED_BY_PLATFORM } from './font-scale.js';
import type { NativeCss, NativeTable } from './table.js';

/** Computes every slot that depends on the variables, as a theme that React Strict DOM hands down. */
export function createTheme(
  variables: Readonly<Record<string, string>>,
  table: NativeTable,
  css: NativeCss,
): object {
  const names: Record<string, string> = {};
  const values: Record<string, unknown> = {};
  for (const [name, given] of Object.entries(variables)) {
    for (const [key, type, expression] of table.slots[name] ?? []) {
      const text = substitute(expression, (other) => {
        if (process.env.NODE_ENV !== 'production' && !(other in variables)) {
          report(
            `on native, a value computed from both ${quote(name)} and ${quote(other)} takes the second from the theme, not from an outer vars(). Set both in one call.`,
          );
        }
        return variables[other];
      });
      const value =
        text === undefined || text.includes('var(')
          ? undefined
          : finish(text, table.types[type]!, table.colors);
      if (value !== undefined) {
        names[key] = `var(--${key})`;
        // In text, so that it also fits inside a shadow. React Strict DOM drops an empty value.
        values[key] =
          typeof value === 'number' && table.types[type]!.form === 'size'
            ? `${value}px`
            : SCALED_BY_PLATFORM.includes(type)
              ? fixRem(value ?? '')
              : (value ?? '');
      } else if (process.env.NODE_ENV !== 'production') {
        report(
          `vars() cannot change ${quote(name)} to ${quote(given)} on native: some class cannot use that value there. Give a length, or a colour as hex, a name, rgb(), hsl(), oklch() or oklab().`,
        );
      }
    }
  }
  return css.createTheme(names, values);
}
