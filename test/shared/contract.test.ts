/** Inputs, conflicts, composition and messages: one suite for both platforms. */
import { beforeEach, describe, expect, test } from 'vitest';
import { onPlatforms } from '../support/stage.js';

const BLUE = '0 0 255 1';
const RED = '255 0 0 1';
const GREEN = '0 255 0 1';

const css = '@utility card { padding: 3px; border-radius: 5px; } .swiper-slide {}';

onPlatforms(['web', 'android'], { testFile: import.meta.filename, css }, (stage) => {
  beforeEach(() => void stage.takeMessages());

  describe('inputs', () => {
    test('takes nested arrays, and leaves out what is falsy', async () => {
      await stage.show(({ tw }) => tw(['p-1', [false, ['m-2']]], null, undefined, 0, '', 'w-4'));
      await stage.expectCss({ 'padding-top': '4px', 'margin-top': '8px', width: '16px' });
      expect(stage.takeMessages()).toEqual([]);
    });

    test('takes an object of classes and their conditions', async () => {
      await stage.show(({ tw }) =>
        tw(
          { 'p-1 m-2': 3, 'p-4': 0, 'w-8': null },
          [{ 'w-4': {} }, [{ flex: 'yes', hidden: '' }]],
          { 'h-4': () => {} },
          { flex: undefined },
          {},
        ),
      );
      await stage.expectCss({
        'padding-top': '4px',
        'margin-top': '8px',
        width: '16px',
        height: '16px',
        display: 'flex',
      });
      expect(stage.takeMessages()).toEqual([]);
    });

    test('reads an object of classes anew in each call', async () => {
      const same = await stage.call(({ tw }) => {
        const classes = {};
        return [{}, { flex: undefined }, { flex: true }, { flex: false, 'm-2': 1 }].map(
          (change) => {
            const names = Object.keys(Object.assign(classes, change)).filter((key) => classes[key]);
            return tw('p-1', classes) === tw('p-1', ...names);
          },
        );
      });
      expect(same).toEqual([true, true, true, true]);
    });

    test('reports an object that holds neither classes nor a style, and passes none of it on', async () => {
      await stage.show(({ tw }) => tw('p-1', { userName: 'Ada', address: { zip: 1 }, width: 9 }));
      await stage.expectCss({ 'padding-top': '4px', width: 'auto' });
      expect(stage.takeMessages()).toEqual(
        [/"userName"/, /"address"/, /"width".*css\.create/].map((one) =>
          expect.stringMatching(one),
        ),
      );
      if (!stage.isWeb) expect(JSON.stringify(stage.host().props.style)).not.toMatch(/Ada|zip/);
    });

    test('works as a tagged template', async () => {
      await stage.show(
        ({ tw, styles }) => tw`p-1 ${false} ${'m-2'} ${styles.blue} ${tw('w-4')} ${['h-4']}`,
      );
      await stage.expectCss({
        'padding-top': '4px',
        'margin-top': '8px',
        width: '16px',
        height: '16px',
        'background-color': BLUE,
      });
    });

    test('gives the same object for the same call', async () => {
      const same = await stage.call(({ tw, styles }) =>
        [
          () => tw('p-1 m-2'),
          () => tw('p-1', false, ['m-2'], styles.blue),
          () => tw`p-1 m-2`,
          () => tw(),
        ].map((call) => call() === call()),
      );
      expect(same).toEqual([true, true, true, true]);
    });

    test.each(['\t', '\n', '\r\n', '\u00a0', '  '])('splits at %j', async (space) => {
      await stage.show(`${space}p-1${space}m-2${space}`);
      await stage.expectCss({ 'padding-top': '4px', 'margin-top': '8px' });
      expect(stage.takeMessages()).toEqual([]);
    });

    test.each([
      'constructor',
      '__proto__',
      'toString',
      'w-[10px',
      "content-['a",
      'hover:',
      ':',
      '[',
      '!',
    ])('%s costs only itself', async (bad) => {
      await stage.show(`p-1 ${bad} m-2 h-[2px]`);
      await stage.expectCss({ 'padding-top': '4px', 'margin-top': '8px', height: '2px' });
      expect(stage.takeMessages()).toEqual([expect.stringContaining(`"${bad}"`)]);
    });

    test('an input of the wrong type costs only itself', async () => {
      await stage.show(({ tw }) =>
        tw('p-1', 42, true, () => 'w-4', Symbol('s'), 1n, new Date(), 'm-2'),
      );
      await stage.expectCss({ 'padding-top': '4px', 'margin-top': '8px', width: 'auto' });
      const kinds = stage.takeMessages().map((message) => /got an? (\w+)/.exec(message)[1]);
      expect(kinds).toEqual(['number', 'boolean', 'function', 'symbol', 'bigint', 'object']);
    });

    test('an input that throws costs only itself', async () => {
      await stage.show(({ tw }) => {
        const { proxy, revoke } = Proxy.revocable({}, {});
        revoke();
        return tw('p-1', proxy, ['m-2']);
      });
      await stage.expectCss({ 'padding-top': '4px', 'margin-top': '8px' });
      expect(stage.takeMessages()).toEqual([expect.stringContaining('could not read')]);
    });
  });

  describe('limits', () => {
    test('an array that contains itself is read once', async () => {
      await stage.show(({ tw }) => {
        const cycle = ['p-1'];
        cycle.push(cycle, cycle);
        return tw(cycle, 'm-2');
      });
      await stage.expectCss({ 'padding-top': '4px', 'margin-top': '8px' });
      expect(stage.takeMessages()).toEqual([expect.stringContaining('contains itself')]);
    });

    test.each([
      [100, '4px'],
      [101, '0px'],
    ])('arrays nested %i deep', async (depth, padding) => {
      const scene = ({ tw }, length) =>
        tw(
          Array.from({ length }).reduce((inner) => [inner], 'p-1'),
          'm-2',
        );
      await stage.show(scene, {}, depth);
      await stage.expectCss({ 'padding-top': padding, 'margin-top': '8px' });
    });

    test('arrays that double at each level are cut short', async () => {
      await stage.show(({ tw }) =>
        tw(
          'm-2',
          Array.from({ length: 60 }).reduce((inner) => [inner, inner], 'p-1'),
        ),
      );
      await stage.expectCss({ 'margin-top': '8px' });
      expect(stage.takeMessages()).toEqual([expect.stringContaining('at most 10000 inputs')]);
    });

    test('a string over the limit is refused', async () => {
      await stage.show(({ tw }) => tw('p-1 '.repeat(25_001), 'm-2 '.repeat(25_000)));
      await stage.expectCss({ 'padding-top': '0px', 'margin-top': '8px' });
      expect(stage.takeMessages()).toEqual([expect.stringContaining('the limit is 100000')]);
    });

    test('the cache lets go of old strings, and keeps one that is in use', async () => {
      const kept = await stage.call(({ tw }) => {
        const [idle, busy] = [tw('p-1 w-4'), tw('m-2 w-4')];
        for (let length = 1; length < 2_500; length++) {
          tw('m-2 w-4');
          tw(`p-1${' '.repeat(length)}`);
        }
        return [idle === tw('p-1 w-4'), busy === tw('m-2 w-4')];
      });
      expect(kept).toEqual([false, true]);
    });
  });

  describe('conflicts', () => {
    test.each([
      ['p-4 p-2', { 'padding-left': '8px' }],
      ['px-2 p-4', { 'padding-left': '16px' }],
      ['p-4 px-2', { 'padding-left': '8px', 'padding-top': '16px' }],
      ['pl-1 px-2', { 'padding-left': '8px' }],
      ['ps-1 px-2', { 'padding-left': '8px' }],
      ['w-4 size-8', { width: '32px' }],
      ['size-8 w-4', { width: '16px', height: '32px' }],
      ['rounded-tl-lg rounded-xs', { 'border-top-left-radius': '2px' }],
      ['border-t-4 border', { 'border-top-width': '1px' }],
      ['pbs-2 py-1', { 'padding-top': '4px' }],
      ['leading-4 text-2xl', { 'line-height': '16px' }],
      ['p-4! p-2', { 'padding-left': '16px' }],
      ['p-4! p-2!', { 'padding-left': '8px' }],
      ['p-4 card', { 'padding-left': '3px' }],
      ['card p-4', { 'padding-left': '16px', 'border-top-left-radius': '5px' }],
    ])('%s', async (text, expected) => {
      await stage.show(text);
      await stage.expectCss(expected);
    });

    test('the order of stacked variants does not matter', async () => {
      await stage.show('md:hover:focus:p-4 focus:hover:md:p-2', {
        width: 800,
        states: ['hover', 'focus'],
      });
      await stage.expectCss({ 'padding-left': '8px' });
    });

    test('what remains cascades as in Tailwind, across shorthands', async () => {
      await stage.show('md:p-4 pl-2');
      await stage.expectCss({ 'padding-left': '8px', 'padding-top': '0px' });
      await stage.set({ width: 800 });
      await stage.expectCss({ 'padding-left': '16px' });
    });

    test('a platform variant holds on its platform alone', async () => {
      await stage.show('web:p-1 native:p-2 ios:m-2 android:w-4 p-4');
      await stage.expectCss(
        stage.isWeb
          ? { 'padding-left': '4px', 'margin-top': '0px', width: 'auto' }
          : { 'padding-left': '8px', 'margin-top': '0px', width: '16px' },
      );
      expect(stage.takeMessages()).toEqual([]);
    });
  });

  describe('composition', () => {
    test('an earlier result merges variant by variant', async () => {
      await stage.show(({ tw }) => tw('bg-[red] hover:bg-[lime]', tw('bg-[blue]')));
      await stage.expectCss({ 'background-color': BLUE });
      await stage.set({ states: ['hover'] });
      await stage.expectCss({ 'background-color': GREEN });
    });

    test('in an array, a later result replaces the property', async () => {
      await stage.show(({ tw }) => [tw('bg-[red] hover:bg-[lime]'), tw('bg-[blue]')], {
        states: ['hover'],
      });
      await stage.expectCss({ 'background-color': BLUE });
    });

    test('a later css.create style replaces a property with its conditions', async () => {
      await stage.show(({ tw, styles }) => tw('bg-[red] hover:bg-[lime] m-2', styles.blue), {
        states: ['hover'],
      });
      await stage.expectCss({ 'background-color': BLUE, 'margin-top': '8px' });
    });

    test('a later class replaces a css.create style', async () => {
      await stage.show(({ tw, styles }) => tw(styles.hoverable, 'bg-[red]'), { states: ['hover'] });
      await stage.expectCss({ 'background-color': RED });
    });

    test('a later variant goes on top of a css.create style', async () => {
      await stage.show(({ tw, styles }) => tw(styles.hoverable, 'md:bg-[red]'), {
        states: ['hover'],
      });
      await stage.expectCss({ 'background-color': GREEN });
      await stage.set({ width: 800 });
      await stage.expectCss({ 'background-color': RED });
    });

    test.each([
      ['the same shorthand', ({ tw, styles }) => [tw('p-4 md:p-2'), styles.flush], '0px'],
      ['a later longhand', ({ tw, styles }) => [tw('p-4'), styles.indented], '3px'],
      ['an earlier longhand', ({ tw, styles }) => [styles.indented, tw('p-4')], '3px'],
      ['an earlier shorthand', ({ tw, styles }) => [styles.flush, tw('pl-2')], '8px'],
      ['a style between classes', ({ tw, styles }) => tw(tw('p-4', styles.flush), 'm-2'), '0px'],
    ])("StyleX's rule holds for %s", async (_, scene, padding) => {
      await stage.show(scene, { width: 800 });
      await stage.expectCss({ 'padding-left': padding });
    });

    test('takes a dynamic style', async () => {
      await stage.show(({ tw, styles }) => tw('w-4 h-4', styles.wide(77)));
      await stage.expectCss({ width: '77px', height: '16px' });
    });
  });

  describe('messages', () => {
    test('an unknown class is reported once, with the nearest name', async () => {
      await stage.show('bg-bleu-500 p-1 hovr:flex');
      await stage.show('m-2 bg-bleu-500');
      expect(stage.takeMessages()).toEqual([
        'strictwind: "bg-bleu-500" is not a Tailwind class. Did you mean "bg-blue-500"?',
        'strictwind: "hovr:flex" is not a Tailwind class. Did you mean "hover:flex"?',
      ]);
    });

    test('a class that no source holds is reported with the fix', async () => {
      await stage.show(['lg:bg', 'lime', '300/20'].join('-'));
      expect(stage.takeMessages()).toEqual([
        expect.stringMatching(/is not in your app's table.*@source/),
      ]);
    });

    test.each([
      ['w-8.5/11', /is not a Tailwind class/],
      ['bg-red-500/foo', /is not a Tailwind class/],
      ['hover:bg-opacity-25', /Tailwind 3.*"hover:bg-black\/25"/],
      ['bg-[--brand]', /Tailwind 3.*"bg-\(--brand\)"/],
      ['swiper-wrapper', /add "\.swiper-wrapper \{\}"/],
    ])('says what is wrong with %s', async (name, message) => {
      await stage.show(name);
      expect(stage.takeMessages()).toEqual([expect.stringMatching(message)]);
    });

    test('the record of messages has a limit', async () => {
      await stage.call(({ tw }) => {
        tw('nonsense-a');
        tw(Array.from({ length: 5_001 }, (_, index) => `x${index}`).join(' '));
        tw('nonsense-a p-1');
      });
      expect(
        stage.takeMessages().filter((message) => message.includes('"nonsense-a"')),
      ).toHaveLength(2);
    });

    test('an empty rule keeps a plain class', async () => {
      await stage.show('p-1 swiper-slide');
      expect(stage.takeMessages()).toEqual([]);
      if (stage.isWeb) expect(await stage.page.locator('.swiper-slide').count()).toBe(1);
    });

    test('markers are silent', async () => {
      await stage.show('group peer/name');
      expect(stage.takeMessages()).toEqual([]);
    });
  });
});
