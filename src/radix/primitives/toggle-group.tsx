import type { ReactNode } from 'react';
import { draw, type PartProps } from '../shared/part.js';
import { createScope, useSelection, type SelectionProps } from '../shared/state.js';
import { useDirection } from './direction.js';
import { Root as Toggle } from './toggle.js';

interface Group {
  selection: ReturnType<typeof useSelection>;
  isSingle: boolean;
  disabled?: boolean;
  orientation?: string;
}

const [Scope, useGroup] = createScope<Group>('ToggleGroup.Root');

export type Props = PartProps<
  SelectionProps & { orientation?: string; loop?: boolean; rovingFocus?: boolean }
>;

export function Root({
  type,
  value,
  defaultValue,
  onValueChange,
  disabled,
  orientation,
  dir,
  loop: _loop,
  rovingFocus: _rovingFocus,
  ...props
}: Props): ReactNode {
  const selection = useSelection({ type, value, defaultValue, onValueChange });
  const isSingle = type === 'single';
  const own = {
    role: isSingle ? 'radiogroup' : 'toolbar',
    dir: useDirection(dir),
    'data-orientation': orientation,
  };
  return (
    <Scope value={{ selection, isSingle, disabled, orientation }}>{draw('div', own, props)}</Scope>
  );
}

export function Item({ value, ...props }: PartProps<{ value: string }>): ReactNode {
  const {
    selection: [values, toggle],
    isSingle,
    disabled,
    orientation,
  } = useGroup();
  const pressed = values.includes(value);
  const role = isSingle && { role: 'radio', 'aria-checked': pressed, 'aria-pressed': undefined };
  return (
    <Toggle
      {...role}
      data-orientation={orientation}
      {...props}
      disabled={disabled || props.disabled}
      pressed={pressed}
      onPressedChange={(isOn) => toggle(value, isOn)}
    />
  );
}
