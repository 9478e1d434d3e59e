/** CSS 2, section 10.3.2: the size that an image has by itself, from its attributes or its picture. */
import type { Box } from '../boxes/box.js';
import { getInsets, readLimit, type Size, type Value } from '../style/values.js';

export function readAttributeSize({ props }: Box): Size | undefined {
  const [width, height] = [Number(props.width), Number(props.height)];
  return width > 0 && height > 0 ? { width, height } : undefined;
}

/** Without attributes, nothing until the picture has loaded. */
export const getNaturalSize = (box: Box): Size | undefined =>
  readAttributeSize(box) ?? box.node.measured?.natural;

/** CSS Sizing 4, section 4: the preferred aspect ratio. */
export function getRatio(box: Box): number | undefined {
  const size = getNaturalSize(box);
  return (box.style.values.aspectRatio as number | undefined) ?? (size && size.width / size.height);
}

/** What lies outside the box that the ratio is of: a stated ratio is the border box's, and a picture's the content box's. */
export const getRatioInsets = ({ style: { values } }: Box): Size =>
  values.aspectRatio ? { width: 0, height: 0 } : getInsets(values);

/** The attribute is the weakest of all declarations. */
export function getStatedWidth({ props, style: { values, inherited } }: Box): Value | undefined {
  const attribute = Number(props.width) * inherited.environment.viewportScale;
  return values.width ?? (attribute > 0 ? attribute : undefined);
}

/** What `width: auto` comes to at this height. By section 10.4, a limit on the height keeps the ratio. */
export function getAutoWidth(box: Box, height: Value | undefined): number | undefined {
  const { values } = box.style;
  const ratio = getRatio(box);
  const insets = getRatioInsets(box);
  const toWidth = (outer: number): number => (outer - insets.height) * ratio! + insets.width;
  if (typeof height === 'number' && ratio) return toWidth(height);
  const natural = getNaturalSize(box);
  return (
    natural &&
    Math.min(natural.width + getInsets(values).width, toWidth(readLimit(values.maxHeight)))
  );
}
