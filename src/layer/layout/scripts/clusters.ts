/** Splits text beyond Latin letters into the least pieces that have a width of their own, so that few rulers serve all words. */

/** Marks that stand above or below a letter, and characters that only steer joining, breaking or direction. */
const NO_WIDTH =
  /\n|[\u0300-\u036f\u0591-\u05bd\u05c1\u05c2\u05c7\u064b-\u065f\u0670\u0e31\u0e34-\u0e3a\u0e47-\u0e4e\u0eb1\u0eb4-\u0ebc\u0ec8-\u0ecd\u200b\u200e\u200f\u2060-\u2069]/g;

/** In each of these two sets all are of one width, so one stands for thousands. */
const IDEOGRAPH = /[\u3000-\u9fff\uff01-\uff60]/g;
const HANGUL = /[\uac00-\ud7a3]/g;

/** The scripts from Devanagari to Malayalam have their signs at the same places in their blocks. */
function inIndicBlocks(first: number, last: number): string {
  const toChar = (block: number, place: number): string =>
    String.fromCharCode(0x900 + block * 0x80 + place);
  return Array.from({ length: 9 }, (_, at) => `${toChar(at, first)}-${toChar(at, last)}`).join('');
}

const VIRAMA = inIndicBlocks(0x4d, 0x4d);
const SIGN = inIndicBlocks(0, 3) + inIndicBlocks(0x3a, 0x57);

const CLUSTER = new RegExp(
  [
    // Lam and alef are always one glyph.
    '\u0644[\u0622\u0623\u0625\u0627]',
    // The shaping of these scripts is not known here, so a word is measured whole.
    '[\u0700-\u08ff\u0d80-\u0dff\u0f00-\u1cff]+',
    '[\u{1f1e6}-\u{1f1ff}]{2}',
    `[^](?:[${VIRAMA}\u200d][^ ]|[${SIGN}\ufe0f\u{1f3fb}-\u{1f3ff}])*`,
  ].join('|'),
  'gu',
);

/** Unicode's joining types: every Arabic letter but hamza joins the one before it, and all but these the next too. */
const JOINS = /^[\u0620\u0622-\u064a\u066e-\u06d3\u06d5]/;
const ENDS_JOIN =
  /[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2\u06d3\u06d5]$/;

const JOINER = '\u200d';

const joins = (first = '', second = ''): string =>
  JOINS.test(first) && !ENDS_JOIN.test(first) && JOINS.test(second) ? JOINER : '';

/** An Arabic letter has a joiner on each side where it joins, which gives it the same form on a ruler. */
export function listClusters(text: string): string[] {
  const plain = text.replace(NO_WIDTH, '').replace(IDEOGRAPH, '一').replace(HANGUL, '가');
  return (plain.match(CLUSTER) ?? []).map(
    (one, index, all) => joins(all[index - 1], one) + one + joins(one, all[index + 1]),
  );
}
