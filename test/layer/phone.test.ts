/** What React Native's source says that a phone does, and a picture in the model cannot show. */
import { describe, expect, onTestFinished, test } from 'vitest';
import { usePhone } from '../support/phone.js';

const css =
  '@theme { --font-sora: Sora_600SemiBold; --animate-fade: fade 1s both; @keyframes fade { from { opacity: 0 } } }';
const phone = usePhone({ testFile: import.meta.filename, css, os: 'android' });
const { createCounted, el, h } = phone;
const started = () => phone.app.host.animations;

describe('the native driver keeps what it has once set, so that stays a value of its own', () => {
  const isDriven = (key) => typeof phone.host().props.style[key] === 'object';

  test('after a pulse', async () => {
    await phone.show(el('div', 'animate-pulse', { id: 'it' }));
    await phone.update(el('div', 'p-1', { id: 'it' }));
    expect([isDriven('opacity'), phone.style().opacity]).toEqual([true, 1]);
  });

  test('after a transition, when the element is disabled or made invisible', async () => {
    const scene = (more, props) =>
      el('button', `transition active:opacity-80 disabled:opacity-50 ${more}`, {
        id: 'it',
        ...props,
      });
    await phone.show(scene(''));
    await phone.send('it', 'onTouchStart');
    await phone.send('it', 'onTouchEnd');
    await phone.update(scene('', { disabled: true }));
    expect([isDriven('opacity'), phone.style().opacity]).toEqual([true, 0.5]);
    await phone.update(scene('invisible'));
    expect([isDriven('opacity'), phone.style().opacity]).toEqual([true, 0]);
  });
});

test('a finished animation does not play again under a finger', async () => {
  await phone.show(el('div', 'animate-fade active:opacity-50', { id: 'it' }));
  await phone.send('it', 'onTouchStart');
  expect([started().length, phone.style().opacity]).toEqual([1, 0.5]);
});

test("the native driver is given neither an outline's colour nor text inside text", async () => {
  await phone.show(
    el('p', 'p-1', 'n', el('span', 'transition active:opacity-50', { id: 'it' }, 'nn')),
  );
  await phone.send('it', 'onTouchStart');
  expect(started()).toMatchObject([{ useNativeDriver: false }]);
  await phone.show(
    el('div', 'animate-spin outline-2 outline-black transition active:outline-white', { id: 'it' }),
  );
  await phone.send('it', 'onTouchStart');
  expect(phone.host().props.style.outlineColor).toBe('#ffffff');
});

test('an element around a component is a plain view, which forms no stacking context', async () => {
  await phone.show(el('div', 'p-1', { id: 'it' }, h(createCounted()), el('div', 'absolute z-10')));
  expect([phone.host().type, phone.host().props.collapsable]).toEqual(['View', undefined]);
});

test('an image without a size loads', async () => {
  await phone.show(el('img', 'w-full', { id: 'it', src: 'file:///a.png' }));
  expect(phone.host().props.resizeMethod).toBe('scale');
});

describe('text', () => {
  test('of size 0 is not seen, and has a size that Android takes', async () => {
    await phone.show(el('p', 'text-[0px]', 'n'));
    expect(phone.textStyle('n')).toMatchObject({ color: 'transparent', fontSize: 0.01 });
  });

  test.each(['', 'bg-black'])(
    'in a line lower than its font has room for its glyphs, and takes none: "%s"',
    async (more) => {
      await phone.show(
        el('div', 'w-80', el('h1', `text-6xl ${more}`, 'n'), el('div', 'h-4', { id: 'next' })),
      );
      // A font of 60 needs a line of 70.
      expect(phone.textStyle('n').paddingVertical).toBeGreaterThanOrEqual(10);
      expect((await phone.measure()).next[1]).toBe(60);
    },
  );

  test('in a family that is one file keeps that family', async () => {
    await phone.show(el('p', 'font-sora font-bold', 'n'));
    expect(phone.textStyle('n')).toEqual(expect.not.objectContaining({ fontWeight: '700' }));
    expect(phone.textStyle('n').fontFamily).toBe('Sora_600SemiBold');
  });

  test('in a field starts at the right under dir="rtl"', async () => {
    await phone.show(el('div', 'p-1', { dir: 'rtl' }, el('input', null, { id: 'it' })));
    expect(phone.style().textAlign).toBe('right');
  });

  test('that clips a gradient has its first colour, and a message', async () => {
    await phone.show(
      el(
        'p',
        'bg-linear-to-r from-[#ff0000] to-[#0000ff] bg-clip-text text-transparent',
        { id: 'it' },
        'n',
      ),
    );
    expect(phone.style()).toMatchObject({ color: '#ff0000' });
    expect(phone.style()).not.toHaveProperty('experimental_backgroundImage');
    expect(phone.takeMessages()).toEqual([expect.stringContaining('first colour')]);
  });
});

test('a heading and a label that are views are found by a screen reader, unless they hold a control', async () => {
  await phone.show(
    el(
      'div',
      'p-1',
      el('h2', 'flex', { id: 'a' }, 'n'),
      el('label', 'flex', { id: 'b' }, 'n'),
      el('h3', 'flex', { id: 'c' }, el('button', null, 'n')),
    ),
  );
  expect(['a', 'b', 'c'].map((id) => phone.host(id).props.accessible)).toEqual([
    true,
    true,
    undefined,
  ]);
});

describe('onClick', () => {
  test.each([
    ['div', 'h-10 overflow-y-auto', {}],
    ['img', 'size-4', {}],
    ['a', 'underline', { href: 'https://example.com', children: 'n' }],
  ])('on html.%s with "%s" is called once for a tap', async (tag, classes, props) => {
    let clicks = 0;
    await phone.show(el(tag, classes, { id: 'it', onClick: () => clicks++, ...props }));
    await phone.touch('it');
    expect(clicks).toBe(1);
  });

  test('is not called for a scroll, nor on invisible text', async () => {
    let clicks = 0;
    const props = (id) => ({ id, onClick: () => clicks++ });
    await phone.show(
      el(
        'div',
        'p-1',
        el('div', 'overflow-x-auto', props('it')),
        el('p', 'invisible', props('text'), 'n'),
      ),
    );
    await phone.touch('it', 0, 40);
    expect([clicks, phone.host('text').props.onPress]).toEqual([0, undefined]);
  });

  test("is called for a tap on a list's marker", async () => {
    let clicks = 0;
    await phone.show(el('ol', 'list-decimal', el('li', null, { onClick: () => clicks++ }, 'n')));
    await phone.touch(phone.text('1.\u00a0'));
    expect(clicks).toBe(1);
  });

  test.each([false, true])(
    'may come and go, from %s, and the children keep their state',
    async (first) => {
      const [Counted, clicks] = [createCounted(), []];
      const scene = (isOn) =>
        el(
          'div',
          'p-1',
          { onClick: () => clicks.push('outer') },
          el(
            'div',
            'p-1',
            { id: 'it', onClick: isOn ? () => clicks.push('inner') : undefined },
            h(Counted),
          ),
        );
      await phone.show(scene(first));
      for (const isOn of [true, false]) {
        await phone.update(scene(isOn));
        await phone.touch('it');
      }
      expect([clicks, Counted.mounts]).toEqual([['inner', 'outer', 'outer'], 1]);
    },
  );
});

describe('scroll views', () => {
  const list = (row) => h(phone.app.host.FlatList, { data: [1], renderItem: () => row });

  test('a FlatList in one of ours is reported, also from a component', async () => {
    await phone.show(
      el(
        'div',
        'h-40 overflow-y-auto',
        el(
          'div',
          'p-1',
          h(() => list(null)),
        ),
      ),
    );
    expect(phone.takeMessages()).toEqual([expect.stringContaining('ListHeaderComponent')]);
  });

  test("fixed in a list's row is reported", async () => {
    await phone.show(list(el('div', 'fixed inset-1')));
    expect(phone.takeMessages()).toEqual([expect.stringMatching(/not fixed to the window.*Modal/)]);
  });

  test.each([
    ['sticky top-0', 'Put a <Page>'],
    ['sticky left-0', 'only the top and the bottom'],
  ])('"%s" without one is reported', async (classes, reason) => {
    await phone.show(el('div', 'p-1', el('div', classes)));
    expect(phone.takeMessages()).toEqual([expect.stringContaining(reason)]);
  });
});

test('an old React Native says what it cannot draw', async () => {
  const { reactNativeVersion: version } = phone.app.host.Platform.constants;
  const { minor } = version;
  onTestFinished(() => void (version.minor = minor));
  version.minor = 79;
  await phone.show(el('div', 'bg-radial from-white to-black', el('div', 'contents')));
  expect(phone.takeMessages()).toEqual([
    expect.stringContaining('"bg-radial" needs React Native 0.80'),
    expect.stringContaining('"contents" needs React Native 0.81'),
  ]);
});
