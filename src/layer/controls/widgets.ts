/** The controls that a browser draws in its own way, and the elements that work with them. Loaded with the first. */
import type { ReactNode } from 'react';
import { report } from '../../shared/report.js';
import { describeBox, type Box } from '../boxes/box.js';
import { interfaces } from '../events/dom-element.js';
import type { HostProps } from '../style/host-style.js';
import { INTERFACES } from './interfaces.js';
import { nameControls } from './labels.js';
import { drawProgress, drawRange } from './range.js';
import { drawSelect } from './select.js';
import { drawTick } from './tick.js';

Object.assign(interfaces, INTERFACES);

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
  form(box) {
    if (process.env.NODE_ENV !== 'production' && box.props.action && !box.props.onSubmit)
      report(`${describeBox(box)} is not sent to its action on native. Give it an onSubmit.`);
  },
};

export { nameControls };

export const drawWidget = (box: Box, host: HostProps): ReactNode =>
  WIDGETS[box.tag]?.(box, host) ?? undefined;
