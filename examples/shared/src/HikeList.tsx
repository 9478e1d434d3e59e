import { useState } from 'react';
import { tw } from 'strictwind';
import { html } from 'strictwind/react';
import type { Hike } from './data';
import { Button } from './kit/Button';
import { Dialog } from './kit/Dialog';
import { Field, TextInput } from './kit/Field';
import { Icon } from './kit/Icon';
import { List, ListItem } from './kit/List';
import { Menu } from './kit/Menu';
import { Toast } from './kit/Toast';

interface Props {
  hikes: readonly Hike[];
  onChange: (hikes: Hike[]) => void;
}

export function HikeList({ hikes, onChange }: Props) {
  const [chosen, setChosen] = useState<Hike>();
  const [task, setTask] = useState<'edit' | 'delete'>();
  const [message, setMessage] = useState<{ text: string }>();

  const start = (next: typeof task, hike: Hike) => () => {
    setChosen(hike);
    setTask(next);
  };

  function save(data: FormData) {
    const changes = { name: `${data.get('name')}`, kilometres: Number(data.get('distance')) };
    onChange(hikes.map((hike) => (hike === chosen ? { ...hike, ...changes } : hike)));
    setMessage({ text: `Saved ${changes.name}` });
    setTask(undefined);
  }

  function finishDeleting(answer: string) {
    setTask(undefined);
    if (answer !== 'yes') return;
    onChange(hikes.filter((hike) => hike !== chosen));
    setMessage({ text: `Deleted ${chosen!.name}` });
  }

  return (
    <>
      <List style={tw('max-h-64 overflow-y-auto')}>
        {hikes.map((hike) => (
          <ListItem key={hike.id}>
            <html.div
              style={tw(
                'flex size-10 shrink-0 items-center justify-center rounded-full bg-brand/10 dark:bg-brand/40',
              )}
            >
              <Icon name="route" style={tw('size-5 text-brand dark:text-white')} />
            </html.div>
            <html.div style={tw('min-w-0 flex-1')}>
              <html.p style={tw('truncate font-medium')}>{hike.name}</html.p>
              <html.p style={tw('text-sm text-slate-500 dark:text-slate-400')}>{hike.day}</html.p>
            </html.div>
            <html.span style={tw('font-semibold')}>{hike.kilometres} km</html.span>
            <Menu
              label={`More for ${hike.day}`}
              items={{ Edit: start('edit', hike), Delete: start('delete', hike) }}
            />
          </ListItem>
        ))}
      </List>

      <Dialog title="Edit hike" isSheet isOpen={task === 'edit'} onClose={() => setTask(undefined)}>
        <html.form key={chosen?.id} action={save} style={tw('flex flex-col gap-3')}>
          <Field label="Name">
            <TextInput name="name" required defaultValue={chosen?.name} />
          </Field>
          <Field label="Distance">
            <TextInput
              name="distance"
              type="number"
              min={0}
              step={0.1}
              required
              defaultValue={chosen?.kilometres}
            />
          </Field>
          <Button type="submit">Save</Button>
        </html.form>
      </Dialog>

      <Dialog title="Delete this hike?" isOpen={task === 'delete'} onClose={finishDeleting}>
        <html.form method="dialog" style={tw('flex justify-end gap-2')}>
          <Button type="submit" style={tw('bg-slate-500')}>
            Keep it
          </Button>
          <Button type="submit" value="yes" style={tw('bg-red-600')}>
            Delete it
          </Button>
        </html.form>
      </Dialog>

      <Toast message={message} />
    </>
  );
}
