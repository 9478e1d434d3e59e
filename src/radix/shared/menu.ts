/** What the parts of a menu know of it. */
import { useState, type ReactNode } from 'react';
import { flag } from './part.js';
import type { ContentProps, Popup } from './popup.js';
import { createScope, type OpenProps } from './state.js';

export interface Menu {
  /** As it stands in the names of CSS variables. */
  name: string;
  /** The nearest menu or submenu, and the outermost. */
  popup: Popup;
  root: Popup;
  /** Where the outermost stands, unless the app says otherwise. */
  placement?: ContentProps;
  dir?: 'ltr' | 'rtl';
}

export const [MenuScope, useMenu] = createScope<Menu>("a menu's Root");

/** The props of an item of a menu or of a select. It is highlighted while it has the focus. */
export function useHighlight(disabled: boolean | undefined): object {
  const [isFocused, setIsFocused] = useState(false);
  return {
    tabIndex: disabled ? undefined : -1,
    'aria-disabled': disabled || undefined,
    'data-disabled': flag(disabled),
    'data-highlighted': flag(isFocused),
    onFocus: () => setIsFocused(true),
    onBlur: () => setIsFocused(false),
  };
}

export type RootProps = OpenProps & Pick<Menu, 'dir'> & { modal?: boolean; children?: ReactNode };
