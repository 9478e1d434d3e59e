import type { ComponentProps } from 'react';
import { tw } from 'strictwind';
import { html } from 'strictwind/react';

/** It sizes whatever icon it is given. */
export function Button({ style, ...props }: ComponentProps<typeof html.button>) {
  return (
    <html.button
      {...props}
      style={tw(
        'inline-flex items-center justify-center gap-2 rounded-lg bg-brand px-4 py-2.5 font-semibold text-white transition [&_svg]:size-4',
        'enabled:cursor-pointer enabled:active:scale-95 disabled:opacity-50',
        style,
      )}
    />
  );
}
