/** A class, or an attribute with its value. */
export interface Marker {
  attribute: string;
  value: string;
}

/** How the theme's `dark` variant is switched. Without markers, only the system can. */
export interface DarkSwitch {
  element: 'html' | 'body';
  dark: Marker[];
  light: Marker[];
  /** Where no marker is set, a media query decides. */
  followsSystem: boolean;
}

/** The stylesheet sets this variable on the root, to a `DarkSwitch` as a quoted, URI-encoded JSON text. */
export const DARK_SWITCH_VARIABLE = '--strictwind-dark';
