import { tw } from 'strictwind';
import { html } from 'strictwind/react';
import { Field, Select, Slider, Switch } from './kit/Field';

export interface Preferences {
  goal: number;
  /** The grade of the trails to show, or '' for all. */
  grade: string;
  showsAdvice: boolean;
}

interface Props {
  current: Preferences;
  onChange: (preferences: Preferences) => void;
}

export function Settings({ current, onChange }: Props) {
  return (
    <html.form style={tw('flex flex-col gap-3 pt-2')}>
      <Field label="Goal">
        <Slider
          min={100}
          max={300}
          step={10}
          value={current.goal}
          onChange={({ target }) => onChange({ ...current, goal: Number(target.value) })}
        />
      </Field>
      <Field label="Grade">
        <Select
          value={current.grade}
          onChange={({ target }) => onChange({ ...current, grade: target.value })}
        >
          <html.option value="">Any</html.option>
          {['Easy', 'Medium', 'Hard'].map((grade) => (
            <html.option key={grade}>{grade}</html.option>
          ))}
        </Select>
      </Field>
      <Field label="Show advice">
        <Switch
          checked={current.showsAdvice}
          onChange={({ target }) => onChange({ ...current, showsAdvice: target.checked })}
        />
      </Field>
    </html.form>
  );
}
