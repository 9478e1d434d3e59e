import type { ReactNode } from 'react';
import { useCheckButton, useCheckState } from '../shared/check-button.js';
import { createPart } from '../shared/part.js';
import { useControlled } from '../shared/state.js';
import type { Root as Checkbox } from './checkbox.js';

export function Root({
  checked,
  defaultChecked = false,
  onCheckedChange,
  ...props
}: Parameters<typeof Checkbox>[0]): ReactNode {
  return useCheckButton(
    'switch',
    ...useControlled(checked, defaultChecked, onCheckedChange),
    props,
  );
}

export const Thumb = createPart('span', () => useCheckState()[1]);
