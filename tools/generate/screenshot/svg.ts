/** Stands in for react-native-svg, which needs a device: the model draws the same shape as an image. */
import { createContext, createElement, use, type ReactElement, type ReactNode } from 'react';

interface Props extends Record<string, unknown> {
  children?: ReactNode;
  style?: object;
}

const Canvas = createContext<Props>({});

export function Svg({ children, ...props }: Props): ReactElement {
  const { width, height, style } = props;
  return createElement(
    'View',
    { style: { ...style, width, height } },
    createElement(Canvas, { value: props }, children),
  );
}

export function Path(props: Props): ReactElement {
  const { viewBox, width, height, ...inherited } = use(Canvas);
  const attributes = Object.entries({ ...inherited, ...props })
    .filter(([name, value]) => /^(d|color|fill|stroke\w*)$/.test(name) && value != null)
    .map(([name, value]) => `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}="${value}"`);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${viewBox}"><path ${attributes.join(' ')}/></svg>`;
  return createElement('Image', {
    src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
    style: { width, height },
  });
}
