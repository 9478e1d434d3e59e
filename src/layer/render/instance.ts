import type { Component, ReactNode } from 'react';
import type { Placement } from '../hosts/drawing.js';
import type { Constraints } from '../layout/constraints.js';

/** The outermost element of a component, as React has it. */
export interface Instance extends Component<object> {
  /** What it shows, or is about to. */
  elements: readonly ReactNode[];
  /** What it shows over them, where it is a viewport. */
  layers: readonly ReactNode[] | undefined;
  /** What its elements were drawn for. */
  placement: Placement;
  /** Which of its outlet's elements it is. */
  index: number;
  /** Its constraints, if its parent is a foreign view. */
  foreignConstraints: Constraints | undefined;
}
