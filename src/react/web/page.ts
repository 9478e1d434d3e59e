import type { ReactNode } from 'react';
import type { PageProps } from '../page-types.js';

/** The browser has a viewport already. */
export const Page = ({ children }: PageProps): ReactNode => children;
