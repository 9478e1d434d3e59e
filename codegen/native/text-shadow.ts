/** React Native draws one text shadow, where Tailwind's larger ones have three layers. */
import parseValue from 'postcss-value-parser';
import { formatNumber } from '../../src/native/calculate.js';

const LAYER = /^(-?[\d.]+)(?:px)? (-?[\d.]+)(?:px)?(?: ([\d.]+)(?:px)?)? (\D.*)$/;
const ALPHA = /(?<=\/ ?)[\d.]+(?=\)+$)/;

const mean = (numbers: readonly number[]): number =>
  numbers.reduce((total, one) => total + one, 0) / numbers.length;

/** The nearest single shadow: in the middle of the layers, blurred as far as they reach, and as dark as they are together. */
export function mergeTextShadows(value: string): string {
  const parts = parseValue.stringify(
    parseValue(value).nodes.map((node) =>
      node.type === 'div' && node.value === ',' ? { ...node, value: '\0' } : node,
    ),
  );
  const layers = parts.split('\0').map((layer) => LAYER.exec(layer.trim())!);
  if (layers.length < 2 || layers.some((layer) => !layer)) return value;
  const [x, y] = [1, 2].map((at) => mean(layers.map((layer) => Number(layer[at])))) as [
    number,
    number,
  ];
  const blur = mean(
    layers.map(([, left, top, own = 0]) => +own + Math.hypot(+left! - x, +top! - y)),
  );
  const clear = layers.reduce(
    (rest, layer) => rest * (1 - Number(ALPHA.exec(layer[4]!)?.[0] ?? 1)),
    1,
  );
  const lengths = [x, y, blur].map((length) => `${formatNumber(Math.round(length * 100) / 100)}px`);
  return `${lengths.join(' ')} ${layers[0]![4]!.replace(ALPHA, (1 - clear).toFixed(3))}`;
}
