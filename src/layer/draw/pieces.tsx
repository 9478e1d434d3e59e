/** The children of a box's host. */
import type { ReactNode } from 'react';
import { Animated, Text, View } from 'react-native';
import type { Slot } from '../layout/slot.js';
import type { Box, Run } from '../tree/box.js';
import type { HostProps } from './host-props.js';
import type { HostStyle } from './host-style.js';
import type { Measurer } from './measure.js';
import { OpaqueChild, type Parent } from './opaque.js';
import type { Part } from './parts.js';
import { useTransition } from './transition.js';

export type DrawBox = (box: Box, slot: Slot, parent: Measurer | undefined) => ReactNode;

function MovingText({ timing, ...props }: HostProps & { timing: string }): ReactNode {
  const style = props.style as HostStyle;
  const targets = {
    name: 'text',
    values: { color: style.color as string },
    timings: { color: timing },
  };
  return <Animated.Text {...props} style={{ ...style, ...useTransition(targets, false) }} />;
}

function drawPart(part: Part, parent: Parent, drawBox: DrawBox): ReactNode {
  if (typeof part === 'string') return part;
  const { children, style } = parent.box;
  if (part.kind === 'run') return (children[part.index] as Run).text;
  if (part.kind === 'child') {
    const child = children[part.index]!;
    if (child.kind !== 'opaque') return drawBox(child as Box, part.slot, parent.measurer);
    return <OpaqueChild key={child.key} child={child} slot={part.slot} parent={parent} />;
  }
  const { kind, key, props } = part;
  const content = drawParts(part.parts, parent, drawBox);
  if (kind === 'view') return <View key={key} {...props} children={content} />;
  if (kind === 'text') return <Text key={key} {...props} children={content} />;
  const timing = style.inherited.text.colorTransition!;
  return <MovingText key={key} {...props} timing={timing} children={content} />;
}

export function drawParts(parts: readonly Part[], parent: Parent, drawBox: DrawBox): ReactNode {
  // React keeps a child by its key, whether it stands alone or in a list.
  if (parts.length <= 1)
    return parts.length === 0 ? undefined : drawPart(parts[0]!, parent, drawBox);
  const drawn: ReactNode[] = [];
  for (let index = 0; index < parts.length; index++)
    drawn.push(drawPart(parts[index]!, parent, drawBox));
  return drawn;
}
