import { useState } from 'react';
import { html } from 'react-strict-dom';
import { tw } from 'strictwind';
import { Button } from './Button';
import { saveHike, type Hike } from './data';

const field = tw(
  'rounded-lg border border-slate-300 px-3 py-2 outline-hidden placeholder:text-slate-400 focus:border-brand focus:ring-3 focus:ring-brand/30 dark:not-focus:border-slate-700',
);

type Change = { target: { value: string } };

export function HikeForm({ onSaved }: { onSaved: (hike: Hike) => void }) {
  const [name, setName] = useState('');
  const [distance, setDistance] = useState('');
  const [isSaving, setIsSaving] = useState(false);
  const kilometres = Number(distance.replace(',', '.'));
  const isComplete = name.trim() !== '' && Number.isFinite(kilometres) && kilometres > 0;

  async function save() {
    setIsSaving(true);
    onSaved(await saveHike(name.trim(), kilometres));
    setName('');
    setDistance('');
    setIsSaving(false);
  }

  return (
    <html.div role="form" style={tw('flex flex-col gap-4 pt-2')}>
      <html.input
        aria-label="Trail"
        placeholder="Where did you go?"
        value={name}
        onChange={(event: Change) => setName(event.target.value)}
        style={field}
      />
      <html.input
        aria-label="Kilometres"
        inputMode="decimal"
        placeholder="How far, in km?"
        value={distance}
        onChange={(event: Change) => setDistance(event.target.value)}
        style={field}
      />
      <Button disabled={!isComplete} isBusy={isSaving} onClick={save}>
        Add hike
      </Button>
    </html.div>
  );
}
