/** How a table spells the conditions of a rule. */

export const DARK = '@media (prefers-color-scheme: dark)';

/** The `dark` variant of a theme that switches by a class or an attribute. It holds under `DARK` too. */
export const DARK_VARIANT = '@dark';

/** An element with that class or attribute sets this variable for those inside it. */
export const SCHEME_VARIABLE = '--strictwind-scheme';

/** In a rule that styles other elements: the element that has the rule's class. */
export const SCOPE = ':scope';

const NEGATION = '!';

export const isNegated = (condition: string): boolean => condition[0] === NEGATION;

export const toPositive = (condition: string): string =>
  isNegated(condition) ? condition.slice(1) : condition;

export const negate = (condition: string): string =>
  isNegated(condition) ? condition.slice(1) : NEGATION + condition;

/** `:hover`, `:focus` or `:active`. */
export const isState = (condition: string): boolean => condition[0] === ':';

/** Holds for the style that an element's first transition starts from. */
export const STARTING = '@starting-style';
