import type { ReactNode } from 'react';
import { View } from 'react-native';
import type { Box } from '../boxes/box.js';
import type { Constraints } from '../layout/constraints.js';
import { isAuto, type Values } from '../style/values.js';
import { getHost } from './record.js';

export const lacksInsets = (values: Values, start: string, end: string): boolean =>
  isAuto(values[start]) && isAuto(values[end]);

/** CSS 2, section 10.3.7: a fixed box without insets stays where it would have been. This view marks that point. */
export function drawStaticPosition(
  { node, key, style }: Box,
  { mode, extra }: Constraints,
): ReactNode {
  const { values } = style;
  const isStatic = lacksInsets(values, 'left', 'right') || lacksInsets(values, 'top', 'bottom');
  if (!isStatic || node.state.layer || style.outer === 'none' || mode === 'text') return undefined;
  const own = { position: 'absolute', marginTop: extra?.marginTop as number | undefined } as const;
  return (
    <View
      key={`${key} place`}
      style={own}
      ref={(host) => void (getHost(node).place = host ?? undefined)}
    />
  );
}
