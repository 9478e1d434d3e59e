import * as layer from '../layer/html.js';
import { styled as styleComponent } from '../layer/interop/styled.js';
import { useStyle as usePlainStyle } from '../layer/interop/use-style.js';
import type { Compat } from './compat.js';
import type { Html } from './html-types.js';
import type { Styled, UseStyle } from './styled-types.js';

export { setColorScheme, useColorScheme } from '../layer/platform/color-scheme.js';

export const html = layer.html as unknown as Html;
export const compat = layer.compat as unknown as Compat;
export const styled = styleComponent as unknown as Styled;
export const useStyle: UseStyle = usePlainStyle;
