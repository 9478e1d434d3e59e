/** The message that a browser shows at a control that is not valid. */
import type { ReactNode } from 'react';
import { AccessibilityInfo, Text, View } from 'react-native';
import { changeWatchers } from '../controls/change.js';
import type { ElementNode } from '../document/node.js';
import { focusWatchers } from '../events/focus.js';
import { setState } from '../events/states.js';
import type { Geometry } from './placement.js';

/** As long as Chromium shows it. */
const DURATION = 5_000;

let shown: { node: ElementNode; timer: ReturnType<typeof setTimeout> } | undefined;

function hideBubble(): void {
  if (!shown) return;
  clearTimeout(shown.timer);
  setState(shown.node, { message: undefined });
  shown = undefined;
}

changeWatchers.add(hideBubble);
focusWatchers.add(hideBubble);

export function showBubble(node: ElementNode, message: string): void {
  hideBubble();
  shown = { node, timer: setTimeout(hideBubble, DURATION) };
  setState(node, { message });
  AccessibilityInfo.announceForAccessibility?.(message);
}

const GAP = 6;

/** What three lines need. With less below the control, the message stands above it. */
const ROOM = 80;

export function drawBubble(
  { state, element }: ElementNode,
  { anchor, viewport, lift }: Geometry,
): ReactNode {
  const { isDark } = element.box!.outer.environment;
  const { x = GAP, y = 0, height = 0 } = anchor ?? {};
  const isAbove = y + height + ROOM > viewport.height - lift;
  const style = {
    position: 'absolute',
    ...(isAbove ? { bottom: viewport.height - y + GAP } : { top: y + height + GAP }),
    left: Math.max(GAP, Math.min(x, viewport.width / 2)),
    maxWidth: viewport.width - Math.min(x, viewport.width / 2) - 2 * GAP,
    paddingVertical: 8,
    paddingHorizontal: 12,
    borderRadius: 6,
    backgroundColor: isDark ? '#3c3c3e' : '#ffffff',
    boxShadow: '0px 2px 8px #00000059',
  } as const;
  return (
    <View role="alert" pointerEvents="none" style={style}>
      <Text style={{ fontSize: 14, color: isDark ? '#ffffff' : '#000000' }}>{state.message}</Text>
    </View>
  );
}
