export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A word, a field's line of text, a box with a background, a border or an image, or what a scroller holds. */
export interface Mark extends Rect {
  kind: string;
  /** The `data-testid` of the outermost element around it that has one. */
  owner?: string;
  /** Colours as `#rrggbbaa`, and lengths as numbers. */
  traits: Record<string, string | number>;
  /** A mark is painted over those whose depths sort before its own. A picture is in that order. */
  depth?: string;
  /** The part of it that can hide another mark, or be hidden. A box with only a border has none. */
  fill?: Rect;
}

export function intersect(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  };
}
