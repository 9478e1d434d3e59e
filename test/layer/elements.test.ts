/** The element layer's contract: what it draws, what it keeps, and what it says. */
import { describe, expect, test } from 'vitest';
import { usePhone } from '../support/phone.js';

const css = '@theme { --font-sans: Inter, sans-serif; --color-brand: #0000ff; }';
const phone = usePhone({ testFile: import.meta.filename, css });
const { createCounted, el, h } = phone;

describe('text', () => {
  test('strings and numbers make one line', async () => {
    await phone.show(
      el('div', 'p-1', el('button', 'px-1', 'Add ', 3, ' items'), el('div', null, 3)),
    );
    expect(phone.text('Add 3 items').type).toBe('Text');
    expect(phone.textStyle('3')).toMatchObject({
      fontSize: 16,
      lineHeight: 24,
      fontFamily: 'Inter',
    });
  });

  test.each([
    ['the layer', () => phone.html],
    ["React Strict DOM's own elements", () => phone.rsd.html],
  ])('is left for React Native to scale, under %s', async (_, getHtml) => {
    await phone.setDevice({ fontScale: 1.5 });
    await phone.show(
      h(getHtml().p, { 'data-testid': 'it', style: phone.tw('p-4 text-base leading-6') }, 'n'),
    );
    expect(phone.style()).toMatchObject({ fontSize: 16, lineHeight: 24, padding: 24 });
  });

  test('takes a shadow and selection from a div around it', async () => {
    await phone.show(el('div', 'select-text text-shadow-[0_1px_red]', 'n'));
    expect(phone.textStyle('n')).toMatchObject({ userSelect: 'text', textShadowColor: '#ff0000' });
  });

  test('may come bare from a component in a text element', async () => {
    const Name = () => 'Ada';
    await phone.show(
      el('div', 'p-1', el('p', 'text-lg', 'Hello ', h(Name)), el('a', 'underline', h(Name))),
    );
    await expect(phone.measure()).resolves.toBeDefined();
  });
});

test('zIndex reaches a flex item, and not a static block', async () => {
  await phone.show(
    el(
      'div',
      'p-1',
      el('div', 'flex', el('div', 'z-10', { id: 'item' })),
      el('div', 'z-10', { id: 'block' }),
    ),
  );
  expect(phone.style('item')).toMatchObject({ zIndex: 10, position: 'relative' });
  expect(phone.style('block').zIndex).toBeUndefined();
});

test('touches pass through all but the button inside pointer-events-none', async () => {
  const Toast = () => el('button', 'pointer-events-auto', { id: 'far' });
  await phone.show(
    el(
      'div',
      'pointer-events-none',
      { id: 'outer' },
      el('p', null, { id: 'text' }, 'n'),
      el('button', 'pointer-events-auto', { id: 'near' }),
      h(Toast),
    ),
  );
  const read = (id) => phone.host(id).props.pointerEvents;
  expect(['outer', 'text', 'near', 'far'].map(read)).toEqual([
    'box-none',
    'none',
    undefined,
    undefined,
  ]);
});

test('overflow scrolls, along its axis and under its variant', async () => {
  await phone.show(
    el('div', 'flex items-center p-2 md:overflow-x-auto', { id: 'it' }, el('div', 'w-96 shrink-0')),
  );
  expect(phone.host()).toMatchObject({
    type: 'ScrollView',
    props: { horizontal: true, scrollEnabled: false },
  });
  await phone.setDevice({ width: 800 });
  expect(phone.host().props.scrollEnabled).toBe(true);
  expect(phone.host().children[0].props.style).toMatchObject({ padding: 8, alignItems: 'center' });
});

test('an image without a size takes that of its picture', async () => {
  const src = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="400" height="100"/>`;
  await phone.show(el('div', 'w-40', el('img', 'rounded', { id: 'it', src })));
  expect((await phone.measure()).it).toEqual([0, 0, 160, 40]);
});

describe('a child that is a component', () => {
  const Card = ({ id, classes = '' }) => el('div', `h-4 ${classes}`, { id });
  const Nothing = () => null;

  test('is spaced, whatever it draws', async () => {
    const view = h(phone.app.host.View, { testID: 'view', style: { height: 16 } });
    await phone.show(
      el(
        'div',
        'space-y-4',
        h(Card, { id: 'a', classes: 'mb-8' }),
        h(Nothing),
        view,
        h(Card, { id: 'b' }),
      ),
    );
    const { a, view: middle, b } = await phone.measure();
    expect([a, middle, b].map(([, y]) => y)).toEqual([0, 48, 80]);
  });

  test('takes its cell in a grid, by its own span', async () => {
    const Foreign = () => h(phone.app.host.View, { testID: 'view', style: { height: 16 } });
    await phone.show(
      el(
        'div',
        'grid w-80 grid-cols-3 gap-[10px]',
        h(Card, { id: 'a', classes: 'col-span-2' }),
        h(Nothing),
        h(Foreign),
        h(Card, { id: 'b' }),
      ),
    );
    expect(await phone.measure()).toEqual({
      a: [0, 0, 210, 16],
      view: [220, 0, 100, 16],
      b: [0, 26, 100, 16],
    });
  });

  test('may draw several cells', async () => {
    const Cards = () => ['a', 'b', 'c'].map((id) => h(Card, { id, key: id }));
    await phone.show(el('div', 'grid w-80 grid-cols-2', h(Cards)));
    expect(await phone.measure()).toEqual({
      a: [0, 0, 160, 16],
      b: [160, 0, 160, 16],
      c: [0, 16, 160, 16],
    });
  });

  test.each(['underline', 'block'])('keeps its layout inside a link with %s', async (classes) => {
    await phone.show(el('div', 'w-80', el('a', classes, h(Card, { id: 'it' }))));
    expect((await phone.measure()).it).toEqual([0, 0, 320, 16]);
  });

  test('may be a fragment, a promise, an iterable, a provider or a portal', async () => {
    const { Fragment, Suspense, createContext } = phone.React;
    const portal = {
      $$typeof: Symbol.for('react.portal'),
      key: null,
      children: el('p', 'p-1', 'far'),
      containerInfo: { children: [], createNodeMock() {}, tag: 'CONTAINER' },
    };
    for (const classes of ['p-1', 'flex', 'grid grid-cols-2']) {
      const children = [
        h(Fragment, null, 'a', h(Nothing)),
        Promise.resolve('late'),
        new Set([el('b', null, { key: 1 }, 'b')]),
        h(createContext(0), { value: 1 }, el('i', null, 'c')),
        portal,
      ];
      await phone.show(h(Suspense, null, el('div', classes, ...children)));
      expect(phone.text('late').type).toBe('Text');
      await phone.measure();
    }
    expect(phone.takeMessages()).toEqual([]);
  });
});

describe('children keep their state', () => {
  const CLASSES = [
    'p-2',
    'p-2 text-red-500',
    'p-2 transition',
    'flex',
    'grid grid-cols-2',
    'flex flex-col space-y-2',
    'hidden',
    'contents',
    'inline-block',
    'p-2 md:flex',
    'animate-pulse',
    '',
  ];

  test.each(['div', 'label', 'button'])(
    'in html.%s, whatever its classes, the window and the scheme',
    async (tag) => {
      const Counted = createCounted();
      const scene = (classes) =>
        el(
          'div',
          'p-1',
          el(
            tag,
            classes ? `${classes} relative` : 'block',
            el('p', null, 'Title'),
            'Name ',
            el('input', 'w-24', { id: 'field' }),
            el('div', 'p-1', h(Counted)),
          ),
        );
      await phone.show(scene('block'));
      const field = phone.host('field');
      for (const classes of CLASSES) {
        await phone.update(scene(classes));
        await phone.setDevice({ width: 900, scheme: 'dark' });
        await phone.setDevice({ width: 390, scheme: 'light' });
      }
      expect(phone.host('field')).toBe(field);
      expect(Counted.mounts).toBe(1);
    },
  );

  test('in the cells of a grid, at a breakpoint', async () => {
    const Counted = createCounted();
    await phone.show(
      el(
        'div',
        'gap-2 sm:grid sm:grid-cols-2 lg:grid-cols-3',
        h(Counted),
        el('div', 'sm:order-first', h(Counted)),
        h(Counted),
      ),
    );
    for (const width of [700, 1100, 390]) {
      await phone.setDevice({ width });
      await phone.measure();
    }
    expect(Counted.mounts).toBe(3);
  });

  test('when a prop, a variable or the first tw() style comes', async () => {
    const Counted = createCounted();
    const scene = (style, props = {}) => el('div', style, props, h(Counted));
    await phone.show(scene('p-1'));
    await phone.update(
      scene([phone.tw('p-1'), phone.vars({ '--color-brand': 'red' })], { 'aria-busy': true }),
    );
    await phone.update(scene(null));
    expect(Counted.mounts).toBe(1);

    await phone.show(scene(null));
    await phone.update(scene('p-1'));
    expect(Counted.mounts).toBe(2);
    expect(phone.takeMessages()).toEqual([expect.stringContaining("Write tw(isOn && '…')")]);
  });
});

test.each([
  [
    () => el('div', 'line-clamp-2', el('p', null, 'n')),
    /"line-clamp-2" has no effect on <html\.div>.*around the text/,
  ],
  [
    () => el('p', 'w-32 line-clamp-2', `see ${'n'.repeat(60)}`),
    /<html\.p> with "w-32 line-clamp-2" holds a word that is wider.*"wrap-break-word"/,
  ],
  [
    () => el('p', 'w-32 break-all', 'nnnn '.repeat(20)),
    /"break-all" on <html\.p> breaks only a word that is too long.*"wrap-anywhere"/,
  ],
  [() => el('div', 'first:p-1'), /<html\.div> with "first:p-1" counts as an only child/],
  [
    () => el('ul', 'divide-y', h(phone.rsd.html.li)),
    /<html\.ul> with "divide-y" cannot style a child/,
  ],
])('what the layer cannot do is said once: %#', async (scene, message) => {
  await phone.show(scene());
  await phone.show(scene());
  expect(phone.takeMessages()).toEqual([expect.stringMatching(message)]);
});

test('a ScrollView that comes late is reported, and its remedy keeps the state inside', async () => {
  const Counted = createCounted();
  await phone.show(el('div', 'h-10 overflow-y-auto overflow-hidden!', h(Counted)));
  await phone.update(el('div', 'h-10 overflow-y-auto', h(Counted)));
  expect([Counted.mounts, phone.takeMessages()]).toEqual([1, []]);
  await phone.show(el('div', 'h-10', h(Counted)));
  await phone.update(el('div', 'h-10 overflow-y-auto', h(Counted)));
  expect(phone.takeMessages()).toEqual([expect.stringContaining('became a ScrollView')]);
});

test('a tree may be 200 deep, or have 5,000 children', async () => {
  const nest = (depth) =>
    depth === 0
      ? 'deep'
      : el(depth % 2 ? 'div' : 'span', depth % 3 ? 'mt-1' : 'flex', nest(depth - 1));
  await phone.show(nest(200));
  expect(phone.text('deep')).toBeDefined();
  for (const classes of ['divide-y', 'grid grid-cols-3']) {
    await phone.show(
      el(
        'div',
        classes,
        { id: 'it' },
        Array.from({ length: 5000 }, (_, key) => el('p', 'odd:p-1', { key }, key)),
      ),
    );
    expect(phone.host().children).toHaveLength(5000);
  }
});

// Chromium paints it so, although the box that it reports for a table holds the caption too.
test("a caption stands outside its table's border", async () => {
  const rows = el('tbody', null, el('tr', null, el('td', 'h-10 w-20')));
  await phone.show(
    el(
      'div',
      'w-80',
      el('table', 'bg-white', { id: 'it' }, el('caption', 'h-6', { id: 'caption' }), rows),
    ),
  );
  expect(await phone.measure()).toEqual({ it: [0, 24, 80, 40], caption: [0, 0, 80, 24] });
});
