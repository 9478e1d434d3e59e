/** The controls that a browser draws in its own way, and the elements that work with them. Loaded with the first. */
import { createElement, type ReactNode } from 'react';
import type { Box } from '../boxes/box.js';
import type { HostProps } from '../style/host-style.js';
import { lazy } from '../lazy.js';
import { nameControls } from './labels.js';
import { drawProgress, drawRange } from './range.js';
import { drawSelect } from './select.js';
import { drawTick } from './tick.js';

const loadForms = lazy(() => {
  (require('./form-data.js') as typeof import('./form-data.js')).extendFormData();
  const { FormAction } = require('./form-action.js') as typeof import('./form-action.js');
  return { FormAction, ...(require('./form.js') as typeof import('./form.js')) };
});

/** It adds to a host's props, and gives what has to stand beside the host. */
type Widget = (box: Box, host: HostProps) => ReactNode | void;

const WIDGETS: Readonly<Record<string, Widget>> = {
  checkbox: drawTick,
  radio: drawTick,
  range: drawRange,
  progress: drawProgress,
  meter: drawProgress,
  select: drawSelect,
  label: ({ node }) => void nameControls(node.document),
  summary({ scope }, host) {
    host.accessibilityState = {
      expanded: scope.details === 'open',
      ...(host.accessibilityState as object),
    };
  },
  form({ node, key }) {
    const { FormAction, resetAfterAction } = loadForms();
    return createElement(FormAction, { key: `${key} action`, node, onDone: resetAfterAction });
  },
};

export { nameControls };

export const drawWidget = (box: Box, host: HostProps): ReactNode =>
  WIDGETS[box.tag]?.(box, host) ?? undefined;
