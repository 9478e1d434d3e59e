import { useId, useState, type ReactNode } from 'react';
import { describeDisabled, draw, type PartProps } from '../shared/part.js';
import { usePresence } from '../shared/presence.js';
import { createScope, useControlled, type ValueProps } from '../shared/state.js';
import { useDirection } from './direction.js';

const [Scope, useTabs] = createScope<{
  id: string;
  value: string;
  setValue: (value: string) => void;
  orientation: string;
}>('Tabs.Root');

type Props = PartProps<ValueProps<string> & { orientation?: string; activationMode?: string }>;

export function Root({
  value: given,
  defaultValue = '',
  onValueChange,
  orientation = 'horizontal',
  dir,
  activationMode: _mode,
  ...props
}: Props): ReactNode {
  const [value, setValue] = useControlled(given, defaultValue, onValueChange);
  return (
    <Scope value={{ id: useId(), value, setValue, orientation }}>
      {draw('div', { dir: useDirection(dir), 'data-orientation': orientation }, props)}
    </Scope>
  );
}

export function List({ loop: _loop, ...props }: PartProps<{ loop?: boolean }>): ReactNode {
  const { orientation } = useTabs();
  return draw(
    'div',
    { role: 'tablist', 'aria-orientation': orientation, 'data-orientation': orientation },
    props,
  );
}

function useTab(own: string): [isActive: boolean, data: object, id: string] {
  const { id, value, orientation } = useTabs();
  return [
    value === own,
    { 'data-state': value === own ? 'active' : 'inactive', 'data-orientation': orientation },
    `${id}-${own}`,
  ];
}

export function Trigger({ value, ...props }: PartProps<{ value: string }>): ReactNode {
  const [isActive, data, id] = useTab(value);
  const { setValue } = useTabs();
  const own = {
    type: 'button',
    role: 'tab',
    id: `${id}-trigger`,
    'aria-selected': isActive,
    'aria-controls': `${id}-content`,
    onClick: () => setValue(value),
  };
  return draw('button', own, data, describeDisabled(props.disabled), props);
}

export function Content({
  value,
  forceMount,
  children,
  ...props
}: PartProps<{ value: string; forceMount?: boolean }>): ReactNode {
  const [isActive, data, id] = useTab(value);
  const { isPresent, props: presence } = usePresence(isActive, forceMount);
  // The tab that is open at first does not animate in.
  const [isFirst, setIsFirst] = useState(isActive);
  if (isFirst && !isActive) setIsFirst(false);
  const own = {
    role: 'tabpanel',
    id: `${id}-content`,
    'aria-labelledby': `${id}-trigger`,
    hidden: !isPresent,
    style: isFirst ? { animationName: 'none' } : undefined,
  };
  return draw('div', own, data, presence, props, { children: isPresent && children });
}
