import * as layer from '../layer/index.js';
import type { Compat } from './compat.js';
import type { Html } from './html-types.js';
import type { Styled, UseStyle } from './styled-types.js';

export type { PageProps } from './page-types.js';
export { Page, setColorScheme, useFormStatus, useColorScheme } from '../layer/index.js';

export const html = layer.html as unknown as Html;
export const compat = layer.compat as unknown as Compat;
export const styled = layer.styled as unknown as Styled;
export const useStyle: UseStyle = layer.useStyle;
