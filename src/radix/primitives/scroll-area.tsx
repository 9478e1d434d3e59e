/** A phone draws the scroll bars of a moving finger by itself. So only those that are to stay are drawn here. */
import { useEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import { createPart, draw, type PartProps } from '../shared/part.js';
import { createScope } from '../shared/state.js';
import { useMeasured } from '../shared/use-measured.js';
import { useDirection } from './direction.js';

const [Scope, useArea] = createScope<{
  type: string;
  isRtl: boolean;
  viewport: RefObject<HTMLElement | null>;
}>('ScrollArea.Root');
const [BarScope, useBar] = createScope<{
  isAcross: boolean;
  size: number;
  travel: number;
  range: number;
}>('ScrollArea.Scrollbar');

export function Root({
  type = 'hover',
  dir,
  scrollHideDelay: _delay,
  ...props
}: PartProps<{ type?: string; scrollHideDelay?: number }>): ReactNode {
  const direction = useDirection(dir);
  return (
    <Scope value={{ type, isRtl: direction === 'rtl', viewport: useRef(null) }}>
      {draw('div', { dir: direction, style: { position: 'relative' } }, props)}
    </Scope>
  );
}

export function Viewport({ children, ...props }: PartProps): ReactNode {
  const own = {
    ref: useArea().viewport,
    'data-radix-scroll-area-viewport': '',
    style: { overflow: 'auto' },
  };
  return draw('div', own, props, {
    asChild: false,
    children: <div style={{ display: 'table', minWidth: '100%' }}>{children}</div>,
  });
}

/** As long as a finger needs to see it. */
const LEAST_THUMB = 18;

export function Scrollbar({
  orientation = 'vertical',
  forceMount,
  ...props
}: PartProps<{ orientation?: string; forceMount?: boolean }>): ReactNode {
  const { type, isRtl, viewport } = useArea();
  const ref = useRef<HTMLElement>(null);
  const isAcross = orientation === 'horizontal';
  const [client, scroll] = isAcross
    ? (['clientWidth', 'scrollWidth'] as const)
    : (['clientHeight', 'scrollHeight'] as const);
  const stays = forceMount === true || type === 'always' || type === 'auto';
  const [shown = 0, whole = 0, track = 0] =
    useMeasured(
      ref,
      (bar) => [viewport.current?.[client], viewport.current?.[scroll], bar[client]],
      stays,
    ) ?? [];
  if (!stays) return null;

  const size = whole > shown ? Math.max(LEAST_THUMB, (track * shown) / whole) : 0;
  const edges = isAcross
    ? { left: 0, right: 0, bottom: 0 }
    : { top: 0, bottom: 0, [isRtl ? 'left' : 'right']: 0 };
  const style = {
    position: 'absolute',
    ...edges,
    [`--radix-scroll-area-thumb-${isAcross ? 'width' : 'height'}`]: `${size}px`,
    ...(type === 'auto' && !size && { opacity: 0 }),
  };
  return (
    <BarScope value={{ isAcross, size, travel: track - size, range: whole - shown }}>
      {draw('div', { ref, style, 'data-orientation': orientation, 'data-state': 'visible' }, props)}
    </BarScope>
  );
}

export function Thumb({
  forceMount: _forceMount,
  ...props
}: PartProps<{ forceMount?: boolean }>): ReactNode {
  const { viewport } = useArea();
  const { isAcross, size, travel, range } = useBar();
  const [offset, setOffset] = useState(0);
  useEffect(() => {
    const element = viewport.current;
    const follow = (): void => setOffset(element![isAcross ? 'scrollLeft' : 'scrollTop']);
    element?.addEventListener('scroll', follow);
    return () => element?.removeEventListener('scroll', follow);
  }, [viewport, isAcross]);
  const style = {
    [isAcross ? 'width' : 'height']: size,
    transform: `translate${isAcross ? 'X' : 'Y'}(${Math.round((travel * offset) / range)}px)`,
  };
  return size > 0 && draw('div', { style, 'data-state': 'visible' }, props);
}

/** The bars lie over the content, and leave no corner to fill. */
export const Corner = createPart('div', () => ({ style: { display: 'none' } }));
