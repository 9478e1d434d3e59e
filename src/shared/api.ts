/** An opaque style, for the `style` prop of an `html.*` element or for `stylex.props()`. */
export type Style = { readonly [property: string]: never };

/** A class string, a style, a nested array of inputs, or a falsy value, which is left out. */
export type Input = string | object | false | 0 | 0n | null | undefined | void;

export interface Tw {
  (template: TemplateStringsArray, ...values: readonly unknown[]): Style;
  (...inputs: readonly Input[]): Style;
}

/** Sets CSS variables on an element and everything below it. */
export type Vars = (
  variables: Readonly<Record<`--${string}`, string | number | null | undefined>>,
) => Style;

export interface Api {
  tw: Tw;
  vars: Vars;
}
