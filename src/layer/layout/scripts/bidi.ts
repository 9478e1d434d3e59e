/** UAX 9: which way each character of a paragraph runs. Of the explicit controls, it knows the marks and the isolates. */
import { RIGHT_TO_LEFT } from '../runs.js';

/**
 * A letter for each class, so that the rules can be patterns: `m` is NSM, `E` EN, `N` AN, `s` ES, `t` ET, `c` CS,
 * `A` AL, and `o` any neutral. The first that matches holds, and the rest is `L`.
 */
const CLASSES = Object.entries({
  m: /[\ufe00-\ufe0f\u0300-\u036f\u0591-\u05bd\u064b-\u065f\u0670\udc00-\udfff]|\u200c|\u200d/,
  E: /[0-9\u06f0-\u06f9]/,
  N: /[\u0660-\u0669\u066b\u066c]/,
  s: /[+\-\u2212]/,
  t: /[#$%¢-¥°±\u066a\u2030\u20a0-\u20cf]/,
  c: /[,./:\u00a0\u060c]/,
  A: /[\u0600-\u07bf\u08a0-\u08ff\ufb50-\ufdff\ufe70-\ufefc]/,
  R: RIGHT_TO_LEFT,
  L: /[A-Za-z\u200e]/,
  o: /[\0-\u00bf×÷\u2000-\u2bff\u3000-\u3020\ud83c-\ud83e\uff00-\uff20\ufffc]/,
});

const classify = (char: string): string => CLASSES.find(([, all]) => all.test(char))?.[0] ?? 'L';

const ISOLATE = /[\u2066-\u2068][^\u2066-\u2069]*\u2069/g;

const hideIsolates = (text: string): string =>
  text.replace(ISOLATE, (all) => '*'.repeat(all.length));

/** Rules P2 and P3: that of the first letter that has one. */
export function findDirection(text: string): 'ltr' | 'rtl' | undefined {
  const first = hideIsolates(text)
    .split('')
    .find((char) => /[LRA]/.test(classify(char)));
  return first === undefined ? first : classify(first) === 'L' ? 'ltr' : 'rtl';
}

/** Rules W1 to W7. `classes` starts with that of the paragraph. */
const resolveWeak = (classes: string): string =>
  classes
    .replace(/(.)m+/g, (all, first: string) => first.repeat(all.length))
    .replace(/A[^LR]*/g, (all) => all.replaceAll('E', 'N').replaceAll('A', 'R'))
    .replace(/(?<=E)[sc](?=E)|t+(?=E)|(?<=E)t+/g, (all) => 'E'.repeat(all.length))
    .replace(/(?<=N)c(?=N)/g, 'N')
    .replace(/[stc]/g, 'o')
    .replace(/L[^R]*/g, (all) => all.replaceAll('E', 'L'));

/** Rules N0 to N2: neutrals go with the letters around them, and a pair of brackets goes one way. Numbers count as `R`. */
function resolveNeutral(classes: string, text: string, own: string): string {
  const all = classes.replace(/[EN]/g, 'R').split('');
  const open: number[] = [];
  const ends: number[] = [];
  for (let at = 0; at < text.length; at++) {
    if ('([{'.includes(text[at]!)) open.push(at);
    const match = open.findLastIndex((start) => /\(\)|\[]|{}/.test(text[start]! + text[at]));
    if (match >= 0) ends[open.splice(match)[0]!] = at;
  }
  ends.forEach((end, start) => {
    const inside = all.slice(start, end).filter((one) => one !== 'o');
    const before = all.slice(0, start).findLast((one) => one !== 'o')!;
    if (inside.length > 0) all[start] = all[end] = inside.includes(own) ? own : before;
  });
  return `${all.join('')}${own}`.replace(/o+/g, (run, at: number, whole: string) =>
    (whole[at - 1] === whole[at + run.length] ? whole[at - 1]! : own).repeat(run.length),
  );
}

/** The embedding level of each character, in a paragraph whose own is `base`. Odd levels run from right to left. */
export function listLevels(text: string, base: number): number[] {
  const own = base % 2 ? 'R' : 'L';
  const plain = hideIsolates(text);
  const weak = resolveWeak(own + plain.split('').map(classify).join(''));
  const strong = resolveNeutral(weak, ` ${plain}`, own);
  // Rules I1 and I2.
  const levels = plain.split('').map((_, at) => {
    if (/[EN]/.test(weak[at + 1]!)) return base + (own === 'L' ? 2 : 1);
    return base + Number(strong[at + 1] !== own);
  });
  for (const { 0: all, index } of text.matchAll(ISOLATE)) {
    const inside = all.slice(1, -1);
    const isRtl = all[0] === '\u2067' || (all[0] === '\u2068' && findDirection(inside) === 'rtl');
    const inner = listLevels(inside, isRtl ? (base + 1) | 1 : (base + 2) & ~1);
    levels.splice(index + 1, inside.length, ...inner);
  }
  return levels;
}

/** Rule L2, for a line that is laid out in the direction of its paragraph. */
export function reorder<Item extends { level: number }>(
  line: readonly Item[],
  base: number,
): Item[] {
  const ordered: Item[] = [];
  for (let start = 0, end = 0; start < line.length; start = ++end) {
    while (line[end] && line[end]!.level > base) end++;
    const above = start < end ? reorder(line.slice(start, end), base + 1).reverse() : [];
    ordered.push(...above, ...line.slice(end, end + 1));
  }
  return ordered;
}
