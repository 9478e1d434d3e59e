import type { ReactNode } from 'react';
import { createPart, draw, type PartProps } from '../shared/part.js';
import { createScope } from '../shared/state.js';
import { useDirection } from './direction.js';
import { Root as Line } from './separator.js';
import { Root as Group, type Props } from './toggle-group.js';

export { Item as ToggleItem } from './toggle-group.js';

const [Scope, useOrientation] = createScope<string>('Toolbar.Root');

export function Root({
  orientation = 'horizontal',
  dir,
  loop: _loop,
  ...props
}: PartProps<{ orientation?: string; loop?: boolean }>): ReactNode {
  const own = {
    role: 'toolbar',
    dir: useDirection(dir),
    'aria-orientation': orientation,
    'data-orientation': orientation,
  };
  return <Scope value={orientation}>{draw('div', own, props)}</Scope>;
}

export const Button = createPart('button', () => ({
  type: 'button',
  'data-orientation': useOrientation(),
}));
export const Link = createPart('a', () => ({ 'data-orientation': useOrientation() }));

export const Separator = (props: PartProps): ReactNode => (
  <Line orientation={useOrientation() === 'horizontal' ? 'vertical' : 'horizontal'} {...props} />
);
export const ToggleGroup = (props: Props): ReactNode => (
  <Group orientation={useOrientation()} {...props} />
);
