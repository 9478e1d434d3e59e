/** Stands in for react-native-svg, which needs a device: the model draws the same shape as an image. */
import { createElement, type ReactElement } from 'react';

type Attributes = Record<string, string | number>;

interface Props {
  viewBox: string;
  width: number;
  height: number;
  style?: unknown;
  children: ReactElement<Attributes>;
}

export const Path = 'path';

export function Svg({ viewBox, width, height, style, children }: Props): ReactElement {
  const attributes = Object.entries(children.props).map(
    ([name, value]) => `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}="${value}"`,
  );
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${viewBox}"><path ${attributes.join(' ')}/></svg>`;
  const src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  return createElement('Image', { src, style: [{ width, height }, style] });
}
