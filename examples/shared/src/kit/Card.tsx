import type { ReactNode } from 'react';
import { tw, type Input } from 'strictwind';
import { html } from 'strictwind/react';

interface Props {
  title: string;
  children: ReactNode;
  style?: Input;
}

export function Card({ title, children, style }: Props) {
  return (
    <html.article
      style={tw(
        'flex flex-col gap-2 rounded-card border border-slate-200 bg-white p-6 shadow-sm dark:border-slate-800 dark:bg-slate-900',
        style,
      )}
    >
      <html.h2 style={tw('text-lg font-semibold')}>{title}</html.h2>
      {children}
    </html.article>
  );
}
