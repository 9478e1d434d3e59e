import { html } from 'react-strict-dom';
import { tw, vars } from 'strictwind';

export interface Theme {
  name: string;
  color: string;
}

export const THEMES: Theme[] = [
  { name: 'Violet', color: '#7f22fe' },
  { name: 'Teal', color: '#00786f' },
  { name: 'Rose', color: '#e11d48' },
];

interface Props {
  current: Theme;
  onChange: (theme: Theme) => void;
}

export function ThemeSwitch({ current, onChange }: Props) {
  return (
    <html.div style={tw('flex gap-3')}>
      {THEMES.map((theme) => (
        <html.button
          key={theme.name}
          aria-label={theme.name}
          aria-pressed={theme === current}
          onClick={() => onChange(theme)}
          style={tw(
            'size-7 cursor-pointer rounded-full bg-brand hover:opacity-80',
            theme === current &&
              'ring-2 ring-brand ring-offset-2 ring-offset-slate-50 dark:ring-offset-slate-950',
            vars({ '--color-brand': theme.color }),
          )}
        />
      ))}
    </html.div>
  );
}
