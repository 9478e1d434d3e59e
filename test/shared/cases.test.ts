/** Inputs that have broken tools like ours. Colours are those of Tailwind's palette, in sRGB. */
import { expect, test } from 'vitest';
import { onPlatforms } from '../support/stage.js';

const BLUE_500 = '43 127 255 1';
const BLUE_700 = '20 71 230 1';
const BLUE_900 = '28 57 142 1';

const css = `
@theme { --text-hero: 3rem; --color-danger: red; --color-surface: white; }
@media (prefers-color-scheme: dark) { :root { --color-surface: black; } }`;

onPlatforms(['web', 'ios'], { testFile: import.meta.filename, css }, (stage) => {
  test('a hover colour leaves the colour at rest', async () => {
    await stage.show('bg-blue-500 hover:bg-blue-700');
    await stage.expectCss({ 'background-color': BLUE_500 });
    await stage.set({ states: ['hover'] });
    await stage.expectCss({ 'background-color': BLUE_700 });
  });

  test('an earlier result overrides a string before it', async () => {
    await stage.show(({ tw }) => tw('px-1.5', tw('px-1')));
    await stage.expectCss({ 'padding-left': '4px', 'padding-right': '4px' });
  });

  test('a later shorthand leaves a breakpoint alone', async () => {
    await stage.show('md:my-5 m-0', { width: 767 });
    await stage.expectCss({ 'margin-top': '0px' });
    await stage.set({ width: 768 });
    await stage.expectCss({ 'margin-top': '20px', 'margin-bottom': '20px', 'margin-left': '0px' });
  });

  test.each([
    [400, '8px'],
    [800, '16px'],
    [1100, '40px'],
  ])('breakpoints stack, at %ipx', async (width, padding) => {
    await stage.show('p-2 md:p-4 lg:p-10', { width });
    await stage.expectCss({ 'padding-top': padding });
  });

  test('active beats hover', async () => {
    await stage.show('hover:bg-blue-700 active:bg-blue-900', { states: ['hover', 'active'] });
    await stage.expectCss({ 'background-color': BLUE_900 });
  });

  test.each(['text-danger text-hero', 'text-hero text-danger'])(
    '%s is a colour and a size',
    async (text) => {
      await stage.show(text);
      await stage.expectCss({ color: '255 0 0 1', 'font-size': '48px' });
    },
  );

  test('an opacity modifier follows a variable into dark mode', async () => {
    await stage.show('bg-surface/70');
    await stage.expectCss({ 'background-color': '255 255 255 0.7' });
    await stage.set({ scheme: 'dark' });
    await stage.expectCss({ 'background-color': '0 0 0 0.7' });
  });

  test('a colour without a hue takes an opacity', async () => {
    await stage.show('bg-black/50');
    await stage.expectCss({ 'background-color': '0 0 0 0.5' });
  });

  test('spacing is a multiple of the unit', async () => {
    await stage.show('p-6 gap-8');
    await stage.expectCss({ 'padding-left': '24px', 'row-gap': '32px', 'column-gap': '32px' });
  });

  test('a constant calc() is computed', async () => {
    await stage.show('h-[calc(100px+50px)]');
    await stage.expectCss({ height: '150px' });
  });

  test('translations on two axes combine', async () => {
    await stage.show('translate-y-1/2 translate-x-4');
    await stage.expectCss(
      stage.isWeb
        ? { translate: '16px 50%' }
        : { transform: 'translate(16px, 0px) translate(0px, 50%)' },
    );
  });

  test('padding does not widen a full-width element', async () => {
    await stage.show('w-full p-4');
    await stage.expectCss({ width: '100%', 'box-sizing': 'border-box', 'padding-left': '16px' });
  });

  test.each(['bg-white dark:bg-black', 'dark:bg-black dark:text-white'])(
    'a memoised %s follows the scheme and keeps its state',
    async (text) => {
      const scene = ({ React, h, box, tw, Mounts }, classes) =>
        h(React.memo(() => box('it', tw(classes), h(Mounts))));
      await stage.show(scene, {}, text);
      await stage.set({ scheme: 'dark' });
      await stage.expectCss({ 'background-color': '0 0 0 1' });
      await stage.expectCss({ width: '1px' }, 'mounts');
    },
  );

  test("a child does not inherit its parent's shadow", async () => {
    await stage.show(({ box, tw }) => box('parent', tw('shadow-lg'), box('it', tw('ring-2'))));
    await stage.expectCss({ 'box-shadow': '0 0 0 1 0px 0px 0px 2px' });
  });

  test('in an array, a later style replaces a property with its conditions', async () => {
    await stage.show(({ tw, styles }) => [tw('bg-red-500 hover:bg-red-700'), styles.blue]);
    await stage.expectCss({ 'background-color': '0 0 255 1' });
    await stage.set({ states: ['hover'] });
    await stage.expectCss({ 'background-color': '0 0 255 1' });
  });

  if (stage.isWeb) {
    test("a margin beats Preflight and the heading's default", async () => {
      await stage.show(({ h, html, tw }) => h(html.h1, { 'data-testid': 'it', style: tw('mt-4') }));
      await stage.expectCss({ 'margin-top': '16px' });
    });

    test("a child's own margin beats its parent's space", async () => {
      await stage.show(({ box, tw }) =>
        box('it', tw('space-y-4'), box('a'), box('b', tw('mb-8')), box('c', tw('m-0')), box('d')),
      );
      const margins = await Promise.all([...'abcd'].map((id) => stage.read('margin-bottom', id)));
      expect(margins).toEqual(['16px', '32px', '0px', '0px']);
    });
  }

  test("none of these is reported, but a press under React Strict DOM's own elements", () => {
    const press = expect.stringContaining('"active:bg-blue-900" has no effect on native without');
    expect(stage.takeMessages()).toEqual(stage.isWeb ? [] : [press]);
  });
});
