/** Pictures as backgrounds, the names of gradients, and text shadows. */
import { expect, onTestFinished, test } from 'vitest';
import { openNative } from '../../tools/conformance/trees/native.js';
import { printPaster } from '../../tools/conformance/trees/tree.js';
import { openTailwind } from '../../tools/conformance/trees/web.js';
import { generate } from 'strictwind/codegen';
import { useProject } from '../support/fixtures.js';
import { usePhone } from '../support/phone.js';
import { div } from '../support/trees.js';

const phone = usePhone({ testFile: import.meta.filename });
const { el } = phone;

/** Runs in the page: a PNG of 40 by 20 pixels, with a colour in each quarter. */
function paintQuarters() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 40, height: 20 });
  const context = canvas.getContext('2d');
  ['red', 'lime', 'blue', 'black'].forEach((color, at) => {
    context.fillStyle = color;
    context.fillRect((at % 2) * 20, (at >> 1) * 10, 20, 10);
  });
  return canvas.toDataURL();
}

/** Runs in the page: for each band of 80 rows, the share of pixels in which two screenshots clearly differ. */
async function compareBands([count, ...shots]) {
  const [a, b] = await Promise.all(
    shots.map(async (src) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${src}` });
      await image.decode();
      const context = new OffscreenCanvas(96, count * 80).getContext('2d');
      context.drawImage(image, 0, 0);
      return context.getImageData(0, 0, 96, count * 80).data;
    }),
  );
  const shares = Array(count).fill(0);
  for (let at = 0; at < a.length; at += 4)
    if ([0, 1, 2].some((channel) => Math.abs(a[at + channel] - b[at + channel]) > 96))
      shares[Math.floor(at / 4 / 96 / 80)] += 1 / 96 / 80;
  return shares;
}

test('a picture is painted as in Chromium', async () => {
  const page = await phone.getBrowser().newPage();
  onTestFinished(() => page.close());
  const url = `url(${await page.evaluate(paintQuarters)})`;
  const cases = [
    `bg-[${url}] bg-cover`,
    `bg-[linear-gradient(#000c,#000c),${url}] bg-cover bg-center`,
    `bg-[${url},linear-gradient(#0ff,#0ff)] bg-contain bg-bottom bg-no-repeat`,
    'bg-hero rounded-3xl border-4 bg-cover bg-right bg-yellow-300',
    'bg-hero bg-position-[right_8px_top_25%] bg-no-repeat bg-yellow-300',
    'bg-hero bg-size-[50%_auto] bg-center',
    'bg-hero bg-size-[auto_40px] bg-repeat-x',
  ];
  const child = div('ml-12 size-6 bg-white');
  const tree = div('block', ...cases.map((classes) => div(`h-20 w-24 ${classes}`, child)));
  const project = useProject({
    'app.css': `@import "tailwindcss"; @theme { --background-image-hero: ${url} }`,
    'paste.js': printPaster([{ tree }]),
  });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  const shots = [];
  for (const side of [
    await openTailwind(phone.getBrowser(), project, [{ tree }]),
    await openNative(phone.getBrowser(), project),
  ]) {
    await side.resize({ width: 390, height: 800 });
    await side.draw(tree);
    await side.read();
    shots.push((await side.page.screenshot()).toString('base64'));
    expect(side.messages).toEqual([]);
    await side.page.close();
  }
  const shares = await page.evaluate(compareBands, [cases.length, ...shots]);
  expect(shares).toEqual(cases.map(() => expect.closeTo(0, 1.3)));
});

const listImages = () => phone.renderer.root.findAllByType('Image').map(({ props }) => props);

test('an address keeps its words, also one that comes at run time', async () => {
  const address = 'https://example.com/red/2rem.png?tan=1';
  await phone.show(
    el('div', 'bg-[url(https://example.com/red/2rem.png?tan=1)] bg-cover bg-center'),
  );
  expect(listImages()).toMatchObject([{ src: address, resizeMode: 'cover' }]);
  await phone.show(el('p', `bg-[url(${address}&b)] bg-cover bg-center`, 'n'));
  expect(listImages()).toMatchObject([{ src: `${address}&b` }]);
  expect(phone.takeMessages()).toEqual([]);
});

test('a small pattern is one image that repeats', async () => {
  await phone.show(el('div', 'bg-[url(https://example.com/dot.png)] bg-size-[10px]'));
  const loader = phone.renderer.root.findByType('Image');
  await phone.act(() => {
    loader.parent.props.onLayout({ nativeEvent: { layout: { width: 95, height: 50 } } });
    loader.props.onLoad({ nativeEvent: { source: { width: 20, height: 20 } } });
  });
  const style = { width: 10 * 20, height: 5 * 20, transform: [{ scaleX: 0.5 }, { scaleY: 0.5 }] };
  expect(listImages()).toMatchObject([{ resizeMode: 'repeat', style }]);
});

test.each([
  ['input', 'bg-[url(https://example.com/a.png)]', 'holds no views'],
  ['div', 'overflow-y-auto bg-[url(https://example.com/a.png)]', 'scrolls with the content'],
  ['div', 'bg-[url(/a.png)]', 'a full address'],
])('on html.%s, "%s" is reported', async (tag, classes, reason) => {
  await phone.show(el(tag, classes));
  expect(phone.takeMessages()).toEqual([expect.stringContaining(reason)]);
});

// `ReactNativeStyleAttributes.js` of each version.
test.each([
  [86, 'w-1', ['experimental_backgroundImage', 'experimental_backgroundSize']],
  [87, 'w-2', ['backgroundImage', 'experimental_backgroundSize']],
  [89, 'w-3', ['backgroundImage', 'backgroundSize']],
])('a gradient has the names of React Native 0.%i', async (minor, width, names) => {
  const { reactNativeVersion: version } = phone.app.host.Platform.constants;
  const before = version.minor;
  onTestFinished(() => void (version.minor = before));
  version.minor = minor;
  await phone.show(
    el('div', `bg-linear-to-r from-black to-white bg-size-[50%] ${width}`, { id: 'it' }),
  );
  expect(Object.keys(phone.style()).filter((key) => /background/.test(key))).toEqual(names);
});

// Tailwind's layers: for `md`, 1px down with blurs of 1 and 2, and 2px down with 4. Each is a tenth black.
test.each([
  [
    'text-shadow-md',
    {
      textShadowColor: '#00000045',
      textShadowOffset: { width: 0, height: 1.33 },
      textShadowRadius: 2.78,
    },
  ],
  [
    'text-shadow-lg text-shadow-[#f00]',
    { textShadowColor: '#ff0000', textShadowOffset: { width: 0, height: 2.67 } },
  ],
])('%s is the nearest single shadow', async (classes, style) => {
  await phone.show(el('p', classes, 'n'));
  expect(phone.textStyle('n')).toMatchObject(style);
  expect(phone.takeMessages()).toEqual([]);
});
