import { tw, vars } from 'strictwind';
import { html } from 'strictwind/react';

export interface Accent {
  name: string;
  color: string;
}

export const ACCENTS: Accent[] = [
  { name: 'Violet', color: '#7f22fe' },
  { name: 'Teal', color: '#00786f' },
  { name: 'Rose', color: '#e11d48' },
];

interface Props {
  current: Accent;
  onChange: (accent: Accent) => void;
}

export function AccentSwitch({ current, onChange }: Props) {
  return (
    <html.div style={tw('flex gap-3')}>
      {ACCENTS.map((accent) => (
        <html.button
          key={accent.name}
          aria-label={accent.name}
          aria-pressed={accent === current}
          onClick={() => onChange(accent)}
          style={tw(
            'size-6 cursor-pointer rounded-full bg-brand hover:opacity-80',
            accent === current &&
              'ring-2 ring-brand ring-offset-2 ring-offset-slate-50 dark:ring-offset-slate-950',
            vars({ '--color-brand': accent.color }),
          )}
        />
      ))}
    </html.div>
  );
}
