import type { ReactNode } from 'react';
import { createPart, draw, type PartProps } from '../shared/part.js';
import { createScope } from '../shared/state.js';

const [Scope, useProgress] = createScope<object>('Progress.Root');

interface Own {
  value?: number | null;
  max?: number;
  getValueLabel?: (value: number, max: number) => string;
}

const toPercent = (value: number, max: number): string => `${Math.round((100 * value) / max)}%`;

export function Root({
  value,
  max = 100,
  getValueLabel = toPercent,
  ...props
}: PartProps<Own>): ReactNode {
  const now = typeof value === 'number' && value >= 0 && value <= max ? value : undefined;
  const data = {
    'data-state': now === undefined ? 'indeterminate' : now === max ? 'complete' : 'loading',
    'data-value': now,
    'data-max': max,
  };
  const own = {
    role: 'progressbar',
    'aria-valuemin': 0,
    'aria-valuemax': max,
    'aria-valuenow': now,
    'aria-valuetext': now === undefined ? now : getValueLabel(now, max),
  };
  return <Scope value={data}>{draw('div', own, data, props)}</Scope>;
}

export const Indicator = createPart('div', useProgress);
