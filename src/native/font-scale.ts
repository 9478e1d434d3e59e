/** React Native multiplies these by the user's font scale, so their `rem` must not follow it too. */
export const SCALED_BY_PLATFORM: readonly string[] = ['fontSize', 'lineHeight'];

export const DEFAULT_REM = 16;

/** Writes a value's `rem` as pixels, which React Strict DOM leaves unscaled. */
export function fixRem(value: unknown): unknown {
  return typeof value === 'string'
    ? value.replace(/([\d.]+)rem\b/g, (_, amount: string) => `${+amount * DEFAULT_REM}px`)
    : value;
}

/** It stands for 0, on which Android throws. */
export const LEAST_FONT_SIZE = 0.01;
