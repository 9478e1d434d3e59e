import type { ComponentProps, CSSProperties, JSX, ReactNode } from 'react';
import type { html } from 'react-strict-dom';
import type { ADDED_TAGS } from '../shared/tags.js';

type Strict = typeof html;

type Tag = keyof Strict | (typeof ADDED_TAGS)[number];

type StrictProps<Name extends Tag> = ComponentProps<
  Strict[Name extends keyof Strict ? Name : 'div']
>;

/** What React Strict DOM takes, and inline styles as React DOM takes them. */
type StyleProp = StrictProps<'div'>['style'] | CSSProperties | readonly StyleProp[];

/** An attribute takes the values of both libraries. A handler gets React DOM's event. */
type Combined<Dom, Own> = Omit<Own, keyof Dom> & {
  [Name in keyof Dom as Exclude<Name, 'className' | 'style'>]: Name extends 'ref' | `on${string}`
    ? Dom[Name]
    : Dom[Name] | Own[Name & keyof Own];
};

type Props<Name extends Tag, Dom = JSX.IntrinsicElements[Name]> = Combined<
  Dom,
  StrictProps<Name>
> & {
  for?: string | null;
  style?: StyleProp;
};

export type Html = { readonly [Name in Tag]: (props: Props<Name>) => ReactNode };
