import type { ReactNode } from 'react';
import { tw, type Input } from 'strictwind';
import { html } from 'strictwind/react';

interface Props {
  children: ReactNode;
  style?: Input;
}

export function List({ children, style }: Props) {
  return (
    <html.ul style={tw('divide-y divide-slate-200 dark:divide-slate-800', style)}>
      {children}
    </html.ul>
  );
}

export function ListItem({ children, style }: Props) {
  return (
    <html.li style={tw('flex items-center gap-3 py-3 first:pt-1 last:pb-0', style)}>
      {children}
    </html.li>
  );
}
