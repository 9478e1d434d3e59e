/** CSS Sizing 4, section 4: the preferred aspect ratio, from a style, the attributes or the picture. */
import type { Box } from '../boxes/box.js';
import type { Size } from '../style/values.js';

export function readAttributeSize({ props }: Box): Size | undefined {
  const [width, height] = [Number(props.width), Number(props.height)];
  return width > 0 && height > 0 ? { width, height } : undefined;
}

export function getRatio(box: Box, natural: Size | undefined): number | undefined {
  const size = readAttributeSize(box) ?? natural;
  return (box.style.values.aspectRatio as number | undefined) ?? (size && size.width / size.height);
}
