import type * as rsd from 'react-strict-dom';
import * as layer from '../layer/components.js';
import type { Compat } from './compat.js';

export const html = layer.html as unknown as typeof rsd.html;
export const compat = layer.compat as unknown as Compat;
