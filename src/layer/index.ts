export { compat, html } from './html.js';
export { styled } from './interop/styled.js';
export { useStyle } from './interop/use-style.js';
export { setColorScheme, useColorScheme } from './platform/color-scheme.js';
