import type { ReactNode } from 'react';
import type { Box } from '../boxes/box.js';
import type { Constraints } from '../layout/constraints.js';

/** A box is drawn `whole`, or as a `copy` for the eye and a `placeholder` for the components in it. */
export type Mode = 'whole' | 'copy' | 'placeholder';

/** What a parent has decided for the outermost element of a component. */
export interface Placement {
  box: Box;
  /** Absent inside a foreign view, where the element has to go by what it can see. */
  constraints: Constraints | undefined;
  mode: Exclude<Mode, 'copy'>;
}

/** What is being drawn: React's elements, each with a key, and what the next components' elements have to be told. */
export interface Drawing {
  constraints: Constraints;
  mode: Mode;
  elements: ReactNode[];
  placements: Placement[];
}

export type GetDrawing = (box: Box, constraints: Constraints, mode: Mode) => Drawing;
