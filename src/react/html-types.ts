import type { ComponentProps, JSX, ReactNode } from 'react';
import type { html } from 'react-strict-dom';
import type { ADDED_TAGS } from '../shared/tags.js';

type Strict = typeof html;

type Component<Props> = (props: Props) => ReactNode;

/** The DOM's own props, with a style as React Strict DOM takes it. */
type DomProps<Tag extends keyof JSX.IntrinsicElements> = Omit<
  JSX.IntrinsicElements[Tag],
  'className' | 'style' | 'htmlFor' | 'dangerouslySetInnerHTML'
> &
  Pick<ComponentProps<Strict['div']>, 'style'> & { for?: string };

/** React Strict DOM hands these on, although its types leave them out. */
type Widened<
  Tag extends keyof Strict & keyof JSX.IntrinsicElements,
  Names extends keyof JSX.IntrinsicElements[Tag],
> = Component<
  Omit<ComponentProps<Strict[Tag]>, Names> & {
    [Name in Names]?:
      | JSX.IntrinsicElements[Tag][Name]
      | ComponentProps<Strict[Tag]>[Name & keyof ComponentProps<Strict[Tag]>];
  }
>;

interface Changed {
  button: Widened<'button', 'name' | 'type' | 'value'>;
  fieldset: Widened<'fieldset', 'disabled' | 'name'>;
  form: Widened<
    'form',
    | 'action'
    | 'autoComplete'
    | 'encType'
    | 'method'
    | 'name'
    | 'noValidate'
    | 'onChange'
    | 'onReset'
    | 'onSubmit'
    | 'target'
  >;
  input: Widened<'input', 'defaultValue' | 'step' | 'type' | 'value'>;
  option: Widened<'option', 'value'>;
  select: Widened<'select', 'defaultValue' | 'disabled' | 'value'>;
}

export type Html = Readonly<
  Omit<Strict, keyof Changed> &
    Changed & { [Tag in (typeof ADDED_TAGS)[number]]: Component<DomProps<Tag>> }
>;
