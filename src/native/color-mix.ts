/** CSS Color 5, section 3: `color-mix()`, for colours that are known only at run time. */
import {
  fromLinear,
  fromOklab,
  fromOklch,
  toLinear,
  toOklab,
  toOklch,
  type Channels,
} from './color-spaces.js';

type Convert = (channels: Channels) => Channels;

const SPACES: Readonly<Record<string, { into: Convert; back: Convert }>> = {
  srgb: { into: (rgb) => rgb, back: (rgb) => rgb },
  'srgb-linear': { into: (rgb) => rgb.map(toLinear), back: (rgb) => rgb.map(fromLinear) },
  oklab: { into: toOklab, back: fromOklab },
  oklch: { into: toOklch, back: fromOklch },
};

const NO_COLOR = [NaN];

/** Below this chroma a colour is grey, and has no hue of its own. */
const GREY = 1e-4;

/** Goes the shorter way round. */
function mixHues(
  [, chroma, hue]: Channels,
  [, otherChroma, otherHue]: Channels,
  share: number,
): number {
  if (chroma! < GREY) return otherHue!;
  if (otherChroma! < GREY) return hue!;
  return hue! + (((otherHue! - hue! + 540) % 360) - 180) * share;
}

export function mixColors(args: string, readColor: (text: string) => Channels): Channels {
  const [method, ...operands] = args.split(/,(?![^(]*\))/).map((part) => part.trim());
  const name = method!.replace(/^in | shorter hue$/g, '');
  // Transparent changes only the alpha, and so in any space.
  const space = SPACES[/^(transparent|#0{4}|#0{8})$/.test(operands[1]!) ? 'srgb' : name];
  if (!space || operands.length !== 2) return NO_COLOR;

  const [first, second] = operands.map((operand) => {
    const [, before, color, after] = /^(?:([\d.]+)% )?(.*?)(?: ([\d.]+)%)?$/.exec(operand)!;
    const channels = readColor(color === 'transparent' ? '#0000' : color!);
    const percent = before ?? after;
    return {
      channels: space.into(channels.slice(0, 3)),
      alpha: channels[3]!,
      share: percent === undefined ? undefined : +percent / 100,
    };
  });
  const own = first!.share ?? 1 - (second!.share ?? 0.5);
  const other = second!.share ?? 1 - own;
  const [weight, otherWeight] = [own * first!.alpha, other * second!.alpha];
  // Each colour counts by its alpha too.
  const share = otherWeight / (weight + otherWeight || 1);
  const mixed = first!.channels.map((from, at) => from + (second!.channels[at]! - from) * share);
  if (space === SPACES.oklch)
    mixed[2] = mixHues(first!.channels, second!.channels, other / (own + other));
  return [...space.back(mixed), (weight + otherWeight) / Math.max(1, own + other)];
}
