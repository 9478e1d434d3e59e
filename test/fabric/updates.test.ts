/** An update gives the picture of a fresh mount, and costs what it changes. A character here is half an em wide. */
import { describe, expect, test } from 'vitest';
import { createRandom } from '../../tools/conformance/random.js';
import { createRandomTrees } from '../../tools/conformance/trees/random.js';
import { listClassStrings } from '../../tools/conformance/trees/tree.js';
import { wrapInComponents } from '../../tools/conformance/trees/variations.js';
import { readText, useFabric } from '../support/fabric.js';
import { CHANGES, mutate } from '../support/mutate.js';

const SEED = Number(process.env.SEED ?? 1);
const trees = createRandomTrees(Number(process.env.TREES ?? 25), SEED);
const classes = [...CHANGES, ...trees.flatMap(({ tree }) => listClassStrings(tree))].join(' ');
const open = useFabric([import.meta.filename], classes);

/** A grid's widths are shares of a little more than it has, so a column may be a point narrower. */
const about = (length) => expect.closeTo(length, -0.4);

const range = (length) => Array.from({ length }, (_, index) => index);

describe("a component's own state", () => {
  test('starts to draw a view, in its place from the first frame', async () => {
    const { el, h, show, createSwitch, frame, paints, ReactNative } = await open();
    const [banner, set] = createSwitch(null);
    await show(
      el('div', 'flex flex-col', el('p', 'h-4', 'a'), banner, el('p', 'h-4', { id: 'last' }, 'c')),
    );
    paints.length = 0;
    await set(h(ReactNative.Text, { testID: 'it', style: { height: 10 } }, 'b'));
    expect([frame('it')[1], frame('last')[1], new Set(paints)]).toEqual([16, 26, new Set(['abc'])]);
  });

  test('is a lazy view, which comes in its place and counts as a child', async () => {
    const { el, h, show, frame, run, wait, React, ReactNative } = await open();
    let load;
    const Banner = React.lazy(() => new Promise((resolve) => (load = resolve)));
    const first = el('div', 'h-4 last:h-2');
    await show(el('div', 'flex flex-col', first, h(React.Suspense, null, h(Banner))));
    await run(() => load({ default: () => h(ReactNative.View, { testID: 'it' }) }));
    await wait(500);
    expect(frame('it')[1]).toBe(16);
  });

  test.each([
    [
      'grid',
      (el, first, next) =>
        el('div', 'grid grid-cols-[auto_1fr]', el('span', '', first), el('p', '', next, 'n')),
    ],
    [
      'table',
      (el, first, next) =>
        el(
          'table',
          '',
          el(
            'tbody',
            null,
            el('tr', null, el('td', null, el('span', '', first)), el('td', null, next, 'n')),
          ),
        ),
    ],
  ])('changes its string, and the column of a %s follows', async (_, draw) => {
    const { el, show, createSwitch, frame } = await open();
    const [price, set] = createSwitch('12');
    await show(draw(el, price, { id: 'next' }));
    const [before] = frame('next');
    await set('1234567');
    expect(frame('next')[0] - before).toBe(40);
    await set('1');
    expect(frame('next')[0] - before).toBe(-8);
  });

  test('resizes its view, and the column of a grid follows', async () => {
    const { el, h, show, createSwitch, frame, ReactNative } = await open();
    const view = (width) => h(ReactNative.View, { style: { width, height: 5 } });
    const [bar, set] = createSwitch(view(20));
    await show(el('div', 'grid grid-cols-[auto_1fr]', bar, el('p', '', { id: 'next' }, 'n')));
    await set(view(70));
    expect(frame('next')[0]).toEqual(about(70));
  });

  test('starts to return a string, and empty: ends', async () => {
    const { el, show, createSwitch, frame } = await open();
    const [message, set] = createSwitch(null);
    await show(
      el('div', '', el('p', 'p-1 empty:hidden', message), el('p', '', { id: 'next' }, 'n')),
    );
    expect(frame('next')[1]).toBe(0);
    await set('Saved');
    expect(frame('next')[1]).toBe(32);
    await set(null);
    expect(frame('next')[1]).toBe(0);
  });

  test('reorders children that do not render', async () => {
    const { el, h, show, createSwitch, frame, React } = await open();
    const Row = React.memo(({ id }) => el('div', 'h-2 first:h-6', { id }));
    const [a, b] = ['a', 'b'].map((id) => h(Row, { id, key: id }));
    const [rows, set] = createSwitch([a, b]);
    await show(el('div', '', rows));
    await set([b, a]);
    expect([frame('a')[3], frame('b')[3]]).toEqual([8, 24]);
  });

  test('changes in a transition that suspends, and nothing runs while it waits', async () => {
    const { el, h, show, frame, run, wait, count, React } = await open();
    let set, finish;
    let renders = 0;
    const loading = new Promise((resolve) => (finish = resolve));
    function Price() {
      const [isNew, setIsNew] = React.useState(false);
      set = setIsNew;
      renders++;
      return isNew ? React.use(loading) : '1';
    }
    const row = [el('span', '', h(Price)), el('p', '', { id: 'next' }, 'n')];
    await show(h(React.Suspense, null, el('div', 'grid grid-cols-[auto_1fr]', ...row)));
    await run(() => React.startTransition(() => set(true)));
    const before = renders;
    expect([(await count(() => wait(1000))).commits, renders]).toEqual([0, before]);
    await run(() => finish('12345'));
    expect(frame('next')[0]).toEqual(about(40));
  });
});

test.each([
  ['hidden', ({ el }, isShown, grid) => el('div', isShown ? '' : 'hidden', grid)],
  ['w-0', ({ el }, isShown, grid) => el('div', isShown ? '' : 'w-0', grid)],
  ['w-4', ({ el }, isShown, grid) => el('div', isShown ? '' : 'w-4', grid)],
  [
    'a hidden view',
    ({ h, ReactNative }, isShown, grid) =>
      h(ReactNative.View, { style: { display: isShown ? 'flex' : 'none' } }, grid),
  ],
  [
    'a hidden Activity',
    ({ el, h, React }, isShown, grid) =>
      el('div', '', h(React.Activity, { mode: isShown ? 'visible' : 'hidden' }, grid)),
  ],
])('a grid that is mounted under %s has its columns once it is shown', async (_, wrap) => {
  const phone = await open();
  const { el, show, frame } = phone;
  const [label, rest] = [el('p', '', 'nn nnn'), el('p', '', { id: 'next' }, 'n')];
  for (const names of ['', 'w-fit']) {
    const grid = el('div', `grid grid-cols-[auto_1fr] ${names}`, { key: names }, label, rest);
    await show(wrap(phone, false, grid));
    await show(wrap(phone, true, grid));
    expect(frame('next')[0], names).toEqual(about(48));
  }
});

describe('an update costs what it changes', () => {
  test('a counter renders and measures nothing of the cards beside it', async () => {
    const { el, h, show, createSwitch, count } = await open();
    const Card = () =>
      el('div', 'grid grid-cols-[auto_1fr] last:p-1', el('p', '', 'n'), el('p', '', 'nn'));
    const [counter, set] = createSwitch(el('p', '', '9'));
    const cards = el('div', 'space-y-2', ...range(100).map(() => h(Card)));
    await show(el('main', 'flex', el('nav', 'w-8'), el('div', 'flex-1', counter, cards)));
    expect(await count(() => set(el('p', '', '99')))).toEqual({
      commits: 1,
      createdViews: 1,
      changedViews: 0,
      measurements: 0,
    });
  });

  test.each([
    'group-has-data-on:p-1',
    'peer-data-on:p-1',
    'has-[~[data-on]]:p-1',
    'nth-of-type-2:p-1',
  ])('one row changes, and %s asks each other row a few times', async (name) => {
    const { el, h, show, createSwitch, tw, html } = await open();
    const reads = { count: 0 };
    const Row = () => {
      const element = h(html.div, { style: tw('peer h-1', name) });
      // The selector's question is for `data-on`.
      const props = Object.defineProperty({ ...element.props }, 'data-on', {
        get: () => void reads.count++,
      });
      return { ...element, props };
    };
    const [middle, set] = createSwitch(el('div', 'peer'));
    const rows = (length) => range(length).map(() => h(Row));
    await show(el('div', 'group', ...rows(150), middle, ...rows(150)));
    reads.count = 0;
    await set(el('div', 'peer', { 'data-on': true }));
    expect(reads.count).toBeLessThan(4 * 300);
  });

  test('a cell of a table changes, and no column does', async () => {
    const { el, h, show, createSwitch, count } = await open();
    const row = (text) => el('tr', null, el('td', null, text), el('td', null, 'n'));
    const Row = () => row('nnnn');
    const [changing, set] = createSwitch(row('n'));
    await show(el('table', 'w-full', el('tbody', null, changing, ...range(500).map(() => h(Row)))));
    for (const text of ['nn', 'xyz']) {
      const { changedViews, measurements } = await count(() => set(row(text)));
      expect(changedViews).toBeLessThanOrEqual(2);
      // The table itself, and a ruler for each new glyph.
      expect(measurements).toBeLessThanOrEqual(6);
    }
  });

  test.each([
    ['each a grid', 'flex flex-col', 'grid grid-cols-[auto_1fr]'],
    ['all in one grid', 'grid grid-cols-[auto_1fr]', ''],
  ])('a text changes in one of 100 cards, %s', async (_, list, own) => {
    const { el, h, show, createSwitch, count } = await open();
    const card = (text) => el('div', own, el('p', '', text), el('p', '', 'n'));
    const Card = () => card('nnnn');
    const [changing, set] = createSwitch(card('n'));
    await show(el('div', list, changing, ...range(99).map(() => h(Card))));
    const { changedViews, measurements } = await count(() => set(card('nn')));
    expect(changedViews).toBeLessThanOrEqual(6);
    expect(measurements).toBeLessThanOrEqual(16);
  });

  test('a sibling that takes room has a grid measured again before the paint', async () => {
    const phone = await open();
    const { el, show, createSwitch, frame } = phone;
    const [side, set] = createSwitch(el('nav', 'w-8'));
    const grid = el(
      'div',
      'grid grid-cols-[40px_1fr]',
      el('p', '', 'n'),
      el('p', '', { id: 'it' }, 'n'),
    );
    await show(el('div', 'flex', side, el('main', 'flex-1', grid)));
    // Without the layout events that follow a paint.
    phone.takeLayoutEvents = () => [];
    await set(el('nav', 'w-48'));
    expect(frame('it').slice(0, 3)).toEqual([232, 0, 158]);
  });
});

describe('a screen that has been seen', () => {
  function createScreen({ el, h }) {
    const Own = ({ children }) => children;
    const own = (...args) => h(Own, null, el(...args));
    return (label, icon) =>
      own(
        'div',
        'space-y-2',
        own(
          'div',
          'grid grid-cols-[auto_1fr]',
          own('label', '', { for: 'a' }, label),
          own('p', '', { id: 'next' }, 'n'),
        ),
        own(
          'button',
          'flex transition has-[>img]:p-3',
          { id: 'button' },
          icon && own('img', 'size-4'),
          'n',
        ),
      );
  }

  test('is mounted in one commit', async () => {
    const phone = await open();
    const draw = createScreen(phone);
    await phone.show(draw('nnn', true));
    const frames = ['next', 'button'].map(phone.frame);
    await phone.show(null);
    expect((await phone.count(() => phone.show(draw('nnn', true)))).commits).toBe(1);
    expect(['next', 'button'].map(phone.frame)).toEqual(frames);
  });

  test('with other content is right before its first paint, and nothing of the last shows', async () => {
    const phone = await open();
    const draw = createScreen(phone);
    await phone.show(draw('nnn', true));
    await phone.show(null);
    phone.paints.length = 0;
    await phone.show(draw('xxxxx', false));
    expect([phone.frame('next')[0], phone.frame('button')[3]]).toEqual([about(40), 24]);
    expect([phone.paints, phone.driver.nodes.size]).toEqual([['xxxxxnn'], 0]);
  });
});

describe('Fast Refresh', () => {
  async function refresh(phone, before, after) {
    const { global, h, show, run, wait } = phone;
    const refresher = global.__ReactRefresh;
    refresher.register(before, 'Screen');
    await show(h(before));
    await run(() => {
      refresher.register(after, 'Screen');
      refresher.performReactRefresh();
    });
    await wait();
  }

  test('adds a scroller', async () => {
    const phone = await open();
    const draw = (names) => () => phone.el('div', names, { id: 'it' }, phone.el('input', ''));
    await refresh(phone, draw('h-4'), draw('h-4 overflow-y-auto'));
    expect(phone.get('it').name).toBe('RCTScrollView');
  });

  test("adds an element's first tw()", async () => {
    const phone = await open();
    const draw = (names) => () =>
      phone.el('div', names, phone.el('input', ''), phone.el('p', '', { id: 'it' }));
    await refresh(phone, draw(null), draw('grid grid-cols-2'));
    expect(phone.frame('it')[0]).toBe(195);
  });
});

test.each([
  [
    "React's tree of fibers",
    (text) =>
      text
        .replaceAll('._reactInternals', '._internals')
        .replace('instance._internals;', 'instance._reactInternals;'),
  ],
  [
    "React Strict DOM's contexts",
    (text) => text.replace('if (inheritableStyle != null) {', 'if (false) {'),
  ],
])('a change to %s is one error, which names the versions', async (cause, edit) => {
  const { el, show, messages } = await open({ edit, isQuiet: false });
  await show(el('div', 'p-1', 'n'));
  expect(messages.join()).toMatch(/React 19\.\d.*React Native 0\.86.*React Strict DOM 0\.0\.55/);
  expect(new Set(messages.join().match(/because it cannot [^.]*/g))).toEqual(
    new Set([expect.stringContaining(cause)]),
  );
});

describe('seeded: components change their strings, elements and views, and parents hide and show', () => {
  /** Draws a tree whose components each draw what `outputs` holds for them, and can be told of another output. */
  function createPaster({ el, h, React, ReactNative }, outputs) {
    const setters = new Map();
    function Own({ name, children }) {
      const [output, setOutput] = React.useState(outputs.get(name));
      setters.set(name, setOutput);
      return output === undefined ? children : output && paste(output, `${name}!`);
    }
    function paste(node, name) {
      if (typeof node === 'string') return h(Own, { name, key: name }, node);
      const [tag, { class: names = null, ...props }, ...rest] = node;
      if (tag === 'view')
        return h(ReactNative.View, { style: { ...props, backgroundColor: 'red' } });
      if (tag === 'text') return rest[0];
      // Only a text element is sure to take a string that a component starts to return.
      const children = rest.map((child, at) =>
        typeof child === 'string' && tag !== 'h2' ? child : paste(child, `${name}.${at}`),
      );
      return tag === '#'
        ? h(Own, { name, key: name }, ...children)
        : el(tag, names, props, ...children);
    }
    return { paste, setters };
  }

  const readPicture = ({ listViews, getFrame }) =>
    listViews()
      .filter(({ name, props }) => name === 'RCTText' || props.backgroundColor || props.borderColor)
      .map((view) => ({ text: view.name === 'RCTText' && readText(view), ...getFrame(view) }))
      .filter(({ width, height }) => width > 0 && height > 0)
      .sort((a, b) => Math.round(a.y) - Math.round(b.y) || a.x - b.x);

  function listPlaces(node, name, parent) {
    if (typeof node === 'string') return parent === 'h2' ? [{ name, isString: true }] : [];
    const [tag, , ...children] = node;
    const inside = children.flatMap((child, at) => listPlaces(child, `${name}.${at}`, tag));
    return tag === '#' && /div|section/.test(parent)
      ? [{ name, tree: children[0] }, ...inside]
      : inside;
  }

  test.each(trees.map((one, index) => ({ ...one, index })))('$name', async ({ tree, index }) => {
    const random = createRandom(SEED * 1000 + index);
    const first = ['div', { class: '' }, wrapInComponents(tree, 0.6, SEED + index)];
    const places = listPlaces(first, '', '');
    const outputs = new Map();
    const phone = await open({ isQuiet: false });
    const { paste, setters } = createPaster(phone, outputs);
    const hide = (names) => ['div', { class: names }, first[2]];

    await phone.show(paste(hide(random(3) ? '' : 'hidden'), ''));
    for (let step = 0; step < 6; step++) {
      const { name, tree: own, isString } = places[random(places.length)] ?? {};
      const choices = isString
        ? [null, ['text', {}, 'n'], ['text', {}, 'nnnn nn nnn']]
        : [
            null,
            undefined,
            own && mutate(own, random),
            ['view', { width: 10 + random(60), height: 10 }],
          ];
      outputs.set(name, choices[random(choices.length)]);
      await phone.run(() => setters.get(name)?.(outputs.get(name)));
      if (random(4) === 0) await phone.show(paste(hide(['hidden', 'w-0', ''][random(3)]), ''));
    }
    await phone.show(paste(first, ''));
    const updated = readPicture(phone);

    const fresh = await open({ isQuiet: false });
    await fresh.show(createPaster(fresh, outputs).paste(first, ''));
    const near = (value) => (typeof value === 'number' ? expect.closeTo(value, -0.7) : value);
    const expected = readPicture(fresh).map((one) =>
      Object.fromEntries(Object.entries(one).map(([key, value]) => [key, near(value)])),
    );
    expect(updated).toEqual(expected);

    // The forecast is now of the tree as it was at first.
    await phone.show(null);
    await phone.show(paste(first, ''));
    expect(readPicture(phone)).toEqual(expected);
  });
});
