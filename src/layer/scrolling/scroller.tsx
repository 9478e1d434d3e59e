/** The scroll views of an element that scrolls. */
import type { ReactNode } from 'react';
import { Platform, ScrollView } from 'react-native';
import type { Box } from '../boxes/box.js';
import type { ElementNode } from '../document/node.js';
import { findClosest, isFixed } from '../document/traversal.js';
import type { Axes } from '../layout/scroll.js';
import { createGauge, getSizes } from '../measuring/gauge.js';
import { CONTAINER_KEYS, type HostProps, type HostStyle } from '../style/host-style.js';
import { points } from '../style/values.js';
import { getScroller, handleScroll, isReversed, keepFromEnd, type Axis } from './offset.js';

const isForContent = (key: string): boolean =>
  key.startsWith('padding') || CONTAINER_KEYS.includes(key);

/** As on the web, a tap reaches its target while the keyboard is open, and a box inside a page can scroll. */
const LIKE_THE_WEB = {
  keyboardShouldPersistTaps: 'always',
  nestedScrollEnabled: true,
  scrollEventThrottle: 1,
} as const;

export interface Scrolling {
  /** Those under any variant, and those that scroll now. */
  axes: Axes;
  enabled: Axes;
  contentWidth?: unknown;
}

const listenForScroll = (node: ElementNode, axis: Axis): HostProps => ({
  onScroll: (event: never) => handleScroll(node, axis, event),
});

/** The gauge has it scrolled before the paint. Android scrolls only as far as the content that is mounted, hence the event. */
function stayAtEnd(node: ElementNode): HostProps {
  const keep = (): void => keepFromEnd(node);
  const gauge = (getSizes(node).content ??= createGauge(node, keep, true));
  return { innerViewRef: gauge.props.ref, onContentSizeChange: keep };
}

/** Padding and the layout of children belong to what scrolls, and the rest to the view that shows it. */
export function drawScroller(
  box: Box,
  given: HostProps,
  { axes, enabled, contentWidth }: Scrolling,
  key: string,
): ReactNode {
  const { node, element, tag, props: attributes } = box;
  const { style, children, ...props } = given as { style: HostStyle; children?: ReactNode };
  const outer: HostStyle = { flexGrow: 0, flexShrink: 0 };
  const content: HostStyle = { flexGrow: 1, flexDirection: 'column' };
  for (const name in style) (isForContent(name) ? content : outer)[name] = style[name];
  if (enabled.x || enabled.y) delete outer.overflow;
  else outer.overflow ??= 'visible';
  if (axes.x && contentWidth) content.width = contentWidth;

  const across = {
    ...LIKE_THE_WEB,
    ...listenForScroll(node, 'x'),
    horizontal: true,
    scrollEnabled: enabled.x,
    alwaysBounceHorizontal: false,
    contentContainerStyle: content,
  };
  if (!axes.y)
    return <ScrollView key={key} {...across} {...props} style={outer} children={children} />;

  const scroller = getScroller(node);
  const own = axes.x ? { flexGrow: 1 } : content;
  // A list that fills a page scrolls by itself.
  if (attributes.isFilled) Object.assign(own, { height: '100%' });
  const paddingBottom = (axes.x ? 0 : points(box.style.values.paddingBottom)) + scroller.keyboard;
  return (
    <ScrollView
      key={key}
      {...LIKE_THE_WEB}
      {...listenForScroll(node, 'y')}
      {...(isReversed(node) && stayAtEnd(node))}
      scrollEnabled={enabled.y && !attributes.isFilled}
      alwaysBounceVertical={false}
      // What is fixed to the window is lifted over the keyboard as a whole.
      automaticallyAdjustKeyboardInsets={Platform.OS === 'ios' && !findClosest(element, isFixed)}
      {...(tag === 'page' && (attributes.scrollProps as object))}
      {...props}
      style={outer}
      contentContainerStyle={scroller.keyboard > 0 ? { ...own, paddingBottom } : own}
    >
      {axes.x ? (
        <ScrollView {...across} ref={(host) => void (scroller.across = host)} children={children} />
      ) : tag === 'page' ? (
        // React Native takes any list in a scroll view for a mistake, and one with a height of its own is none.
        <ListContext value={null} children={children} />
      ) : (
        children
      )}
    </ScrollView>
  );
}

const ListContext = (props: { value: null; children: ReactNode }): ReactNode => {
  const { Context } = ScrollView as unknown as { Context?: React.Context<null> };
  return Context ? <Context {...props} /> : props.children;
};
