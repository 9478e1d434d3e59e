/**
 * UAX 14: where a line may break, with Chromium's rules for ASCII. Hermes has no `Intl.Segmenter`. Thai and its
 * neighbours would need a dictionary, so they break at spaces alone, as rule LB1 allows.
 */

/** Classes ID, CJ, H2, H3 and B2: ideographs, kana, Hangul, emoji and the em dash. A line may break on either side. */
const WIDE =
  '\u2014\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff01-\uff9f\u{1f000}-\u{1f1e5}\u{1f200}-\u{1faff}\u{20000}-\u{3fffd}';

/** Classes BA, HY, EX, IN and ZW. A line may break after them. */
const BREAKS_AFTER = '\\-?\u05be\u061f\u0964\u0965\u0f0b\u1361\u200b\u2010\u2012\u2013\u2026';

/** Class QU, and the joiners GL, WJ and ZWJ. */
const BINDS = '"\'«»‘’“”\u00a0\u200d\u2011\u202f\u2060';

/** Classes CL, CP, EX, IS, SY, NS, IN, PO, BA, CM and EM: what closes, follows a number, or belongs to the letter before. */
const NEVER_FIRST = `${BINDS} !%),./:;?\\]}|\\-°‰℃\u0300-\u036f\u060c\u061f\u200b\u2010\u2013\u2025\u2026\u3000-\u3002々〉》」』】〕〗〙〛〜〞〟〻\u3099-\u309e゠・ヽヾ\ufe0f！％），．：；？］｝｠｡｣､･ﾞﾟ\u{1f3fb}-\u{1f3ff}`;

/** Classes OP and PR: what opens, or stands before a number. */
const NEVER_LAST = `${BINDS}$(+[\\\\{£¥¿¡€№〈《「『【〔〖〘〚〝＄（［｛｟｢`;

const AFTER_SPACE = '(?<=\\n)|(?<= )(?![ \\n])';
const AFTER_MARK = `(?<=[${BREAKS_AFTER}${WIDE}][\ufe0f\u3099\u309a]?)(?<![${NEVER_LAST}])`;
const BEFORE_WIDE = `(?<![${NEVER_LAST}])(?=[${WIDE}])`;
/** Rule LB25: a number stays with its minus sign, and in brackets with a percent sign before them. */
const NOT_IN_NUMBER = `(?!(?<=(?:^|\\W)-)\\d|(?<=%)[${NEVER_LAST}]\\d)`;

export const OPPORTUNITY = new RegExp(
  `${AFTER_SPACE}|(?:${AFTER_MARK}|${BEFORE_WIDE})(?![${NEVER_FIRST}])${NOT_IN_NUMBER}`,
  'u',
);
