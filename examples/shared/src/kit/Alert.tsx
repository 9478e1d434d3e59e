import type { ReactNode } from 'react';
import { tw } from 'strictwind';
import { html } from 'strictwind/react';

interface Props {
  children: ReactNode;
}

/** With an icon among its children, it makes a column for it. */
export function Alert({ children }: Props) {
  return (
    <html.div
      role="alert"
      style={tw(
        'grid grid-cols-[0_1fr] gap-y-0.5 rounded-card bg-brand/10 px-4 py-3 text-sm dark:bg-brand/30',
        'has-[>svg]:grid-cols-[1.25rem_1fr] has-[>svg]:gap-x-3 [&>svg]:size-5',
      )}
    >
      {children}
    </html.div>
  );
}

export function AlertTitle({ children }: Props) {
  return <html.p style={tw('col-start-2 font-semibold')}>{children}</html.p>;
}

export function AlertText({ children }: Props) {
  return <html.p style={tw('col-start-2 text-slate-600 dark:text-slate-300')}>{children}</html.p>;
}
