/** What changes at run time: subtree themes and values in brackets. */
import { beforeEach, describe, expect, test } from 'vitest';
import { onPlatforms } from '../support/stage.js';

const css = `
@theme { --color-brand: #00f; --spacing-gutter: 1rem; --shadow-card: 0 1px red; --font-display: "Inter", sans-serif; }
@theme inline { --color-primary: var(--primary); --radius-box: calc(var(--radius) - 2px); }
:root { --primary: hsl(var(--tint)); --tint: 120 100% 50%; --radius: 0.625rem; --level: 3; }
.dark { --primary: black; }
@custom-variant dark (&:where(.dark, .dark *));`;

onPlatforms(['web', 'ios'], { testFile: import.meta.filename, css }, (stage) => {
  beforeEach(() => void stage.takeMessages());

  describe('vars()', () => {
    test('changes the element and all below it, and nothing beside it', async () => {
      await stage.show(({ box, tw, vars }) =>
        box(
          'page',
          null,
          box(
            'it',
            [vars({ '--color-brand': '#f00' }), tw('bg-brand')],
            box('middle', null, box('deep', tw('border border-brand'))),
          ),
          box('beside', tw('bg-brand', vars({ '--color-brand': 'lime' }))),
          box('outside', tw('bg-brand')),
        ),
      );
      await stage.expectCss({ 'background-color': '255 0 0 1' });
      await stage.expectCss({ 'border-top-color': '255 0 0 1' }, 'deep');
      await stage.expectCss({ 'background-color': '0 255 0 1' }, 'beside');
      await stage.expectCss({ 'background-color': '0 0 255 1' }, 'outside');
      expect(stage.takeMessages()).toEqual([]);
    });

    test('themes nest, variable by variable', async () => {
      await stage.show(({ box, tw, vars }) =>
        box(
          'outer',
          vars({ '--color-brand': '#f00', '--spacing-gutter': '3px' }),
          box(
            'inner',
            vars({ '--color-brand': '#0f0' }),
            box('it', tw('bg-brand p-gutter -mt-gutter')),
          ),
        ),
      );
      await stage.expectCss({
        'background-color': '0 255 0 1',
        'padding-top': '3px',
        'margin-top': '-3px',
      });
    });

    test.each([
      '#f00',
      'red',
      'rgb(255, 0, 0)',
      'rgb(100% 0% 0%)',
      'hsl(0deg 100% 50%)',
      'oklch(62.8% 0.2577 29.23)',
    ])('%s works under a variant and an opacity modifier', async (color) => {
      const scene = ({ tw, vars }, value) => [
        vars({ '--color-brand': value }),
        tw('bg-white dark:bg-brand/50'),
      ];
      await stage.show(scene, { scheme: 'dark' }, color);
      await stage.expectCss({ 'background-color': '255 0 0 0.5' });
    });

    test('reaches into rings, gradients and calculations', async () => {
      await stage.show(({ tw, vars }) =>
        tw(
          'ring-2 ring-brand/50 bg-linear-to-r from-brand to-white rounded-box',
          vars({ '--color-brand': '#f00', '--radius': '1rem' }),
        ),
      );
      await stage.expectCss({
        'box-shadow': '255 0 0 0.5 0px 0px 0px 2px',
        'border-top-left-radius': '14px',
      });
      expect(await stage.read('background-image')).toContain('255 0 0 1 0%');
    });

    test('beats a token that dark mode changes', async () => {
      await stage.show(({ box, tw, vars }) =>
        box('token', tw('bg-primary'), box('it', tw('bg-primary', vars({ '--primary': '#f00' })))),
      );
      await stage.expectCss({ 'background-color': '0 255 0 1' }, 'token');
      await stage.set({ scheme: 'dark' });
      await stage.expectCss({ 'background-color': '0 0 0 1' }, 'token');
      await stage.expectCss({ 'background-color': '255 0 0 1' });
    });

    test('sets a variable that only a class names', async () => {
      await stage.show(({ box, tw, vars }) =>
        box(
          'parent',
          [vars({ '--size': '2rem' }), tw('[--edge:5px]')],
          box('it', tw('w-(--size) p-(--edge)')),
        ),
      );
      await stage.expectCss({ width: '32px', 'padding-top': '5px' });
    });

    test('a change loses no state', async () => {
      const scene = ({ box, h, tw, vars, Mounts }, variables) =>
        box('theme', vars(variables), box('it', tw('bg-brand'), h(Mounts)));
      await stage.show(scene, {}, {});
      await stage.update(scene, { '--color-brand': '#f00' });
      await stage.expectCss({ 'background-color': '255 0 0 1' });
      await stage.expectCss({ width: '1px' }, 'mounts');
    });

    test.each([
      [{ '--color-primary': 'red' }, /cannot change "--color-primary".*Set "--primary" instead/],
      [{ '--shadow-card': 'none' }, /cannot change "--shadow-card": Tailwind copies/],
      [{ '--color-brand': 'red; width: 1px' }, /skips "--color-brand"/],
      [{ color: 'red' }, /skips "color"/],
    ])('reports %j', async (variables, message) => {
      await stage.show(
        ({ tw, vars }, given) => [vars(given), tw('bg-brand shadow-card')],
        {},
        variables,
      );
      await stage.expectCss({ 'background-color': '0 0 255 1', width: 'auto' });
      expect(stage.takeMessages()).toEqual([expect.stringMatching(message)]);
    });

    if (!stage.isWeb) {
      test.each([
        [{ '--color-red-500': 'blue' }, /cannot change "--color-red-500" on native/],
        [
          { '--color-brand': 'lab(50 0 0)' },
          /cannot change "--color-brand" to "lab\(50 0 0\)" on native/,
        ],
        [{ '--level': 4 }, /cannot change "--level"/],
      ])('reports %j, which native cannot follow', async (variables, message) => {
        await stage.show(
          ({ tw, vars }, given) => [vars(given), tw('bg-brand relative z-(--level)')],
          {},
          variables,
        );
        await stage.expectCss({ 'background-color': '0 0 255 1', 'z-index': '3' });
        expect(stage.takeMessages()).toEqual([expect.stringMatching(message)]);
      });

      test('a class without such a variable holds a finished value', async () => {
        expect(
          await stage.call(({ tw }) => JSON.parse(JSON.stringify(tw('bg-black w-[3px]')))),
        ).toEqual({
          backgroundColor: '#000000',
          width: 3,
          boxSizing: 'border-box',
        });
      });

      test('a font of the theme is its first family', async () => {
        await stage.show('font-display');
        await stage.expectCss({ 'font-family': 'Inter' });
      });
    }
  });

  describe('run-time values', () => {
    test('work under variants', async () => {
      const scene = ({ tw }, [width, colour]) => tw(`w-[${width}px] bg-white md:bg-[${colour}]`);
      await stage.show(scene, {}, [123, '#ff0000']);
      await stage.expectCss({ width: '123px', 'background-color': '255 255 255 1' });
      await stage.update(scene, [7.5, 'rgb(0, 255, 0)']);
      await stage.set({ width: 800 });
      await stage.expectCss({ width: '7.5px', 'background-color': '0 255 0 1' });
      expect(stage.takeMessages()).toEqual([]);
    });

    test.each([
      ['21px', { 'font-size': '21px', color: '0 0 0 1', 'border-top-width': '21px' }],
      ['calc(1rem+5px)', { 'font-size': '21px', 'border-top-width': '21px' }],
      ['#0f0', { 'font-size': '16px', color: '0 255 0 1', 'border-top-width': '0px' }],
      ['tomato', { color: '255 99 71 1', 'border-top-color': '255 99 71 1' }],
    ])('%s is told to be a colour or a length', async (value, expected) => {
      await stage.show(({ tw }, given) => tw(`text-[${given}] border-[${given}]`), {}, value);
      await stage.expectCss(expected);
    });

    test('obey the conflict rule, and then the cascade', async () => {
      await stage.show(
        ({ tw }, size) =>
          tw(
            `px-2 p-[${size}px] w-[${size}px] w-4 h-[${size + 1}px] min-w-[${size}px] min-w-[${size + 2}px] md:p-1`,
          ),
        {},
        11,
      );
      await stage.expectCss({
        'padding-left': '11px',
        width: '16px',
        height: '12px',
        'min-width': '13px',
      });
      await stage.set({ width: 800 });
      await stage.expectCss({ 'padding-left': '4px' });
      await stage.show(({ tw }, size) => tw(`size-[${size}px] w-[${size + 1}px]`), {}, 11);
      await stage.expectCss({ width: '12px', height: '11px' });
    });

    test('take a sign, a modifier, a hint and importance', async () => {
      await stage.show(
        ({ tw }, [size, colour]) =>
          tw(
            `-mt-[${size}px] bg-[${colour}]/50 text-[length:${size}px] pl-[${size}px]! pl-2 opacity-[${size / 100}]`,
          ),
        {},
        [20, '#f00'],
      );
      await stage.expectCss({
        'margin-top': '-20px',
        'background-color': '255 0 0 0.5',
        'font-size': '20px',
        'padding-left': '20px',
        opacity: '0.2',
      });
    });

    test.each([
      'red;width:1px',
      'red}*{width:1px',
      'red"><b>',
      'red!important',
      'red/*',
      'url(a;width:1px',
      'red\\',
    ])('%s adds no declaration', async (value) => {
      await stage.show(({ tw }, given) => tw(`m-2 bg-[${given}]`), {}, value);
      await stage.expectCss({ width: 'auto', 'margin-top': '8px', 'background-color': 'clear' });
      expect(stage.takeMessages()).toEqual([expect.stringContaining('is not one CSS value')]);
    });

    test('in a tagged template, a value adds no class', async () => {
      await stage.show(({ tw }, given) => tw`m-2 bg-[${given}]`, {}, 'red] w-4 h-[1px');
      await stage.expectCss({ width: 'auto', height: 'auto', 'margin-top': '8px' });
    });

    if (!stage.isWeb) {
      test.each(['3ch', 'var(--size)'])(
        '%s, which native cannot read, is reported and gives way',
        async (value) => {
          await stage.show(({ tw }, given) => tw(`w-4 md:w-[${given}]`), { width: 800 }, value);
          await stage.expectCss({ width: '16px' });
          expect(stage.takeMessages()).toEqual([
            expect.stringContaining(
              `"md:w-[${value}]" has no effect on native: React Native cannot read "${value}"`,
            ),
          ]);
        },
      );
    }
  });
});
