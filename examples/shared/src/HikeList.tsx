import { tw } from 'strictwind';
import { html } from 'strictwind/react';
import type { Hike } from './data';
import { Icon } from './kit/Icon';
import { List, ListItem } from './kit/List';

export function HikeList({ hikes }: { hikes: readonly Hike[] }) {
  return (
    <List style={tw('max-h-64 overflow-y-auto')}>
      {hikes.map(({ id, name, day, kilometres }) => (
        <ListItem key={id}>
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
        </ListItem>
      ))}
    </List>
  );
}
