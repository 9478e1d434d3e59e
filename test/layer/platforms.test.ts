/** What a phone has beyond a page, and what one platform is handed but does not draw. */
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { usePhone } from '../support/phone.js';
import { loadParsers } from '../support/react-native-parsers.js';

const testFile = import.meta.filename;
const css = '@import "tailwindcss-safe-area";';

describe.each(['ios', 'android'])('on %s', (os) => {
  const phone = usePhone({ testFile, css, os });
  const { el } = phone;

  test.each([
    ['skew-x-12', 'div', 'android'],
    ['underline decoration-red-500', 'span', 'android'],
    ['underline decoration-dotted', 'span', 'android'],
    ['from-black to-white bg-linear-to-r', 'input', 'android'],
    ['from-black to-white bg-linear-to-t', 'img', 'android'],
    ['border-b-2', 'img', 'android'],
    ['blur-sm', 'div', 'ios'],
    ['border border-b-red-500 border-dashed', 'div', 'ios'],
    ['brightness-50', 'div', 'neither'],
    ['border-b border-dashed border-b-red-500', 'div', 'neither'],
    ['from-black to-white bg-linear-to-l', 'p', 'neither'],
    ['not-android:skew-y-3', 'div', 'neither'],
    [
      'antialiased cursor-pointer text-pretty will-change-transform appearance-none print:hidden',
      'p',
      'neither',
    ],
  ])('%s on html.%s is reported on %s', async (classes, tag, where) => {
    await phone.show(el(tag, classes, tag === 'p' ? 'n' : undefined));
    const name = classes.split(' ').at(-1);
    expect(phone.takeMessages()).toEqual(
      where === os
        ? [expect.stringMatching(new RegExp(`"${name}" has no effect on ${os}`, 'i'))]
        : [],
    );
  });

  test('a gradient behind text is on a view, and a dashed border has one colour', async () => {
    await phone.show(
      el(
        'p',
        'border-b border-dashed border-b-[red] bg-linear-to-r from-black to-white',
        { id: 'it' },
        'n',
      ),
    );
    expect(phone.host().type).toBe('View');
    expect(phone.style()).toMatchObject({
      borderColor: '#ff0000',
      borderBottomWidth: 1,
      borderStyle: 'dashed',
    });
  });

  test('a field takes the colours of its caret, selection and placeholder', async () => {
    await phone.show(
      el(
        'div',
        'text-black caret-[red]',
        el('input', 'caret-transparent selection:bg-white', { id: 'hidden' }),
        el('input', null, { id: 'it' }),
      ),
    );
    expect(phone.host().props).toMatchObject({
      [os === 'ios' ? 'selectionColor' : 'cursorColor']: '#ff0000',
      placeholderTextColor: '#00000080',
    });
    expect(phone.host('hidden').props).toMatchObject({
      caretHidden: true,
      selectionColor: '#ffffff',
    });
  });

  test('without the package for safe areas, one message names it', async () => {
    await phone.show(el('div', 'pt-safe pb-safe-or-4', { id: 'it' }, el('div', 'mt-safe')));
    expect(phone.style()).toEqual({ position: 'static', paddingBottom: 16 });
    expect(phone.takeMessages()).toEqual([
      expect.stringContaining('Install react-native-safe-area-context'),
    ]);
  });
});

describe('with react-native-safe-area-context', () => {
  const stub = join(import.meta.dirname, '..', 'fixtures', 'safe-area-context.js');
  const phone = usePhone({
    testFile,
    css,
    kit: "export { SafeAreaInsetsContext } from 'react-native-safe-area-context';",
    esbuild: { alias: { 'react-native-safe-area-context': stub } },
  });
  const { el, h } = phone;
  const inside = (element, top = 47) =>
    h(phone.SafeAreaInsetsContext, { value: { top, right: 0, bottom: 34, left: 5 } }, element);

  test.each([
    ['pt-safe', { paddingTop: 47 }],
    ['pb-safe-or-4 pl-safe-or-4', { paddingBottom: 34, paddingLeft: 16 }],
    ['pb-safe-offset-2', { paddingBottom: 42 }],
    ['-mt-safe', { marginTop: -47 }],
    ['h-screen-safe', { height: 844 - 47 - 34 }],
    ['absolute top-safe', { top: 47 }],
    ['border-b-safe', { borderBottomWidth: 34 }],
    ['p-[max(1rem,env(safe-area-inset-top,0px))]', { padding: 47 }],
    [
      'translate-y-[env(safe-area-inset-bottom)]',
      { transform: [{ translateX: 0 }, { translateY: 34 }] },
    ],
  ])('%s', async (classes, style) => {
    await phone.show(inside(el('div', classes, { id: 'it' })));
    expect(phone.style()).toMatchObject(style);
    expect(phone.takeMessages()).toEqual([]);
  });

  test('follows the insets, and safe-none above', async () => {
    const screen = el(
      'div',
      'pt-safe',
      { id: 'it' },
      el('div', 'safe-none', el('div', 'pt-safe-offset-1', { id: 'below' })),
    );
    await phone.show(inside(screen));
    await phone.update(inside(screen, 20));
    expect([phone.style().paddingTop, phone.style('below').paddingTop]).toEqual([20, 4]);
  });

  test('outlines and radial gradients are in a form that React Native reads', async () => {
    await phone.show(
      inside(
        el(
          'div',
          'text-[red] outline-2 outline-offset-4 outline-dashed bg-radial-[at_25%_25%] from-black to-white',
          { id: 'it' },
        ),
      ),
    );
    expect(phone.style()).toMatchObject({
      outlineWidth: 2,
      outlineOffset: 4,
      outlineStyle: 'dashed',
      outlineColor: '#ff0000',
    });
    const parse = (await loadParsers()).experimental_backgroundImage;
    expect(parse(phone.style().experimental_backgroundImage)).toMatchObject([
      { type: 'radial-gradient', position: { top: '25%', left: '25%' } },
    ]);
    await phone.show(inside(el('div', 'bg-radial from-black to-white', { id: 'it' })));
    expect(parse(phone.style().experimental_backgroundImage)).toMatchObject([
      { shape: 'ellipse', colorStops: [{}, {}] },
    ]);
  });
});
