import type { ComponentProps, ReactNode } from 'react';
import { tw } from 'strictwind';
import { html } from 'strictwind/react';

type InputProps = ComponentProps<typeof html.input>;

const control = tw(
  'rounded-lg border border-slate-300 px-3 py-2 outline-hidden placeholder:text-slate-400 user-invalid:border-red-600 focus:border-brand focus:ring-3 focus:ring-brand/30 dark:not-focus:border-slate-700',
);

/** Names the control that it is given. */
export function Field({ label, children }: { label: string; children: ReactNode }) {
  return (
    <html.label style={tw('flex items-center justify-between gap-4 has-disabled:opacity-50')}>
      <html.span style={tw('shrink-0 text-sm font-medium')}>{label}</html.span>
      {children}
    </html.label>
  );
}

export function TextInput(props: InputProps) {
  return <html.input {...props} style={tw(control, 'w-2/3')} />;
}

export function Select(props: ComponentProps<typeof html.select>) {
  return <html.select {...props} style={tw(control, 'w-2/3 dark:bg-slate-900')} />;
}

export function Slider(props: InputProps) {
  return <html.input type="range" {...props} style={tw('w-2/3 accent-brand')} />;
}

export function Switch(props: InputProps) {
  return (
    <html.span
      style={tw(
        'relative h-6 w-10 rounded-full bg-slate-300 transition-colors has-checked:bg-brand dark:not-has-checked:bg-slate-700',
      )}
    >
      <html.input type="checkbox" role="switch" {...props} style={tw('peer sr-only')} />
      <html.span
        style={tw(
          'absolute top-1 left-1 size-4 rounded-full bg-white transition-transform peer-checked:translate-x-4',
        )}
      />
    </html.span>
  );
}
