/** An element whose host somebody else renders: a function that is its child, or `styled()`'s component. */
import type { ComponentType, ReactNode } from 'react';
import type { Box } from '../boxes/box.js';
import type { Element, Outlet, State } from '../document/node.js';
import { keepIfSame, ParentContext } from '../document/parent.js';
import { guessConstraints } from '../layout/foreign.js';
import type { Constraints } from '../layout/constraints.js';
import type { GaugeProps } from '../measuring/gauge.js';
import type { Computed } from '../style/compute.js';
import { isRow } from '../style/display.js';
import type { Inherited } from '../style/inherited.js';
import { isUnstyled } from '../style/root.js';
import type { Sheet } from '../style/sheet.js';
import type { Values } from '../style/values.js';
import type { Template } from './template.js';
import type { HostProps } from '../style/host-style.js';
import { drawHost } from './host.js';
import { claimFlex, handDown } from './rsd-bridge.js';

export interface StyledHostProps {
  element: Element;
  sheet: Sheet;
  computed: Computed;
  outer: Inherited;
  state: State;
  overlays: object | undefined;
  /** Its values once its parent has laid it out, where that parent is the layer's. */
  placed: Values | undefined;
  gauge: GaugeProps | undefined;
}

declare module '../document/node.js' {
  interface Element {
    StyledHost?: ComponentType<StyledHostProps>;
  }
}

function Bridge({ outer, children }: { outer: Inherited; children: ReactNode }): ReactNode {
  return claimFlex(handDown(isUnstyled(outer) ? undefined : outer, children));
}

export function drawCallersHost(
  box: Box,
  constraints: Constraints,
  template: Template,
  props: HostProps,
  gauge: GaugeProps | undefined,
): ReactNode {
  const { element, node, sheet, style, outer, key } = box;
  const { StyledHost } = element;
  const outlet = (element.children[0] as Outlet).node;
  outlet.told = keepIfSame(outlet.told, {
    outlet,
    scope: box.inner,
    isTailwinds: !isUnstyled(outer),
    constraints: guessConstraints(
      style.inner === 'flex' && (isRow(style) ? 'row' : 'column'),
      style.values.alignItems,
    ),
    isAboveHost: true,
  });
  const isLaidOut = node.outlet && !node.isNested && constraints.mode !== 'text';
  const host = StyledHost ? (
    <StyledHost
      element={element}
      sheet={sheet}
      computed={style}
      outer={outer}
      state={node.state}
      overlays={node.overlays}
      placed={isLaidOut ? template.values : undefined}
      gauge={gauge}
    />
  ) : (
    drawHost(box, template, props, key)
  );
  return (
    <ParentContext key={key} value={outlet.told}>
      <Bridge outer={style.inherited}>{host}</Bridge>
    </ParentContext>
  );
}
