import type { ReactNode } from 'react';
import { draw, type PartProps } from '../shared/part.js';

export function Root({
  orientation = 'horizontal',
  decorative,
  ...props
}: PartProps<{ orientation?: string; decorative?: boolean }>): ReactNode {
  const role = decorative
    ? { role: 'none' }
    : {
        role: 'separator',
        'aria-orientation': orientation === 'vertical' ? orientation : undefined,
      };
  return draw('div', role, { 'data-orientation': orientation }, props);
}
