import type { ReactNode } from 'react';
import { draw } from '../shared/part.js';

export const Root = ({ label, children }: { label: string; children?: ReactNode }): ReactNode =>
  draw('span', { asChild: true, role: 'img', 'aria-label': label, children });
