/** Breaks, order and widths in other scripts than Latin. Whole paragraphs are among the pictures of the sweeps. */
import { expect, onTestFinished, test } from 'vitest';
import { listLevels, reorder } from '../../src/layer/layout/scripts/bidi.js';
import { listClusters } from '../../src/layer/layout/scripts/clusters.js';
import { OPPORTUNITY } from '../../src/layer/layout/scripts/line-breaks.js';
import { runInPage } from '../../tools/conformance/in-page.js';
import { createRandom } from '../../tools/conformance/random.js';
import { openMeasuringScreen } from '../support/measuring.js';
import { usePhone } from '../support/phone.js';

const phone = usePhone({ testFile: import.meta.filename });
const { el, h } = phone;

const random = createRandom(Number(process.env.SEED ?? 1));
const pick = (all) => all[random(all.length)];
const repeat = (length, make) => Array.from({ length }, make);

/** For each text, the box of each of its UTF-16 units in a paragraph with this style. */
async function locate(texts, style) {
  const page = await phone.getBrowser().newPage();
  onTestFinished(() => page.close());
  const read = ([all, css]) =>
    all.map((text) => {
      const paragraph = document.body.appendChild(document.createElement('p'));
      paragraph.style.cssText = css;
      const node = paragraph.appendChild(new Text(text));
      return text.split('').map((_, at) => {
        const range = new Range();
        range.setStart(node, at);
        range.setEnd(node, at + 1);
        return [...range.getClientRects()].at(-1).toJSON();
      });
    });
  return runInPage(page, read, [texts, style]);
}

test('seeded: a line may break where it may in Chromium', async () => {
  const words = 'ab|cd|12|3.5|-4|50%| $6|up-to|x—y|設定|を|ちょ|ナー|々|한글|שלום|мир|🙂'.split(
    '|',
  );
  const frames = '_|_|_|_ |_ |_。|_、|_！|「_」|（_）|_, |_? | (_) | "_" '.split('|');
  const texts = repeat(300, () =>
    repeat(4, () => pick(frames).replace('_', pick(words)))
      .join('')
      .replace(/ +/g, ' ')
      .trim(),
  );
  const theirs = (await locate(texts, 'width: 0; line-height: 50px')).map((boxes, index) => {
    const getLine = (at) => Math.round((boxes[at].y - boxes[0].y) / 50);
    const startsLine = (char, at) =>
      char !== ' ' && at > 0 && getLine(at) > getLine(at - (texts[index][at - 1] === ' ' ? 2 : 1));
    return texts[index]
      .split('')
      .map((char, at) => (startsLine(char, at) ? `|${char}` : char))
      .join('');
  });
  expect(texts.map((text) => text.split(OPPORTUNITY).join('|'))).toEqual(theirs);
});

test.each([0, 1])("seeded: characters stand in Chromium's order, at level %i", async (base) => {
  const parts =
    'ab|c|אב|ג|دو|ر|12|٣٤| | | |.|,|-|%|!|(|)|[|]|\u2068d ה\u2069|\u2067e 5\u2069'.split('|');
  const texts = repeat(300, () => `*${repeat(9, () => pick(parts)).join('')}*`);
  const all = await locate(texts, `white-space: pre; direction: ${base ? 'rtl' : 'ltr'}`);
  texts.forEach((text, index) => {
    const isDrawn = (at) => !/[\u2066-\u2069]/.test(text[at]);
    const chars = listLevels(text, base).map((level, at) => ({ level, at }));
    const ours = reorder(chars, base)
      .map(({ at }) => at)
      .filter(isDrawn);
    const theirs = ours.toSorted((a, b) => (all[index][a].x - all[index][b].x) * (base ? -1 : 1));
    expect(ours, JSON.stringify(text)).toEqual(theirs);
  });
});

const LETTERS = [...'ابتثجحخدذرزسشصضطظعغفقكلمنهوي'];
const createWord = () => repeat(3 + random(4), () => pick(LETTERS)).join('');

test('seeded: an Arabic word is as wide as the forms of its letters', async () => {
  const words = repeat(100, createWord);
  const rulers = words.flatMap((word) => [word, listClusters(word).join('\u200c')]);
  const widths = (await locate(rulers, 'font: 16px "DejaVu Sans"; font-kerning: none')).map(
    (boxes) =>
      Math.max(...boxes.map(({ right }) => right)) - Math.min(...boxes.map(({ left }) => left)),
  );
  expect(words.map((_, at) => widths[2 * at + 1] - widths[2 * at])).toEqual(
    words.map(() => expect.closeTo(0, 0)),
  );
});

test('a table in Arabic needs rulers for the forms of its letters, however many cells it has', async () => {
  const screen = await openMeasuringScreen(phone.app);
  const row = () =>
    el('tr', null, ...repeat(3, () => el('td', null, repeat(3, createWord).join(' '))));
  await screen.show(el('table', 'w-full', el('tbody', null, ...repeat(50, row))));
  const rulers = [...new Set(screen.measured)].filter((text) => text.includes('\u200c'));
  await screen.close();
  expect(rulers.length).toBeGreaterThan(LETTERS.length);
  expect(rulers.length).toBeLessThanOrEqual(4 * LETTERS.length);
  expect(rulers.join('').length).toBeLessThan(12_000);
});

test('dir="auto" follows a string that a component changes', async () => {
  let set;
  function Message() {
    const [text, setText] = phone.React.useState('12 Hello');
    set = setText;
    return text;
  }
  await phone.show(el('div', 'block', { dir: 'auto', id: 'it' }, el('p', '', h(Message))));
  expect(phone.style().direction).toBe('ltr');
  await phone.act(() => set('12 שלום'));
  expect([phone.style().direction, phone.textStyle('12 שלום').writingDirection]).toEqual([
    'rtl',
    'rtl',
  ]);
});
