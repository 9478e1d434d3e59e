/** Conversions between sRGB and the other spaces of CSS Color 4, with its matrices. None clips. */

export type Channels = readonly number[];

const mirror = (curve: (amount: number) => number) => (amount: number) =>
  Math.sign(amount) * curve(Math.abs(amount));

export const toLinear: (channel: number) => number = mirror((channel) =>
  channel > 0.04045 ? ((channel + 0.055) / 1.055) ** 2.4 : channel / 12.92,
);

export const fromLinear: (linear: number) => number = mirror((linear) =>
  linear > 0.0031308 ? 1.055 * linear ** (1 / 2.4) - 0.055 : 12.92 * linear,
);

export function fromHsl([hue, saturation, lightness]: Channels): Channels {
  const chroma = saturation! * Math.min(lightness!, 1 - lightness!);
  return [0, 8, 4].map((offset) => {
    const position = (((offset + hue! / 30) % 12) + 12) % 12;
    return lightness! - chroma * Math.max(-1, Math.min(position - 3, 9 - position, 1));
  });
}

const multiply = (rows: readonly Channels[], vector: Channels): Channels =>
  rows.map((row) => row.reduce((sum, factor, at) => sum + factor * vector[at]!, 0));

export function fromOklab(lab: Channels): Channels {
  const toCones = [
    [1, 0.3963378, 0.2158038],
    [1, -0.1055613, -0.0638542],
    [1, -0.0894842, -1.2914855],
  ];
  const toRgb = [
    [4.0767417, -3.3077116, 0.2309699],
    [-1.268438, 2.6097574, -0.3413194],
    [-0.0041961, -0.7034186, 1.7076147],
  ];
  const cones = multiply(toCones, lab).map((root) => root ** 3);
  return multiply(toRgb, cones).map(fromLinear);
}

export function toOklab(rgb: Channels): Channels {
  const toCones = [
    [0.4122215, 0.5363325, 0.051446],
    [0.2119035, 0.6806995, 0.107397],
    [0.0883025, 0.2817188, 0.6299787],
  ];
  const toLab = [
    [0.2104543, 0.7936178, -0.004072],
    [1.9779985, -2.4285922, 0.4505937],
    [0.025904, 0.7827718, -0.8086758],
  ];
  return multiply(toLab, multiply(toCones, rgb.map(toLinear)).map(Math.cbrt));
}

const DEGREE = Math.PI / 180;

export function fromOklch([lightness, chroma, hue]: Channels): Channels {
  return fromOklab([
    lightness!,
    chroma! * Math.cos(hue! * DEGREE),
    chroma! * Math.sin(hue! * DEGREE),
  ]);
}

export function toOklch(rgb: Channels): Channels {
  const [lightness, a, b] = toOklab(rgb);
  return [lightness!, Math.hypot(a!, b!), Math.atan2(b!, a!) / DEGREE];
}
