import type { ReactNode } from 'react';
import { describeDisabled, draw, type PartProps } from '../shared/part.js';
import { useControlled } from '../shared/state.js';

export type Props = PartProps<{
  pressed?: boolean;
  defaultPressed?: boolean;
  onPressedChange?: (isPressed: boolean) => void;
}>;

export function Root({
  pressed,
  defaultPressed = false,
  onPressedChange,
  ...props
}: Props): ReactNode {
  const [isOn, setIsOn] = useControlled(pressed, defaultPressed, onPressedChange);
  const own = {
    type: 'button',
    'aria-pressed': isOn,
    'data-state': isOn ? 'on' : 'off',
    onClick: () => setIsOn(!isOn),
  };
  return draw('button', own, describeDisabled(props.disabled), props);
}
