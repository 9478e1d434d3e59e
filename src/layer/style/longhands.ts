import { memoize } from '../cache.js';
import { CORNERS, SIDES } from './values.js';

const RENAMED: Readonly<Record<string, readonly string[]>> = {
  gap: ['rowGap', 'columnGap'],
  overflow: ['overflowX', 'overflowY'],
  placeContent: ['alignContent', 'justifyContent'],
  borderRadius: CORNERS,
  inlineSize: ['width'],
  blockSize: ['height'],
  minInlineSize: ['minWidth'],
  minBlockSize: ['minHeight'],
  maxInlineSize: ['maxWidth'],
  maxBlockSize: ['maxHeight'],
  experimental_backgroundImage: ['backgroundImage'],
};

const BOX = /^(margin|padding|inset|border)((?:Inline|Block)(?:Start|End)?)?(Width|Color)?$/;
const CORNER = /^border(Start|End)(Start|End)Radius$/;

function expand(key: string, isRtl: boolean): readonly string[] {
  if (Object.hasOwn(RENAMED, key)) return RENAMED[key]!;
  const [start, end] = isRtl ? ['Right', 'Left'] : ['Left', 'Right'];
  const [, block, inline] = CORNER.exec(key) ?? [];
  if (block)
    return [
      `border${block === 'Start' ? 'Top' : 'Bottom'}${inline === 'Start' ? start : end}Radius`,
    ];

  const [, box, part = '', suffix = ''] = BOX.exec(key) ?? [];
  if (!box) return [key];
  const sides: Record<string, readonly string[]> = {
    '': SIDES,
    Inline: [start!, end!],
    InlineStart: [start!],
    InlineEnd: [end!],
    Block: ['Top', 'Bottom'],
    BlockStart: ['Top'],
    BlockEnd: ['Bottom'],
  };
  return sides[part]!.map((side) => (box === 'inset' ? side.toLowerCase() : box + side + suffix));
}

const expandLtr = memoize((key) => expand(key, false));
const expandRtl = memoize((key) => expand(key, true));

/** The physical longhands that a key sets. */
export function listLonghands(key: string, isRtl: boolean): readonly string[] {
  return isRtl ? expandRtl(key) : expandLtr(key);
}
