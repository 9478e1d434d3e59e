import type { ReactNode } from 'react';
import { Overlay } from '../../layer/index.js';
import { draw, type PartProps } from '../shared/part.js';

export function Root({
  container: _container,
  ...props
}: PartProps<{ container?: unknown }>): ReactNode {
  return <Overlay isOpen isPortal style={{ top: 0, left: 0 }} children={draw('div', props)} />;
}
