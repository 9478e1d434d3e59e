import type { ComponentProps, ReactNode } from 'react';
import type { html } from 'react-strict-dom';

export type Compat = {
  native: <HostProps>(
    props: Omit<ComponentProps<typeof html.div>, 'children'> & {
      as?: 'div' | 'img' | 'input' | 'span' | 'textarea';
      children: (props: HostProps) => ReactNode;
    },
  ) => ReactNode;
};

/** React Strict DOM has none on the web. It is here so that a file for both platforms can import it. */
export const compat: Compat = {
  native() {
    throw new Error(
      'strictwind: <compat.native> is for native alone. Render it from a ".native" file.',
    );
  },
};
