/** What popovers, tooltips, hover cards, menus and selects share: a trigger, and content that floats beside it. */
import { createContext, use, useId, useRef, useState, type ReactNode, type RefObject } from 'react';
import { Overlay } from '../../layer/index.js';
import type { Rect } from '../../layer/scrolling/geometry.js';
import { useDirection } from '../primitives/direction.js';
import { createDismissal, splitListeners, useFocusScope, type DismissProps } from './dismiss.js';
import { draw, toState, type PartProps } from './part.js';
import { isVertical, OPPOSITE, place, type Placement, type PlacementProps } from './placement.js';
import { PortalScope, usePortalPresence, type Presence } from './presence.js';
import { useOpen, type OpenProps } from './state.js';

type Ref = RefObject<HTMLElement | null>;

export interface Popup {
  isOpen: boolean;
  setOpen: (isOpen: boolean) => void;
  isModal: boolean;
  /** Of the content. */
  id: string;
  trigger: Ref;
  /** Where the content stands, if not at the trigger. */
  anchor: RefObject<{ getBoundingClientRect: () => Rect } | null>;
}

export function usePopup(props: OpenProps, isModal = false): Popup {
  const [isOpen, setOpen] = useOpen(props);
  return { isOpen, setOpen, isModal, id: useId(), trigger: useRef(null), anchor: useRef(null) };
}

/** The props of a button that opens and closes it. `kind` is the content's role. */
export const describeTrigger = ({ isOpen, setOpen, id, trigger }: Popup, kind: string): object => ({
  ref: trigger,
  type: 'button',
  'aria-haspopup': kind,
  'aria-expanded': isOpen,
  'aria-controls': isOpen ? id : undefined,
  'data-state': toState(isOpen),
  onClick: () => setOpen(!isOpen),
});

export type ContentProps = PartProps<
  PlacementProps &
    DismissProps & {
      forceMount?: boolean;
      collisionBoundary?: unknown;
      hideWhenDetached?: boolean;
      updatePositionStrategy?: string;
    }
>;

interface Floating {
  /** As it stands in the names of CSS variables. */
  name: string;
  popup: Popup;
  /** The part's own props, and the app's. */
  own: object;
  props: ContentProps;
  /** Absent where the focus stays on the page. */
  takeFocus?: (content: HTMLElement) => void;
  /** Is called after each layout that leaves the content where it is. */
  onPlaced?: () => void;
}

const PlacementScope = createContext<{ placed: Placement | undefined; arrow: Ref } | undefined>(
  undefined,
);

const measure = (element: HTMLElement | null): Placement['arrow'] => ({
  width: element?.offsetWidth ?? 0,
  height: element?.offsetHeight ?? 0,
});

function listVariables(
  name: string,
  { side, anchor, available, arrow, tip }: Placement,
  align: string,
): object {
  const across =
    arrow.width > 0 ? `${Math.round(tip)}px` : { start: '0%', center: '50%', end: '100%' }[align];
  const along = side === 'bottom' || side === 'right' ? '0%' : '100%';
  const all: Record<string, string> = {};
  function add(ofPopper: string, ofPart: string, value: string): void {
    all[`--radix-popper-${ofPopper}`] = all[`--radix-${name}-${ofPart}`] = value;
  }
  add(
    'transform-origin',
    'content-transform-origin',
    isVertical(side) ? `${across} ${along}` : `${along} ${across}`,
  );
  for (const key of ['width', 'height'] as const) {
    add(
      `available-${key}`,
      `content-available-${key}`,
      `${Math.max(0, Math.round(available[key]))}px`,
    );
    add(`anchor-${key}`, `trigger-${key}`, `${+anchor[key].toFixed(2)}px`);
  }
  return all;
}

function Content({
  name,
  popup,
  own,
  props: all,
  takeFocus,
  onPlaced,
  presence,
}: Floating & { presence: Presence }): ReactNode {
  const [listeners, props] = splitListeners(all);
  const {
    side,
    sideOffset: _1,
    align = 'center',
    alignOffset: _2,
    arrowPadding: _3,
    avoidCollisions: _4,
    collisionPadding: _5,
    sticky: _6,
    ...others
  } = props;
  const {
    forceMount: _7,
    collisionBoundary: _8,
    hideWhenDetached: _9,
    updatePositionStrategy: _10,
    ...rest
  } = others;
  const [placed, setPlaced] = useState<Placement>();
  const arrow = useRef<HTMLElement>(null);
  const isRtl = useDirection() === 'rtl';
  useFocusScope(presence.props.ref, popup.trigger, listeners, takeFocus);

  function onPlace(overlay: HTMLElement, viewport: Rect): void {
    const rect = (popup.anchor.current ?? popup.trigger.current)?.getBoundingClientRect?.();
    if (!rect) return;
    const anchor = { ...rect, x: rect.x - viewport.x, y: rect.y - viewport.y };
    const next = place(props, anchor, measure(overlay), measure(arrow.current), viewport, isRtl);
    if (JSON.stringify(next) !== JSON.stringify(placed)) setPlaced(next);
    else onPlaced?.();
  }

  const state = {
    id: popup.id,
    'data-state': toState(popup.isOpen),
    'data-side': placed?.side ?? side ?? 'bottom',
    'data-align': align,
  };
  return (
    <Overlay
      isOpen
      isModal={popup.isModal}
      isPortal={use(PortalScope) !== undefined}
      onPlace={onPlace}
      style={{
        left: placed?.left ?? 0,
        top: placed?.top ?? 0,
        width: 'max-content',
        ...(placed && listVariables(name, placed, align)),
      }}
      {...createDismissal(
        listeners,
        () => popup.setOpen(false),
        popup.isModal ? undefined : popup.trigger,
      )}
    >
      <PortalScope value={undefined}>
        <PlacementScope value={{ placed, arrow }}>
          {draw('div', state, presence.props, own, rest)}
        </PlacementScope>
      </PortalScope>
    </Overlay>
  );
}

export function useFloating(floating: Floating): ReactNode {
  const presence = usePortalPresence(floating.popup.isOpen, floating.props.forceMount);
  return presence.isPresent && <Content {...floating} presence={presence} />;
}

const TURNS = { top: 0, right: 90, bottom: 180, left: -90 };

/** It is drawn pointing down, and turned about its middle. */
export function Arrow({
  children,
  ...props
}: PartProps<{ width?: number; height?: number }>): ReactNode {
  const { placed, arrow: ref } = use(PlacementScope)!;
  const { side = 'top', tip = 0, arrow: { width, height } = measure(null) } = placed ?? {};
  const edges = isVertical(side)
    ? { left: tip - width / 2, [OPPOSITE[side]]: -height }
    : { top: tip - height / 2, [OPPOSITE[side]]: -(width + height) / 2 };
  const shape = {
    width: 10,
    height: 5,
    viewBox: '0 0 30 10',
    preserveAspectRatio: 'none',
    style: { display: 'block' },
  };
  return (
    <span
      ref={ref}
      style={{ position: 'absolute', transform: `rotate(${TURNS[side]}deg)`, ...edges }}
    >
      {draw('svg', shape, props, {
        children: props.asChild ? children : <polygon points="0,0 30,0 15,10" />,
      })}
    </span>
  );
}
