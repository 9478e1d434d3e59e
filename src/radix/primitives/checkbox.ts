import type { ReactNode } from 'react';
import {
  useCheckButton,
  useCheckState,
  type Checked,
  type CheckProps,
} from '../shared/check-button.js';
import { createIndicator } from '../shared/presence.js';
import { useControlled } from '../shared/state.js';

interface Own {
  checked?: Checked;
  defaultChecked?: Checked;
  onCheckedChange?: (checked: Checked) => void;
}

export function Root({
  checked,
  defaultChecked = false,
  onCheckedChange,
  ...props
}: Omit<CheckProps, keyof Own> & Own): ReactNode {
  return useCheckButton(
    'checkbox',
    ...useControlled(checked, defaultChecked, onCheckedChange),
    props,
  );
}

export const Indicator = createIndicator(() => {
  const [isOn, own] = useCheckState();
  return [isOn, { ...own, style: { pointerEvents: 'none' } }];
});
