import type { ComponentType, ReactNode } from 'react';
import { ScrollView } from 'react-native';
import type { Axes } from '../layout/scroll.js';
import { CONTAINER_KEYS, type HostProps, type HostStyle } from '../style/host-style.js';

const isForContent = (key: string): boolean =>
  key.startsWith('padding') || CONTAINER_KEYS.includes(key);

/** As on the web, a tap reaches a button while the keyboard is open, and a box inside a page can scroll. */
const LIKE_THE_WEB = { keyboardShouldPersistTaps: 'handled', nestedScrollEnabled: true } as const;

export interface Scrolling {
  /** Those under any variant, and those that scroll now. */
  axes: Axes;
  enabled: Axes;
  contentWidth?: unknown;
}

/** Padding and the layout of children belong to what scrolls, and the rest to the view that shows it. */
export function drawScroller(
  Host: ComponentType<HostProps>,
  given: HostProps,
  { axes, enabled, contentWidth }: Scrolling,
  key?: string,
): ReactNode {
  const { style, children, ...props } = given as { style: HostStyle; children?: ReactNode };
  const outer: HostStyle = { flexGrow: 0, flexShrink: 0 };
  const content: HostStyle = { flexGrow: 1, flexDirection: 'column' };
  for (const name in style) (isForContent(name) ? content : outer)[name] = style[name];
  if (enabled.x || enabled.y) delete outer.overflow;
  else outer.overflow ??= 'visible';
  if (axes.x && contentWidth) content.width = contentWidth;

  const across = {
    horizontal: true,
    scrollEnabled: enabled.x,
    alwaysBounceHorizontal: false,
    contentContainerStyle: content,
  };
  if (!axes.y)
    return (
      <Host key={key} {...LIKE_THE_WEB} {...across} {...props} style={outer}>
        {children}
      </Host>
    );
  return (
    <Host
      key={key}
      {...LIKE_THE_WEB}
      scrollEnabled={enabled.y}
      alwaysBounceVertical={false}
      scrollEventThrottle={1}
      {...props}
      style={outer}
      contentContainerStyle={axes.x ? { flexGrow: 1 } : content}
    >
      {axes.x ? (
        <ScrollView {...LIKE_THE_WEB} {...across}>
          {children}
        </ScrollView>
      ) : (
        children
      )}
    </Host>
  );
}
