/** The list of a select: beside its trigger, or over it with the chosen item where the value was. */
import {
  createContext,
  use,
  useEffect,
  useRef,
  useState,
  type ReactNode,
  type RefObject,
} from 'react';
import { Overlay } from '../../layer/index.js';
import type { Rect } from '../../layer/scrolling/geometry.js';
import { createDismissal, splitListeners, useFocusScope } from './dismiss.js';
import { createPart, draw, toState, type PartProps } from './part.js';
import { clamp } from './placement.js';
import { useFloating, type ContentProps, type Popup } from './popup.js';
import { PortalScope, usePresence, type PortalProps, type Presence } from './presence.js';
import type { Registry } from './registry.js';
import { createScope } from './state.js';
import { useMeasured } from './use-measured.js';

interface Select {
  popup: Popup;
  value: string | undefined;
  setValue: (value: string) => void;
  required?: boolean;
  disabled?: boolean;
  dir: string;
  /** `item` and `text` are those of the chosen value. */
  parts: Record<'value' | 'viewport' | 'item' | 'text', RefObject<HTMLElement | null>>;
  texts: Registry<ReactNode>;
}

export const [SelectScope, useSelect] = createScope<Select>('Select.Root');

export const IsShown = createContext(true);

const ALWAYS = { forceMount: undefined, hold: () => () => {} };

/** It is there while the list is closed too, since the items know the trigger's text. */
export const Portal = ({ children }: PortalProps): ReactNode => (
  <PortalScope value={ALWAYS}>{children}</PortalScope>
);

/** What is kept free along the edges of the viewport. */
const MARGIN = 10;

const findItem = ({ item, viewport }: Select['parts']): HTMLElement | null | undefined =>
  item.current ?? viewport.current?.querySelector<HTMLElement>('[role=option][tabindex]');

function focusItem(parts: Select['parts'], content: HTMLElement): void {
  (findItem(parts) ?? content).focus({ preventScroll: true });
}

interface Aligned {
  style: object;
  /** What of the list is above the viewport, and has to be scrolled. */
  hidden: number;
}

function align(
  { popup, parts, dir }: Select,
  overlay: HTMLElement,
  window: Rect,
): Aligned | undefined {
  const [item, viewport] = [findItem(parts), parts.viewport.current];
  const text = parts.text.current ?? item?.querySelector('[data-radix-select-item-text]');
  if (!item || !viewport || !popup.trigger.current) return undefined;
  const [trigger, value, own, row, words] = [
    popup.trigger.current,
    parts.value.current ?? popup.trigger.current,
    overlay,
    item,
    text ?? item,
  ].map((one) => one.getBoundingClientRect()) as [DOMRect, DOMRect, DOMRect, DOMRect, DOMRect];

  // The text of the item stands where that of the value does.
  const indent =
    dir === 'rtl'
      ? own.right - words.right - (trigger.right - value.right)
      : words.left - own.left - (value.left - trigger.left);
  const width = Math.max(own.width, trigger.width + indent);
  const wanted = dir === 'rtl' ? trigger.right + indent - width : trigger.left - indent;
  const left = clamp(wanted - window.x, MARGIN, window.width - MARGIN - width);

  const whole = own.height - viewport.clientHeight + viewport.scrollHeight;
  const above = row.top + row.height / 2 - own.top + viewport.scrollTop;
  const start = trigger.top + trigger.height / 2 - window.y - above;
  const least = Math.min(whole, 5 * row.height);
  const top = clamp(start, MARGIN, window.height - MARGIN - least);
  const height = clamp(start + whole - top, least, Math.min(whole, window.height - MARGIN - top));
  const style = { left, top, height, minWidth: trigger.width + indent };
  return {
    style: Object.fromEntries(
      Object.entries(style).map(([key, length]) => [key, Math.round(length)]),
    ),
    hidden: Math.max(0, top - start),
  };
}

const COLUMN = { display: 'flex', flexDirection: 'column' };

function ItemAligned({
  own,
  props: all,
  presence,
}: {
  own: object;
  props: ContentProps;
  presence: Presence;
}): ReactNode {
  const select = useSelect();
  const { popup, parts } = select;
  const [
    listeners,
    { side: _side, align: _align, sideOffset: _sideOffset, alignOffset: _alignOffset, ...props },
  ] = splitListeners(all);
  const [aligned, setAligned] = useState<Aligned>();
  const [isSettled, setIsSettled] = useState(false);
  useFocusScope(presence.props.ref, popup.trigger, listeners, (content) =>
    focusItem(parts, content),
  );

  function onPlace(overlay: HTMLElement, window: Rect): void {
    if (isSettled) return;
    const next = aligned ?? align(select, overlay, window);
    if (aligned && parts.viewport.current) parts.viewport.current.scrollTop = aligned.hidden;
    setIsSettled(aligned !== undefined);
    setAligned(next);
  }
  const state = {
    id: popup.id,
    'data-state': toState(popup.isOpen),
    style: { maxHeight: '100%', ...(!aligned && { animationName: 'none' }) },
  };
  return (
    <Overlay
      isOpen
      isModal
      isPortal={use(PortalScope) !== undefined}
      onPlace={onPlace}
      style={{ ...COLUMN, left: 0, top: 0, ...aligned?.style }}
      {...createDismissal(listeners, () => popup.setOpen(false))}
    >
      {draw('div', state, presence.props, own, props)}
    </Overlay>
  );
}

export function Content({
  position = 'item-aligned',
  ...props
}: ContentProps & { position?: string }): ReactNode {
  const { popup, parts, dir } = useSelect();
  const isTouched = useRef(false);
  useEffect(() => void (popup.isOpen || (isTouched.current = false)), [popup.isOpen]);
  const onPointerDown = (): void => void (isTouched.current = true);
  const own = { role: 'listbox', tabIndex: -1, dir, style: COLUMN, onPointerDown };
  const isPopper = position === 'popper';
  const presence = usePresence(popup.isOpen && !isPopper, undefined);
  const floating = useFloating({
    name: 'select',
    popup: { ...popup, isOpen: popup.isOpen && isPopper },
    own,
    props: { align: 'start', collisionPadding: MARGIN, ...props },
    takeFocus: (content) => focusItem(parts, content),
    // The scroll buttons come once it has scrolled, and take room from the list.
    onPlaced: () => isTouched.current || parts.item.current?.scrollIntoView({ block: 'nearest' }),
  });
  if (floating) return floating;
  if (presence.isPresent) return <ItemAligned own={own} props={props} presence={presence} />;
  return (
    <IsShown value={false}>
      <Overlay isOpen={false} isPortal children={props.children} />
    </IsShown>
  );
}

export const Viewport = createPart('div', () => ({
  ref: useSelect().parts.viewport,
  role: 'presentation',
  'data-radix-select-viewport': '',
  style: { position: 'relative', flex: 1, overflowX: 'hidden', overflowY: 'auto' },
}));

/** It is there while the list goes on that way. A tap scrolls by half of what is seen. */
const createScrollButton = (direction: 1 | -1) =>
  function ScrollButton(props: PartProps): ReactNode {
    const { viewport } = useSelect().parts;
    const [offset, setOffset] = useState(0);
    const [isWatching, setIsWatching] = useState(false);
    const isShown = use(IsShown);
    useEffect(() => {
      const element = isShown ? viewport.current : null;
      const follow = (): void => setOffset(element!.scrollTop);
      setIsWatching(element !== null);
      element?.addEventListener('scroll', follow);
      return () => element?.removeEventListener('scroll', follow);
    }, [viewport, isShown]);
    const range =
      useMeasured(viewport, (element) => element.scrollHeight - element.clientHeight, isWatching) ??
      0;
    const onClick = (): void =>
      viewport.current!.scrollBy({
        top: (direction * viewport.current!.clientHeight) / 2,
        behavior: 'smooth',
      });
    return (
      (direction < 0 ? offset > 0 : offset < range - 1) &&
      draw('div', { 'aria-hidden': true, style: { flexShrink: 0 }, onClick }, props)
    );
  };

export const ScrollUpButton = createScrollButton(-1);
export const ScrollDownButton = createScrollButton(1);
