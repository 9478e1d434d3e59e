import type { ReactNode } from 'react';

export interface PageProps {
  children?: ReactNode;
  /** As in the viewport's meta tag. With `cover`, the page goes under a notch, and `env(safe-area-inset-*)` says how far. */
  viewportFit?: 'auto' | 'cover';
  /** On native, it is given each link to a path, such as `/settings`. The default is expo-router's, if the app has that. */
  onNavigate?: (href: string) => void;
  /** On native, the address from which `src="/logo.png"` is loaded. */
  baseUrl?: string;
}
