import type { ComponentProps, JSX, ReactNode } from 'react';
import type { html } from 'react-strict-dom';
import type { ADDED_TAGS } from '../shared/tags.js';
import type { GLOBAL_ATTRIBUTES, STRICT_ATTRIBUTES } from '../shared/attributes.js';

type Strict = typeof html;

type Component<Props> = (props: Props) => ReactNode;

/** The DOM's own props, with a style as React Strict DOM takes it. */
type DomProps<Tag extends keyof JSX.IntrinsicElements> = Omit<
  JSX.IntrinsicElements[Tag],
  'className' | 'style' | 'htmlFor' | 'dangerouslySetInnerHTML'
> &
  Pick<ComponentProps<Strict['div']>, 'style'> & { for?: string };

type StrictTag = keyof Strict & keyof JSX.IntrinsicElements;

type HandedOn<Tag extends StrictTag> = keyof JSX.IntrinsicElements[Tag] &
  (
    | (typeof GLOBAL_ATTRIBUTES)[number]
    | (keyof ComponentProps<Strict['div']> & `aria-${string}`)
    | (Tag extends keyof typeof STRICT_ATTRIBUTES ? (typeof STRICT_ATTRIBUTES)[Tag][number] : never)
    | (Tag extends 'form' ? 'onChange' | 'onReset' | 'onSubmit' : never)
  );

/** An attribute that reaches the DOM takes the DOM's values too, although React Strict DOM's types are narrower. */
type Widened<Tag extends StrictTag, Own = ComponentProps<Strict[Tag]>> = Omit<
  Own,
  HandedOn<Tag>
> & {
  [Name in HandedOn<Tag>]?: JSX.IntrinsicElements[Tag][Name] | Own[Name & keyof Own];
};

export type Html = Readonly<
  { [Tag in StrictTag]: Component<Widened<Tag>> } & {
    [Tag in (typeof ADDED_TAGS)[number]]: Component<DomProps<Tag>>;
  }
>;
