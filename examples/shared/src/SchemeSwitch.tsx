import { useState } from 'react';
import { tw } from 'strictwind';
import { html, setColorScheme } from 'strictwind/react';
import { Icon } from './kit/Icon';

const CHOICES = [
  { scheme: 'light', label: 'Light', icon: 'sun' },
  { scheme: 'dark', label: 'Dark', icon: 'moon' },
  { scheme: 'system', label: 'System', icon: 'screen' },
] as const;

export function SchemeSwitch() {
  const [chosen, setChosen] = useState('system');

  return (
    <html.div style={tw('flex rounded-full bg-slate-200 p-1 dark:bg-slate-800')}>
      {CHOICES.map(({ scheme, label, icon }) => (
        <html.button
          key={scheme}
          aria-label={label}
          aria-pressed={scheme === chosen}
          onClick={() => {
            setChosen(scheme);
            setColorScheme(scheme);
          }}
          style={tw(
            'flex size-8 cursor-pointer items-center justify-center rounded-full aria-pressed:bg-white aria-pressed:shadow-sm dark:aria-pressed:bg-slate-600',
          )}
        >
          <Icon name={icon} style={tw('size-4')} />
        </html.button>
      ))}
    </html.div>
  );
}
