import type { ComponentProps, ElementType, JSX, ReactNode } from 'react';
import type { Style } from '../shared/api.js';

export interface StyledOptions<Props> {
  /** The tag that selectors see on native, such as `svg` for an icon. On the web they see what the component renders. */
  tag?: string;
  /** What the component is on native, where neither its props nor its name say. */
  kind?: 'view' | 'text' | 'field' | 'scroller';
  /** For a prop, the style whose value it gets unless it is given one: `{ color: 'color', size: 'width' }`. */
  props?: { readonly [Name in keyof Props]?: string };
}

/** A result of `tw()` or `vars()`, or a list of them. */
export type Styles = Style | false | null | undefined | readonly Styles[];

type WithStyles<Props> = {
  [Name in keyof Props]: Name extends 'style' | `${string}Style`
    ? Props[Name] | Styles
    : Props[Name];
} & ('style' extends keyof Props ? unknown : { style?: Styles });

type PropsOf<Component> = Component extends ElementType ? ComponentProps<Component> : never;

type Wrapper<Component> = (props: WithStyles<PropsOf<Component>>) => ReactNode;

/**
 * A result of `tw()` passes for any style, so a component with a `style` prop keeps its very type, with
 * its type parameters and statics. For several styles there is `tw(a, b)`.
 */
export type StyledComponent<Component> = Component extends string
  ? Wrapper<Component>
  : 'style' extends keyof PropsOf<Component>
    ? Component
    : Wrapper<Component> & Pick<Component, keyof Component>;

/** `ElementType` as the bound would cost a generic component its type parameters. */
export type Styled = <Component extends object | keyof JSX.IntrinsicElements>(
  Component: Component,
  options?: StyledOptions<PropsOf<Component>>,
) => StyledComponent<Component>;

/** Lengths are in pixels. Other values are as the platform spells them. */
export interface FinishedStyle {
  readonly color?: string;
  readonly backgroundColor?: string;
  readonly borderColor?: string;
  readonly fill?: string;
  readonly stroke?: string;
  readonly fontFamily?: string;
  readonly fontSize?: number;
  readonly opacity?: number;
  readonly [property: string]: unknown;
}

/** `within`: on the web, the element whose variables and groups count. On native, the component's place does. */
export type UseStyle = (style: Styles, within?: { readonly current: unknown }) => FinishedStyle;

export type ColorScheme = 'light' | 'dark';
