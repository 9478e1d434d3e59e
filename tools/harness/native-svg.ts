/** Stands in for react-native-svg, whose views need a device. Each component is a host with the props that it was given. */
import { Children, createElement, isValidElement, type ReactElement, type ReactNode } from 'react';

interface Props {
  children?: ReactNode;
  style?: object;
  width?: unknown;
  height?: unknown;
}

/** As the package's own, it puts its size into its style. */
export function Svg({ style, ...props }: Props): ReactElement {
  const { width = '100%', height = '100%' } = props;
  return createElement('Svg', { ...props, style: { ...style, width, height } });
}

/** As the package's own, it reads the props of its children, and renders none of them. */
const createGradient =
  (name: string) =>
  ({ children, ...props }: Props): ReactElement => {
    const stops = Children.toArray(children).map((child) =>
      isValidElement(child) ? child.props : child,
    );
    return createElement(name, { ...props, stops });
  };

export const LinearGradient = createGradient('LinearGradient');
export const RadialGradient = createGradient('RadialGradient');
export const Stop = (): null => null;
export const Text = 'SvgText';
export const Image = 'SvgImage';
export const [
  Circle,
  ClipPath,
  Defs,
  Ellipse,
  G,
  Line,
  Mask,
  Path,
  Polygon,
  Polyline,
  Rect,
  TSpan,
  Use,
] = 'Circle ClipPath Defs Ellipse G Line Mask Path Polygon Polyline Rect TSpan Use'.split(' ');
