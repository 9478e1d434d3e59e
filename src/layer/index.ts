import type { ReactNode } from 'react';
import type { FormStatus } from '../react/form-status.js';
import type { PageProps } from '../react/page-types.js';
import { lazy } from './lazy.js';

export { compat, html } from './html.js';
export { styled } from './interop/styled.js';
export { useStyle } from './interop/use-style.js';
export { setColorScheme, useColorScheme } from './platform/color-scheme.js';

const loadPage = lazy(() => require('./page/page.js') as typeof import('./page/page.js'));
const loadActions = lazy(
  () => require('./controls/form-action.js') as typeof import('./controls/form-action.js'),
);

export const Page = (props: PageProps): ReactNode => loadPage().usePage(props);
export const useFormStatus = (): FormStatus => loadActions().useFormStatus();
