/** What React Native is handed by React Strict DOM's own elements. Expected values follow from Tailwind's CSS. */
import { beforeEach, describe, expect, test } from 'vitest';
import { onPlatforms } from '../support/stage.js';

const css = `
@custom-variant dark (&:is(.dark *));
@custom-variant hocus (&:hover, &:focus);
@utility panel { background-color: white; @variant dark { background-color: black; } }
@theme inline { --color-ink: var(--ink); --spacing-edge: var(--edge); }
:root { --ink: #111; --edge: 4px; }
.dark { --ink: #eee; }
@media (min-width: 600px) { :root { --edge: 12px; } }
.plain { color: red; }
@source inline("min-[{301..600}px]:w-px");`;

/** Each variable of a filter under its own conditions, so that they multiply. */
const ENTANGLED =
  'hover:blur-sm focus:brightness-50 [@media(min-height:500px)]:contrast-50 [@media(min-height:600px)]:contrast-75 dark:grayscale landscape:invert motion-reduce:sepia sm:saturate-50 md:saturate-100 lg:saturate-150 xl:saturate-200 [@media(min-height:100px)]:hue-rotate-15 [@media(min-height:200px)]:hue-rotate-30 [@media(min-height:300px)]:hue-rotate-60 [@media(min-height:400px)]:hue-rotate-90 brightness-125';

onPlatforms(['ios', 'android'], { testFile: import.meta.filename, css }, (stage) => {
  const getStyle = (id?) => stage.host(id).props.style;
  beforeEach(() => void stage.takeMessages());

  test.each([
    [
      'w-1/4 -mt-2 rounded-full',
      { width: '25%', marginTop: -8, borderRadius: 9999, boxSizing: 'border-box' },
    ],
    [
      'w-[min(3rem,40px)] h-[clamp(10px,2rem,20px)] p-[0.25in]',
      { width: 40, height: 20, padding: 24 },
    ],
    ['bg-[color-mix(in_srgb,red_25%,blue)]', { backgroundColor: '#4000bf' }],
    ['bg-[rgb(from_red_g_r_b)]', { backgroundColor: '#00ff00' }],
    ['h-dvh w-screen', { height: 800, width: 400 }],
    ['m-[1px_2px]', { marginTop: 1, marginRight: 2, marginBottom: 1, marginLeft: 2 }],
    ['origin-left', { transformOrigin: '0 50%' }],
    ['inline-flex', { display: 'flex' }],
    ['flex space-x-2 space-y-4', { columnGap: 8, rowGap: 16 }],
    ['sr-only', { position: 'absolute', width: 1, height: 1, overflow: 'hidden' }],
    ['text-[red] bg-current/50 border', { backgroundColor: '#ff000080', borderColor: '#ff0000' }],
    [
      'ring-2 ring-[red] ring-offset-1 shadow-[0_1px_blue]',
      { boxShadow: '0 0 0 1px #ffffff, 0 0 0 3px #ff0000, 0 1px #0000ff' },
    ],
    [
      'bg-linear-to-r from-black via-white to-[red]',
      {
        experimental_backgroundImage:
          'linear-gradient(to right, #000000 0%, #ffffff 50%, #ff0000 100%)',
      },
    ],
    ['brightness-50', { filter: 'brightness(50%)' }],
    [
      'rotate-x-6 scale-50 rotate-90 translate-x-1',
      {
        transform: [
          { translateX: 4 },
          { translateY: 0 },
          { rotate: '90deg' },
          { scaleX: 0.5 },
          { scaleY: 0.5 },
          { rotateX: '6deg' },
        ],
      },
    ],
    ['outline-none outline-hidden web:grid', {}],
  ])('%s', async (text, style) => {
    await stage.show(text);
    expect(getStyle()).toMatchObject(style);
    expect(stage.takeMessages()).toEqual([]);
  });

  test('rem follows the font scale, and pixels do not', async () => {
    await stage.show('p-4 w-[16px]', { fontScale: 2 });
    expect(getStyle()).toMatchObject({ padding: 32, width: 16 });
  });

  test.each([
    ['truncate', 1],
    ['line-clamp-3', 3],
    ['line-clamp-3 max-md:line-clamp-none', undefined],
  ])('%s sets the number of lines', async (text, lines) => {
    await stage.show(
      ({ h, html, tw }, classes) =>
        h(html.span, { 'data-testid': 'it', style: tw(classes) }, 'Text'),
      {},
      text,
    );
    expect(stage.host().props.numberOfLines).toBe(lines);
  });

  test('a placeholder takes a colour, under variants too', async () => {
    await stage.show(({ h, html, tw }) =>
      h(html.input, {
        'data-testid': 'it',
        style: tw('placeholder:text-black focus:placeholder:text-white'),
      }),
    );
    expect(stage.host().props.placeholderTextColor).toBe('#000000');
    await stage.set({ states: ['focus'] });
    expect(stage.host().props.placeholderTextColor).toBe('#ffffff');
  });

  test('a generic font is named as the platform names it', async () => {
    await stage.show('font-mono');
    await stage.expectCss({ 'font-family': stage.platform === 'ios' ? 'Menlo' : 'monospace' });
  });

  test('dark follows the scheme, where the theme uses a class', async () => {
    await stage.show('panel border-ink dark:p-4');
    expect(getStyle()).toMatchObject({
      backgroundColor: '#ffffff',
      borderColor: '#111111',
      padding: undefined,
    });
    await stage.set({ scheme: 'dark' });
    expect(getStyle()).toMatchObject({
      backgroundColor: '#000000',
      borderColor: '#eeeeee',
      padding: 16,
    });
  });

  test('a token follows its media query', async () => {
    await stage.show('p-edge', { width: 599 });
    expect(getStyle().padding).toBe(4);
    await stage.set({ width: 600 });
    expect(getStyle().padding).toBe(12);
  });

  test.each([
    ['md:dark:active:w-4', { width: 800, scheme: 'dark', states: ['active'] }],
    ['hocus:w-4', { states: ['focus'] }],
    ['focus-visible:w-4', { states: ['focus'] }],
    ['hover:focus:active:w-4', { states: ['hover', 'focus', 'active'] }],
    ['landscape:motion-reduce:w-4', { width: 900, reducedMotion: true }],
    ['min-[500px]:max-[501px]:w-4', { width: 500 }],
  ])('%s holds under its conditions alone', async (text, conditions) => {
    await stage.show(text);
    expect(getStyle().width).toBeUndefined();
    await stage.set(conditions);
    expect(getStyle().width).toBe(16);
  });

  describe('transitions', () => {
    test('a state animates a transform from rest', async () => {
      await stage.show('transition-transform duration-300 delay-75 ease-in focus:scale-95');
      await stage.set({ states: ['focus'] });
      expect(stage.host().type).toBe('Animated.View');
      expect(getStyle().transform).toEqual([
        { scaleX: { from: 1, to: 0.95 } },
        { scaleY: { from: 1, to: 0.95 } },
      ]);
      expect(stage.app.host.animations.at(-1)).toMatchObject({
        duration: 300,
        delay: 75,
        easing: expect.objectContaining({ points: [0.4, 0, 1, 1] }),
      });
      expect(stage.takeMessages()).toEqual([]);
    });

    test.each(['transition', 'transition-all'])(
      '%s starts from the initial values, and hands down no animated colour',
      async (name) => {
        await stage.show(`${name} text-black hover:text-white hover:opacity-50 hover:bg-black`);
        await stage.set({ states: ['hover'] });
        expect(getStyle()).toMatchObject({
          opacity: { from: 1, to: 0.5 },
          backgroundColor: { from: '#00000000', to: '#000000' },
        });
        expect(stage.host().findByType('Text').props.style.color).toBe('#ffffff');
        expect(stage.app.host.animations.at(-1)).toMatchObject({ duration: 150 });
      },
    );

    test('a translation in percent changes at once, and says so', async () => {
      await stage.show('transition -translate-y-1/2 focus:translate-y-0');
      await stage.set({ states: ['focus'] });
      expect(getStyle().transform).toEqual([{ translateX: 0 }, { translateY: 0 }]);
      expect(stage.takeMessages()).toEqual([
        expect.stringContaining('cannot animate a translation in percent'),
      ]);
    });
  });

  describe('what native cannot do', () => {
    test('is reported once, when it is used', async () => {
      await stage.show('grid p-4');
      await stage.show('m-2 grid');
      expect(stage.takeMessages()).toEqual([
        'strictwind: "grid" has no effect on native without the element layer: React Native has no grid layout. Let the Metro plugin switch the layer on, or import html from "strictwind/react".',
      ]);
    });

    test.each([
      ['animate-spin', 'keyframe'],
      ['group-hover:p-1', 'other elements'],
      ['data-open:p-1', 'attributes'],
      ['before:p-1', '::before'],
      ['disabled:p-1', ':disabled'],
      ['@md:p-1', 'container queries'],
      ['w-[calc(100%-1rem)]', 'calc()'],
      ['sticky', 'sticky'],
      ['bg-current', 'currentcolor'],
      ['placeholder:italic', 'only a colour'],
    ])('%s is skipped, with the reason', async (name, reason) => {
      await stage.show(`p-4 ${name}`);
      expect(JSON.parse(JSON.stringify(getStyle()))).toEqual({
        padding: 16,
        boxSizing: 'border-box',
        position: 'static',
      });
      const [message, ...others] = stage.takeMessages();
      expect(message).toContain(`"${name}" has no effect on native`);
      expect(message).toContain(reason);
      expect(others).toEqual([]);
    });

    test('hundreds of breakpoints on one property are within the limit', async () => {
      const text = Array.from({ length: 300 }, (_, index) => `min-[${index + 301}px]:w-px`).join(
        ' ',
      );
      await stage.show(`w-4 ${text}`, { width: 300 });
      expect(getStyle().width).toBe(16);
      await stage.set({ width: 301 });
      expect(getStyle().width).toBe(1);
    });

    test('too many combinations of conditions leave the value at rest', async () => {
      await stage.show(ENTANGLED, { states: ['hover'] });
      expect(getStyle().filter).toBe('brightness(125%)');
      expect(stage.takeMessages()).toContainEqual(
        expect.stringContaining('more than 1024 combinations'),
      );
    });
  });
});
