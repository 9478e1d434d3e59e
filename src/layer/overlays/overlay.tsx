/**
 * A bare place in the top layer, for a library that draws its own dialogs and menus. Unlike `dialog`, it paints
 * nothing, moves no focus, and closes only when it is told to.
 */
import { useLayoutEffect, useRef, type ComponentType, type ReactNode } from 'react';
import { NODE, type Exposed } from '../document/exposed.js';
import type { ElementNode } from '../document/node.js';
import { getDomElement } from '../events/dispatch.js';
import { toDomTag } from '../html.js';
import type { Rect } from '../scrolling/geometry.js';
import { open, shut } from './top-layer.js';

export interface OverlayProps {
  isOpen: boolean;
  isModal?: boolean;
  /** Only its way out is left to be seen, so the page may have the focus again. */
  isLeaving?: boolean;
  /** As in a portal of React DOM's, styles and selectors take it for a child of the body. Events still bubble from it. */
  isPortal?: boolean;
  /** The back button. */
  onCloseRequest?: () => void;
  /** A tap on neither it nor what React has inside it. The target is absent where no element was hit. */
  onTapOutside?: (target: HTMLElement | undefined) => void;
  /** After each layout and each scroll. `viewport` is its containing block, as far as the keyboard leaves that free. */
  onPlace?: (own: HTMLElement, viewport: Rect) => void;
  onClick?: (event: never) => void;
  style?: object;
  children?: ReactNode;
}

export function useOverlay(props: OverlayProps): ReactNode {
  const { isOpen, isModal } = props;
  const ref = useRef<Exposed>(null);
  useLayoutEffect(() => {
    if (!isOpen) return undefined;
    const node = ref.current![NODE];
    const read = (): OverlayProps => node.element.props as never;
    const dismiss = (target?: ElementNode): void =>
      read().onTapOutside?.(target && (getDomElement(target) as HTMLElement));
    const requestClose = (): void => read().onCloseRequest?.();
    open(
      { node, dismiss, requestClose },
      { isShowing: true, layer: isModal ? 'modal' : 'popover' },
      false,
    );
    return () => shut(node, { isShowing: false });
  }, [isOpen, isModal]);
  const Element = toDomTag('overlay') as ComponentType<object>;
  return <Element {...props} {...{ ref }} />;
}
