/** An element whose host somebody else renders: a function that is its child, or `styled()`'s component. */
import type { ReactNode } from 'react';
import type { Element, Outlet, State } from '../document/node.js';
import { provideParent } from '../document/fiber.js';
import { guessConstraints } from '../layout/foreign.js';
import type { GaugeProps } from '../measuring/gauge.js';
import type { Computed } from '../style/compute.js';
import { isRow } from '../style/display.js';
import type { Inherited } from '../style/inherited.js';
import { isUnstyled } from '../style/root.js';
import type { Sheet } from '../style/sheet.js';
import type { Values } from '../style/values.js';
import type { Drawing } from './drawing.js';
import type { HostProps, HostStyle } from '../style/host-style.js';
import { drawHost } from './host.js';
import { getOverlay } from './moving.js';
import { tell } from './record.js';

export interface StyledHostProps {
  element: Element;
  sheet: Sheet;
  computed: Computed;
  outer: Inherited;
  state: State;
  overlay: HostStyle | undefined;
  /** Its values once its parent has laid it out, where that parent is the layer's. */
  placed: Values | undefined;
  gauge: GaugeProps | undefined;
}

export function drawCallersHost(
  drawing: Drawing,
  props: HostProps,
  gauge: GaugeProps | undefined,
): ReactNode {
  const { box, constraints, template } = drawing;
  const { element, node, sheet, style, outer, key } = box;
  const { StyledHost } = element;
  const outlet = (element.children[0] as Outlet).node;
  const { told } = tell(outlet, {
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
      overlay={getOverlay(node)}
      placed={isLaidOut ? template.values : undefined}
      gauge={gauge}
    />
  ) : (
    drawHost(drawing, props, key)
  );
  return provideParent(told, host, key);
}
