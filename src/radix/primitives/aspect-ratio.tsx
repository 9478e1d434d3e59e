import type { ReactNode } from 'react';
import { draw, type PartProps } from '../shared/part.js';

export function Root({ ratio = 1, ...props }: PartProps<{ ratio?: number }>): ReactNode {
  return (
    <div
      data-radix-aspect-ratio-wrapper=""
      style={{ position: 'relative', width: '100%', aspectRatio: ratio }}
    >
      {draw('div', props, { style: { position: 'absolute', inset: 0 } })}
    </div>
  );
}
