/** CSS Transforms 1, section 5: a shape's transform, as react-native-svg takes it. */
import type { Box } from '../boxes/box.js';
import type { Size } from '../document/node.js';
import { findClosest } from '../document/traversal.js';
import { parseTransform, type Transform } from '../style/host-style.js';
import { resolvePosition, resolvePercent } from '../style/lengths.js';
import { points } from '../style/values.js';

/** What a percentage inside an `svg` is one of: its `viewBox`, or else its own size. */
export function getViewBox({ element }: Box): Size {
  const { props, box } = findClosest(element, ({ tag }) => tag === 'svg') ?? element;
  const [, , width, height] = `${props.viewBox}`
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const { values } = box!.style;
  return { width: width || points(values.width), height: height || points(values.height) };
}

const TRANSLATION = /translate([XY])\((.*?)\)(?= (?:translate|rotate|scale|skew|persp)|$)/g;

/** A class beats the attribute. The package knows no percentages, and turns around the corner of the `viewBox`. */
export function getTransform(box: Box): Transform | string | undefined {
  const { props, style } = box;
  const { transform, transformOrigin = props.transformOrigin as string } = style.values;
  if (!transform && !(props.transform && transformOrigin)) return undefined;
  const size = getViewBox(box);
  const [x = 0, y = 0] = transformOrigin ? resolvePosition(`${transformOrigin}`, size) : [];
  if (!transform) return `translate(${x} ${y}) ${props.transform} translate(${-x} ${-y})`;
  const own = parseTransform(
    `${transform}`
      .replaceAll('rotateZ', 'rotate')
      .replace(TRANSLATION, (_, axis: string, length: string) => {
        return `translate${axis}(${resolvePercent(length, axis === 'X' ? size.width : size.height)})`;
      }),
  );
  if (!x && !y) return own;
  return [{ translateX: x }, { translateY: y }, ...own, { translateX: -x }, { translateY: -y }];
}
