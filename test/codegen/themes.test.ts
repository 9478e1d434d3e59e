/** Themes on native. The judge is Chromium, with Tailwind's own CSS under a root that is light or dark. */
import { generate } from 'strictwind/codegen';
import { describe, expect, test } from 'vitest';
import { loadNativeApp } from '../../tools/harness/native-app.js';
import { findHost } from '../../tools/harness/native-events.js';
import { buildPlainTailwind } from '../../tools/harness/tailwind.js';
import { openPage } from '../../tools/harness/web-app.js';
import { useBrowser, useProject } from '../support/fixtures.js';
import { usePhone } from '../support/phone.js';
import { createRandomTheme } from '../support/random-themes.js';

const getBrowser = useBrowser();

const BY_CLASS = '@custom-variant dark (&:where(.dark, .dark *));';

const KIT = `import { createElement } from 'react';
import { html } from 'strictwind/react';
import { tw, vars } from './generated';
export const toElement = ({ class: text, vars: variables, id, ...props }, ...children) =>
  createElement(html.div, { ...props, 'data-testid': id, style: text ? tw(text, variables && vars(variables)) : variables && vars(variables) }, ...children);
`;

/** Runs in the page. */
function readAll(nodes) {
  const probe = document.body.appendChild(document.createElement('i'));
  return nodes.map((node) => {
    const { backgroundColor, paddingTop, borderTopLeftRadius } = getComputedStyle(node);
    probe.style.color = `color(from ${backgroundColor} srgb r g b / alpha)`;
    const [red, green, blue, alpha = 1] = getComputedStyle(probe)
      .color.match(/-?[\d.]+(e-?\d+)?/g)
      .map(Number);
    const channels = [red, green, blue, alpha].map((one) => Math.min(1, Math.max(0, one)) * 255);
    return [...channels, parseFloat(paddingTop), parseFloat(borderTopLeftRadius)];
  });
}

function readHost({ backgroundColor = '#00000000', padding = 0, borderRadius = 0 }) {
  const channels = `${backgroundColor}ff`
    .match(/\w\w/g)
    .slice(0, 4)
    .map((hex) => parseInt(hex, 16));
  return [...channels, padding, borderRadius];
}

function toMarkup({ vars = {}, ...attributes }, ...children) {
  const style = Object.entries(vars)
    .map((entry) => entry.join(':'))
    .join(';');
  const all = Object.entries({ ...attributes, style }).map(([name, value]) => `${name}="${value}"`);
  return `<div ${all.join(' ')}>${children.join('')}</div>`;
}

/** Shows each class inside each list of ancestors, in both schemes, and expects what Chromium gives. */
async function expectAsChromium(css, classes, places = [[]]) {
  const cases = places.flatMap((place) => classes.map((text) => ({ place, text })));
  const names = [...classes, ...places.flat().map((one) => one.class ?? '')].join(' ');
  const project = useProject({
    'app.css': `@import "tailwindcss";\n${css}`,
    'kit.js': `${KIT}// ${names}`,
  });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  const app = await loadNativeApp(project, 'kit.js');
  const build = (create) =>
    cases.map(({ place, text }, index) =>
      place.reduceRight(
        (inner, outer) => create(outer, inner),
        create({ class: text, id: `${index}` }),
      ),
    );
  const renderer = await app.render(app.exports.toElement({}, ...build(app.exports.toElement)));
  const { page } = await openPage(getBrowser(), {
    css: await buildPlainTailwind(project, [names]),
    body: build(toMarkup).join(''),
  });
  await page.setViewportSize({ width: 390, height: 844 });

  for (const scheme of ['light', 'dark']) {
    await app.act(() => app.host.setDevice({ scheme }));
    await page.emulateMedia({ colorScheme: scheme });
    await page.evaluate(`document.documentElement.className = '${scheme}'`);
    const wanted = await page.$$eval('#root [id]', readAll);
    const wrong = cases.flatMap((one, index) => {
      const drawn = readHost(app.host.readStyle(findHost(renderer)(`${index}`).props.style));
      // A colour in a variable is rounded to whole channels before it is mixed again.
      const isClose = drawn.every(
        (value, at) => Math.abs(value - wanted[index][at]) <= (at < 4 ? 2 : 0.01),
      );
      return isClose ? [] : { ...one, scheme, drawn, wanted: wanted[index] };
    });
    expect(wrong).toEqual([]);
  }
  await page.close();
  expect(app.messages).toEqual([]);
}

const THEMES = [
  [],
  [{ 'data-theme': 'ocean' }],
  [{ class: 'ocean' }],
  [{ class: 'dark' }, { 'data-theme': 'ocean' }],
  [{ class: 'light' }],
];

test("the root's variables follow the cascade, and named themes hold below their element", async () => {
  const rows = [
    ':root { --page: #eee } :root[class~="dark"] { --page: #111 }',
    ':root { --page: #111 } :root:not(.dark) { --page: #eee }',
    '.light { --page: #eee } .dark { --page: #111 }',
    ':root { @variant light { --page: #eee } @variant dark { --page: #111 } }',
    ':root { --page: #eee } .dark { --page: #111 } [data-theme=ocean] { --page: #aaf; @variant dark { --page: #006 } }',
    ':root { --page: #eee } @layer base { .dark { --page: #111 } }',
    ':root { --page: light-dark(#eee, #111); color-scheme: light dark }',
    ':root { --page: #eee; --sea: #0aa } .ocean { --page: var(--sea) }',
  ];
  const css = rows.map((row, index) =>
    `@theme inline { --color-page: var(--page) } ${row}`.replaceAll('page', `page${index}`),
  );
  await expectAsChromium(
    `${BY_CLASS} @custom-variant light (&:where(.light, .light *));\n${css.join('\n')}`,
    [...rows.map((_, index) => `bg-page${index}`), 'bg-white dark:bg-black'],
    THEMES,
  );
});

test('a mix follows its variables, wherever each is set', async () => {
  const spaces = ['oklab', 'srgb', 'oklch', 'srgb-linear'];
  await expectAsChromium(
    `:root { --a: #f00; --b: oklch(0.6 0.2 260) }
    @theme inline { ${spaces.map((space) => `--color-${space}: color-mix(in ${space}, var(--a) 90%, var(--b));`).join('')} }`,
    [...spaces.map((space) => `bg-${space}`), 'bg-oklab/50'],
    [
      [],
      [{ vars: { '--a': '#0a0' } }],
      [
        { class: 'block', vars: { '--a': '#0a0' } },
        { class: 'block', vars: { '--b': 'white' } },
      ],
      [{ vars: { '--b': 'rgb(0 0 0 / 50%)' } }, { vars: { '--a': 'oklch(0.7 0.3 140)' } }],
    ],
  );
});

test("the stylesheet's own classes keep their place in the cascade, and rem is the root's", async () => {
  await expectAsChromium(
    `:root { font-size: 14px }
    @layer components {
      .card { @apply rounded-lg p-4 dark:bg-black }
      .card.flat { border-radius: 0 }
      .card > .inner { padding: 3px }
      [data-size=large] .card { padding: calc(40px / 2px * 1px) }
    }
    .loud { padding: 1px; background: red }`,
    ['p-4', 'card', 'card p-2', 'p-2 card', 'flat card', 'inner', 'loud p-2 bg-white', 'loud p-2!'],
    [[], [{ class: 'card' }], [{ class: 'block', 'data-size': 'large' }]],
  );
});

test.each([
  [1, BY_CLASS],
  [2, ''],
])('random stylesheet %i', async (seed, variant) => {
  const { css, classes } = createRandomTheme(40, seed);
  await expectAsChromium(variant + css, classes, THEMES);
});

test('the build names what native ignores, once, with its line', async () => {
  const project = useProject({
    'app.css': `@import "tailwindcss";
:root { @media ios { --page: #eee } }
.card { float: left; padding: 4px }
.card:visited { padding: 0 }
.print { @variant web { float: left } }`,
  });
  const { warnings } = await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  expect(warnings).toEqual([
    expect.stringMatching(/app\.css:2: "--page" is ignored on native.*"@variant ios"/),
    expect.stringMatching(/app\.css:3: "float: left" is ignored on native/),
    expect.stringMatching(/app\.css:4: "\.card:visited" is ignored on native/),
  ]);
});

describe('on a phone', () => {
  const face = (file, rest) =>
    `@font-face { font-family: Inter; src: url(./fonts/${file}.woff2), url(./fonts/${file}.ttf); ${rest} }`;
  const phone = usePhone({
    testFile: import.meta.filename,
    css: `@theme { --font-inter: Inter, sans-serif }
      ${face('Inter-Regular', '')} ${face('Inter-Bold', 'font-weight: 700')} ${face('Inter-Italic', 'font-style: italic')}
      @layer components { .chip { @apply p-1 active:p-2; &[aria-selected=true] { padding: 12px } } }`,
  });
  const { el } = phone;

  // By CSS Fonts 4, 500 looks down before it looks past 500, and 600 looks up.
  test.each([
    ['', 'Inter-Regular'],
    ['font-medium', 'Inter-Regular'],
    ['font-semibold', 'Inter-Bold'],
    ['font-bold', 'Inter-Bold'],
    ['italic', 'Inter-Italic'],
  ])('"font-inter" around "%s" picks the file %s', async (classes, file) => {
    await phone.show(el('div', 'font-inter', el('p', classes, 'Text')));
    const { fontFamily, fontWeight, fontStyle } = phone.textStyle('Text');
    expect([fontFamily, fontWeight, fontStyle]).toEqual([file, undefined, undefined]);
  });

  test("a hairline is the screen's", async () => {
    await phone.show(el('div', 'border-b-hairline', { id: 'it' }));
    expect(phone.style().borderBottomWidth).toBeCloseTo(phone.app.host.StyleSheet.hairlineWidth);
  });

  test('a class of the stylesheet follows states and attributes', async () => {
    await phone.show(el('div', 'chip', { id: 'it' }));
    expect(phone.style().padding).toBe(4);
    await phone.send('it', 'onTouchStart');
    expect(phone.style().padding).toBe(8);
    await phone.show(el('div', 'chip', { id: 'it', 'aria-selected': true }));
    expect(phone.style().padding).toBe(12);
    expect(phone.takeMessages()).toEqual([]);
  });
});
