import { quote, report } from '../shared/report.js';
import { finish, substitute } from './finish.js';
import { fixRem, SCALED_BY_PLATFORM } from './font-scale.js';
import type { NativeCss, NativeTable, Slot } from './table.js';

/** In text, so that it also fits inside a shadow. React Strict DOM drops an empty value. */
function computeSlot(
  [, type, expression]: Slot,
  variables: Readonly<Record<string, unknown>>,
  { types, colors }: NativeTable,
): unknown {
  const text = substitute(expression, (name) => variables[name] as string | undefined);
  if (text === undefined || text.includes('var(')) return undefined;
  const value = finish(text, types[type]!, colors);
  if (value === undefined) return undefined;
  if (typeof value === 'number' && types[type]!.form === 'size') return `${value}px`;
  return SCALED_BY_PLATFORM.includes(type) ? fixRem(value ?? '') : (value ?? '');
}

/** Every slot that depends on one of the `changed` variables. `variables` are all that hold there. */
export function computeSlots(
  changed: readonly string[],
  variables: Readonly<Record<string, unknown>>,
  table: NativeTable,
): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const name of changed) {
    for (const slot of table.slots[name] ?? []) {
      const [key] = slot;
      const value = values[key] ?? computeSlot(slot, variables, table);
      if (value !== undefined) values[key] = value;
      else if (variables[name] === '') values[key] = '';
      else if (process.env.NODE_ENV !== 'production') {
        report(
          `vars() cannot change ${quote(name)} to ${quote(`${variables[name]}`)} on native: some class cannot use that value there. Give a length, or a colour as hex, a name, rgb(), hsl(), oklch(), oklab() or color-mix().`,
        );
      }
    }
  }
  return values;
}

/**
 * A theme that React Strict DOM hands down. Beside the slots it holds the variables as they were
 * given, for the element layer to join with those that are set further in.
 */
export function createTheme(
  variables: Readonly<Record<string, string>>,
  table: NativeTable,
  css: NativeCss,
): object {
  const values = { ...variables, ...computeSlots(Object.keys(variables), variables, table) };
  const names = Object.fromEntries(Object.keys(values).map((key) => [key, `var(--${key})`]));
  return css.createTheme(names, values);
}

/** Says where React Strict DOM's own elements will not join a theme with an outer one. For development alone. */
export function reportSplitVariables(
  theme: Readonly<Record<string, unknown>>,
  table: NativeTable,
): void {
  for (const name of Object.keys(theme)) {
    for (const [, , expression] of table.slots[name] ?? []) {
      substitute(expression, (other) => {
        if (!(other in theme))
          report(
            `without the element layer, a value computed from both ${quote(name)} and ${quote(other)} takes the second from the theme, not from an outer vars(). Set both in one call.`,
          );
        return '';
      });
    }
  }
}
