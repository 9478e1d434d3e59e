import { useId } from 'react';
import { tw } from 'strictwind';
import { html } from 'strictwind/react';
import { Icon } from './Icon';

export function Menu({ label, items }: { label: string; items: Record<string, () => void> }) {
  const id = useId();
  return (
    <>
      <html.button
        aria-label={label}
        popoverTarget={id}
        style={tw('rounded-full p-2 active:bg-slate-500/20')}
      >
        <Icon name="more" style={tw('size-5')} />
      </html.button>
      <html.div
        id={id}
        popover="auto"
        style={tw(
          'w-36 rounded-lg border border-slate-200 bg-white p-1 text-slate-900 shadow-lg dark:border-slate-700 dark:bg-slate-800 dark:text-white',
          '[position-area:bottom_span-left] [position-try-fallbacks:flip-block]',
        )}
      >
        {Object.entries(items).map(([name, onClick]) => (
          <html.button
            key={name}
            popoverTarget={id}
            popoverTargetAction="hide"
            onClick={onClick}
            style={tw(
              'block w-full rounded-md px-3 py-2 text-left hover:bg-slate-500/10 active:bg-slate-500/20',
            )}
          >
            {name}
          </html.button>
        ))}
      </html.div>
    </>
  );
}
