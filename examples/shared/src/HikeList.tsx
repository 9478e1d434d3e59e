import { html } from 'react-strict-dom';
import { tw } from 'strictwind';
import type { Hike } from './data';
import { Icon } from './Icon';

export function HikeList({ hikes }: { hikes: readonly Hike[] }) {
  return (
    <html.ul style={tw('max-h-72 divide-y divide-slate-200 overflow-y-auto dark:divide-slate-800')}>
      {hikes.map(({ id, name, day, kilometres }) => (
        <html.li key={id} style={tw('flex items-center gap-3 py-3')}>
          <html.div
            style={tw(
              'flex size-10 shrink-0 items-center justify-center rounded-full bg-brand/10 dark:bg-brand/40',
            )}
          >
            <Icon name="route" style={tw('size-5 text-brand dark:text-white')} />
          </html.div>
          <html.div style={tw('min-w-0 flex-1')}>
            <html.p style={tw('truncate font-medium')}>{name}</html.p>
            <html.p style={tw('text-sm text-slate-500 dark:text-slate-400')}>{day}</html.p>
          </html.div>
          <html.span style={tw('font-semibold')}>{kilometres} km</html.span>
        </html.li>
      ))}
    </html.ul>
  );
}
