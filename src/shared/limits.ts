/** Characters in one class string. */
export const MAX_LENGTH = 100_000;

/** Levels of nested arrays in one call. */
export const MAX_DEPTH = 100;

/** Inputs in one call, counting every array and every item of one. */
export const MAX_INPUTS = 10_000;

/** Characters in one run-time value or variable. */
export const MAX_VALUE_LENGTH = 2_000;

/** On native, the combinations of conditions that one property may depend on. */
export const MAX_COMBINATIONS = 1_024;
