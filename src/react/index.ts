// On the web a browser does all that the element layer does on native.
export { compat } from './compat.js';
export { setColorScheme, useColorScheme } from './web/color-scheme.js';
export { html } from './web/html.js';
export { styled } from './web/styled.js';
export { useStyle } from './web/use-style.js';
export { Page } from './web/page.js';
export { useFormStatus } from './web/use-form-status.js';
export type { PageProps } from './page-types.js';
