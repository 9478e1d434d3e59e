import type { ReactNode } from 'react';
import type { FormStatus } from '../react/form-status.js';
import type { PageProps } from '../react/page-types.js';
import { NODE, type Exposed } from './document/exposed.js';
import { findHit } from './document/fiber.js';
import { listPath } from './events/dispatch.js';
import { setState, setWatched } from './events/states.js';
import { lazy } from './lazy.js';
import type { OverlayProps } from './overlays/overlay.js';

export { compat, html, toDomTag } from './html.js';
export { styled } from './interop/styled.js';
export { useStyle } from './interop/use-style.js';
export { setColorScheme, useColorScheme } from './platform/color-scheme.js';

const loadPage = lazy(() => require('./page/page.js') as typeof import('./page/page.js'));
const loadActions = lazy(
  () => require('./controls/form-action.js') as typeof import('./controls/form-action.js'),
);

const loadOverlay = lazy(
  () => require('./overlays/overlay.js') as typeof import('./overlays/overlay.js'),
);

// These two are for libraries that are built on the layer, and no part of `strictwind/react`.
export const Overlay = (props: OverlayProps): ReactNode => loadOverlay().useOverlay(props);

/** Calls back after each update of the element's document, before the paint. Gives the function that ends this. */
export function watchLayout(element: object, callback: () => void): () => void {
  const { afterLayout } = (element as Exposed)[NODE].document.measuring;
  afterLayout.add(callback);
  return () => void afterLayout.delete(callback);
}

export const Page = (props: PageProps): ReactNode => loadPage().usePage(props);
export const useFormStatus = (): FormStatus => loadActions().useFormStatus();

/** For the conformance runner, which like a browser's inspector puts the targets of many events into one state at once. */
export function forceState(event: object, name: 'active' | 'focus'): void {
  const { node } = findHit(event)!;
  if (name === 'focus') setState(node, { focus: true, focusVisible: true });
  for (const one of listPath(node)) setWatched(one, name === 'focus' ? 'focusWithin' : name, true);
}
