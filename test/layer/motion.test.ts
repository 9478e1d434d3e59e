/** Keyframes and transitions through the element layer. Expected values come from Chromium. */
import { describe, expect, test, vi } from 'vitest';
import { toCss } from '../../tools/conformance/native/to-css.js';
import { buildPlainTailwind } from '../../tools/harness/tailwind.js';
import { openPage } from '../../tools/harness/web-app.js';
import { usePhone } from '../support/phone.js';

const css = `@theme {
  --animate-wiggle: wiggle 1s ease-in-out 3 alternate;
  --animate-fade: fade 500ms steps(4) 200ms both;
  --animate-glow: glow 1s linear infinite reverse;
  --animate-shine: shine 1s;
  @keyframes wiggle { from { rotate: -6deg } 40% { scale: 1.2 } to { rotate: 12deg } }
  @keyframes fade { from { opacity: 0 } }
  @keyframes glow { 50% { background-color: #ff0000 } }
  @keyframes shine { to { box-shadow: 0 0 1px red } }
}`;
const phone = usePhone({ testFile: import.meta.filename, css });
const { el } = phone;
const started = () => phone.app.host.animations;

/** Runs in the page: where the corners of a box are, how opaque it is, and its colour. */
function readBox(node) {
  const { x, y, width, height } = node.getBoundingClientRect();
  const { opacity, backgroundColor } = getComputedStyle(node);
  return [
    x,
    y,
    width,
    height,
    opacity * 100,
    ...backgroundColor.match(/[\d.]+/g).map((channel) => channel / 4),
  ];
}

describe('keyframes', () => {
  test.each([
    ['animate-spin', true],
    ['animate-ping', true],
    ['animate-pulse opacity-80', true],
    ['animate-bounce', true],
    ['animate-spin translate-x-2 [animation-delay:-250ms] [animation-direction:reverse]', true],
    ['animate-wiggle', true],
    ['animate-glow', false],
  ])('%s moves as in Chromium', async (classes, isNative) => {
    const text = `${classes} absolute top-8 left-8 h-10 w-20 bg-[#0000ff] [animation-fill-mode:both]`;
    await phone.show(el('div', text, { id: 'it' }));
    await phone.measure();
    const { value, duration, useNativeDriver } = started().at(-1);
    expect(useNativeDriver).toBe(isNative);
    const { page } = await openPage(phone.getBrowser(), {
      css: await buildPlainTailwind(phone.project, [text]),
      body: `<div id="theirs" class="${text}"></div><div id="ours"></div>`,
    });

    for (const share of [0.03, 0.2, 0.45, 0.6, 0.9]) {
      await page.evaluate(
        (time) =>
          document.getAnimations().forEach((one) => (one.pause(), (one.currentTime = time))),
        share * duration,
      );
      value.setValue(share);
      await page.$eval(
        '#ours',
        (node, style) => Object.entries(style).forEach((entry) => node.style.setProperty(...entry)),
        toCss({ style: phone.style() }),
      );
      const [expected, actual] = [
        await page.$eval('#theirs', readBox),
        await page.$eval('#ours', readBox),
      ];
      actual.forEach((number, at) =>
        expect(
          Math.abs(number - expected[at]),
          `${share}: ${actual} against ${expected}`,
        ).toBeLessThan(1),
      );
    }
    expect(phone.takeMessages()).toEqual([]);
    await page.close();
  });

  test('wait for their delay, and hold their first frame where they fill backwards', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    try {
      await phone.show(el('div', 'animate-fade', { id: 'it' }));
      expect([started().length, phone.style().opacity]).toEqual([0, 0]);
      await phone.act(() => vi.advanceTimersByTime(200));
      expect(started()).toMatchObject([{ duration: 500 }]);
      started()[0].value.setValue(0.6);
      expect(phone.style().opacity).toBe(0.5);
    } finally {
      vi.useRealTimers();
    }
  });

  test('go on through another change of style, and stop on unmount', async () => {
    await phone.show(el('div', 'animate-spin'));
    await phone.update(el('div', 'animate-spin p-1'));
    expect(started()).toMatchObject([{ iterations: -1, duration: 1000, isStopped: false }]);
    await phone.unmount();
    expect(started()[0].isStopped).toBe(true);
  });

  test('follow motion-reduce:', async () => {
    await phone.show(el('div', 'animate-spin motion-reduce:animate-none', { id: 'it' }));
    await phone.setDevice({ reducedMotion: true });
    expect([started()[0].isStopped, phone.style().transform]).toEqual([true, [{ translateX: 0 }]]);
  });

  test('that Animated cannot play are reported', async () => {
    await phone.show(el('div', 'animate-shine'));
    expect(phone.takeMessages()).toEqual([
      expect.stringContaining('its keyframes "shine" change box-shadow'),
    ]);
  });
});

describe('a transition', () => {
  test("moves a transform on the native driver, with Tailwind's timing", async () => {
    await phone.show(
      el('button', 'transition delay-75 duration-300 active:scale-95', { id: 'it' }),
    );
    await phone.send('it', 'onTouchStart');
    expect(phone.host().props.style.transform).toEqual([
      { scaleX: { from: 1, to: 0.95 } },
      { scaleY: { from: 1, to: 0.95 } },
    ]);
    expect(started()).toMatchObject([
      {
        duration: 300,
        delay: 75,
        useNativeDriver: true,
        easing: expect.objectContaining({ points: [0.4, 0, 0.2, 1] }),
      },
    ]);
  });

  test('turns back from where it has come to', async () => {
    await phone.show(el('div', 'transition active:opacity-0', { id: 'it' }));
    await phone.send('it', 'onTouchStart');
    started()[0].value.setValue(0.25);
    await phone.send('it', 'onTouchEnd');
    expect(phone.host().props.style.opacity).toEqual({ from: 0.75, to: 1 });
  });

  test('moves the colour of all text below it', async () => {
    await phone.show(
      el(
        'div',
        'text-black transition-colors active:text-white',
        { id: 'it' },
        'own',
        el('p', null, 'below'),
      ),
    );
    await phone.send('it', 'onTouchStart');
    for (const text of ['own', 'below']) {
      expect(phone.text(text).props.style.color).toEqual({ from: '#000000', to: '#ffffff' });
    }
  });

  test.each([
    [
      'transition active:rotate-[1rad]',
      'transform',
      [{ rotate: { from: '0deg', to: expect.stringMatching(/^57\.29\d*deg$/) } }],
    ],
    [
      'transition active:-translate-y-1/2',
      'transform',
      [{ translateX: 0 }, { translateY: { from: '0%', to: '-50%' } }],
    ],
    ['w-4 transition-[width] active:w-8', 'width', { from: 16, to: 32 }],
  ])('%s', async (classes, key, expected) => {
    await phone.show(el('div', classes, { id: 'it' }));
    await phone.send('it', 'onTouchStart');
    expect(phone.host().props.style[key]).toEqual(expected);
  });
});

test('a transition between a percentage and a length is reported, with its element', async () => {
  await phone.show(el('div', 'transition -translate-y-full active:translate-y-6', { id: 'it' }));
  await phone.send('it', 'onTouchStart');
  expect(phone.style().transform).toContainEqual({ translateY: 24 });
  expect(phone.takeMessages()).toEqual([
    expect.stringMatching(/<html\.div> with .* changes its transform at once/),
  ]);
});
