import type { ReactNode } from 'react';
import type { Box } from '../boxes/box.js';
import type { ElementNode, Outlet } from '../document/node.js';
import type { Constraints } from '../layout/constraints.js';
import type { Template } from './template.js';

/** A box is drawn `whole`, or as a `copy` for the eye and a `placeholder` for the components in it. */
export type Mode = 'whole' | 'copy' | 'placeholder';

/** What a parent has decided for the outermost element of a component. */
export interface Placement {
  constraints: Constraints;
  mode: Exclude<Mode, 'copy'>;
}

/** A box as React's elements, each with a key, and what they were made from. */
export interface Drawing {
  box: Box;
  constraints: Constraints;
  mode: Mode;
  template: Template;
  elements: readonly ReactNode[];
  /** Some of its children are copies. */
  holdsCopies: boolean;
}

/** What drawing a box has changed, for the document to follow up once that is committed. */
export interface Effects {
  /** The outlets that have been given placements. */
  outlets: Outlet[];
  /** The hosts that have other styles, and those that hold other children. */
  restyled: ElementNode[];
  refilled: ElementNode[];
  /** Set while a viewport draws copies. Says whether an outlet stands in the copy, since only React can draw its content. */
  claimOutlet?: (outlet: Outlet) => boolean;
}

export const createEffects = (): Effects => ({ outlets: [], restyled: [], refilled: [] });

export type Draw = (box: Box, constraints: Constraints, mode: Mode, effects: Effects) => Drawing;
