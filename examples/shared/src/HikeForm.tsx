import { useState } from 'react';
import { tw } from 'strictwind';
import { html } from 'strictwind/react';
import { saveHike, type Hike } from './data';
import { Button } from './kit/Button';
import { Field, TextInput } from './kit/Field';
import { Icon } from './kit/Icon';

export function HikeForm({ onSaved }: { onSaved: (hike: Hike) => void }) {
  const [name, setName] = useState('');
  const [distance, setDistance] = useState('');
  const [isSaving, setIsSaving] = useState(false);
  const kilometres = Number(distance.replace(',', '.'));
  const isComplete = name.trim() !== '' && Number.isFinite(kilometres) && kilometres > 0;

  async function save(event: { preventDefault: () => void }) {
    event.preventDefault();
    setIsSaving(true);
    onSaved(await saveHike(name.trim(), kilometres));
    setName('');
    setDistance('');
    setIsSaving(false);
  }

  return (
    <html.form onSubmit={save} style={tw('flex flex-col gap-3 pt-2')}>
      <Field label="Trail">
        <TextInput
          placeholder="Where did you go?"
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </Field>
      <Field label="Kilometres">
        <TextInput
          inputMode="decimal"
          placeholder="How far?"
          value={distance}
          onChange={(event) => setDistance(event.target.value)}
        />
      </Field>
      <Button type="submit" aria-busy={isSaving} disabled={!isComplete || isSaving}>
        <Icon name={isSaving ? 'busy' : 'plus'} style={tw(isSaving && 'animate-spin')} />
        Add hike
      </Button>
    </html.form>
  );
}
