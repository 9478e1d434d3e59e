/** Channels and alpha, from 0 to 1, as hex. A browser clips what sRGB cannot show; so does this. */
export function toHex(channels: readonly number[]): string | undefined {
  if (channels.some(Number.isNaN)) return undefined;
  const hex = channels.map((channel) =>
    (Math.round(Math.min(1, Math.max(0, channel)) * 255) + 256).toString(16).slice(1),
  );
  return `#${hex.join('').replace(/^(.{6})ff$/, '$1')}`;
}

export function parseHex(text: string): number[] {
  const digits = text.length < 6 ? text.replace(/\w/g, '$&$&') : text;
  const isHex = /^#([\da-f]{2}){3,4}$/i.test(digits);
  return [1, 3, 5, 7].map((at) =>
    isHex ? parseInt(`${digits}ff`.slice(at, at + 2), 16) / 255 : NaN,
  );
}

/** The one form of `color-mix()` that an opacity modifier makes, for a table without `resolveFunction`. */
export function mixWithTransparent(args: string): string | undefined {
  const [, color, share] = /^in \w+, ?(.+) ([\d.]+)%, ?(transparent|#0+)$/.exec(args) ?? [];
  if (!color || share === '100') return color;
  return toHex(
    parseHex(color).map((channel, at) => (at < 3 ? channel : (channel * +share!) / 100)),
  );
}
