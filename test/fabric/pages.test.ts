/** What only a phone has: a keyboard, a back button, a notch, a screen reader and views of other kinds. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hitTest, isModal, listMounted } from '../../tools/harness/fabric/mounting.js';
import { readText, useFabric } from '../support/fabric.js';

const SAFE_AREA = readFileSync(join(import.meta.dirname, '..', 'fixtures', 'safe-area-context.js'));
const setUp = (os) =>
  useFabric([import.meta.filename], '', {
    os,
    css: '@layer base { body { background: #ff0000; @variant dark { background: #0000ff; } } }',
    files: { 'node_modules/react-native-safe-area-context/index.js': SAFE_AREA },
    kit: "\nglobalThis.safeArea = require('react-native-safe-area-context');",
  });
const phones = { ios: setUp('ios'), android: setUp('android') };

const KEYBOARD = 300;
const TOP_OF_KEYBOARD = 844 - KEYBOARD;

const range = (length) => Array.from({ length }, (_, index) => index);
const getBottom = ([, y, , height]) => y + height;

async function open(os = 'ios', options = {}) {
  const phone = await phones[os]({ keyboardHeight: KEYBOARD, ...options });
  const { h, el, strictwind } = phone;
  return Object.assign(phone, {
    page: (...children) => h(strictwind.Page, null, ...children),
    field: (props) => el('input', 'block h-10 w-full', { id: 'field', ...props }),
    list: (props) =>
      h(phone.ReactNative.FlatList, {
        testID: 'list',
        data: range(500),
        keyExtractor: String,
        renderItem: ({ item }) => el('p', 'h-12', { id: `row${item}` }, item),
        ...props,
      }),
    /** A button, and the dialog that it opens. */
    dialog(classes, ...children) {
      const ref = (phone.dialogRef ??= { current: null });
      const button = el('button', 'size-10', {
        id: 'opener',
        onClick: () => ref.current.showModal(),
      });
      return el('div', '', button, el('dialog', classes, { id: 'dialog', ref }, ...children));
    },
  });
}

describe.each(['ios', 'android'])('the keyboard of %s', (os) => {
  test.each([
    ['a page', ({ page, el, field }) => page(el('div', 'h-190'), field())],
    [
      'overflow-y-auto',
      ({ el, field }) => el('div', 'h-screen overflow-y-auto', el('div', 'h-190'), field()),
    ],
    [
      'fixed bottom-0',
      ({ page, el, field }) => page(el('div', 'fixed inset-x-0 bottom-0', field())),
    ],
    [
      'fixed bottom-0 without a page',
      ({ el, field }) => el('div', '', el('div', 'fixed inset-x-0 bottom-0', field())),
    ],
  ])('leaves a field at the end of %s in sight, and then its room again', async (_, draw) => {
    const phone = await open(os);
    await phone.show(draw(phone));
    const before = phone.rect('field');
    expect(getBottom(before)).toBeGreaterThan(TOP_OF_KEYBOARD);
    await phone.tap('field');
    expect(getBottom(phone.rect('field'))).toBe(TOP_OF_KEYBOARD);
    await phone.run(() => phone.controls.focus(undefined));
    await phone.wait(400);
    expect(phone.rect('field')).toEqual(before);
  });

  test('lifts a sheet, whose first field has the focus as it opens', async () => {
    const phone = await open(os);
    await phone.show(phone.page(phone.dialog('mt-auto w-full', phone.field())));
    await phone.tap('opener');
    expect([phone.controls.getFocused().props.testID, getBottom(phone.rect('dialog'))]).toEqual([
      'field',
      TOP_OF_KEYBOARD,
    ]);
  });

  test('leaves the top of a long dialog on the screen, and scrolls to its field', async () => {
    const phone = await open(os);
    await phone.show(
      phone.page(phone.dialog('m-auto w-60', phone.el('div', 'h-180'), phone.field())),
    );
    await phone.tap('opener');
    expect(phone.rect('dialog')[1]).toBeGreaterThan(0);
    expect(getBottom(phone.rect('field'))).toBe(getBottom(phone.rect('dialog')));
    expect(getBottom(phone.rect('field'))).toBeLessThan(TOP_OF_KEYBOARD);
  });
});

test.each([
  [{ type: 'number', step: '0.01', inputMode: 'decimal' }, { keyboardType: 'decimal-pad' }],
  [{ type: 'number', step: 'any' }, { keyboardType: 'decimal-pad' }],
  [{ type: 'number' }, { keyboardType: 'number-pad' }],
  [{ type: 'email' }, { keyboardType: 'email-address', autoCapitalize: 'none' }],
  [{ type: 'tel' }, { keyboardType: 'phone-pad' }],
  [{ type: 'password' }, { secureTextEntry: true, autoCapitalize: 'none' }],
  [{ autoCapitalize: 'off' }, { autoCapitalize: 'none' }],
])('a field with %j has its keyboard', async (props, expected) => {
  const { show, field, get } = await open('android');
  await show(field(props));
  expect(get('field').props).toMatchObject(expected);
});

describe('a page', () => {
  test("paints the body's background, in either scheme", async () => {
    const { show, page, h, el, mount, setScheme } = await open();
    await show(page(h(() => el('p', 'h-4'))));
    const readColor = () =>
      hitTest(mount(), { x: 100, y: 800 }).find(({ props }) => props.backgroundColor).props
        .backgroundColor >>> 0;
    expect(readColor()).toBe(0xffff0000);
    await setScheme('dark');
    expect(readColor()).toBe(0xff0000ff);
  });

  test.each([
    ['alone', 0, 'auto', [0, 47, 390, 763], 0],
    ['below a header', 100, 'auto', [0, 100, 390, 710], 0],
    ['that covers the window', 0, 'cover', [0, 0, 390, 844], 47],
    ['that covers what a header leaves', 100, 'cover', [0, 100, 390, 744], 0],
  ])(
    '%s minds the safe area, which is what vh and fixed go by',
    async (_, header, viewportFit, expected, inset) => {
      const { show, h, el, rect, paints, global, strictwind, ReactNative } = await open();
      const content = el(
        'main',
        'h-screen pt-[env(safe-area-inset-top)]',
        { id: 'main' },
        el('p', '', { id: 'text' }, 'n'),
        el('div', 'fixed inset-0', { id: 'veil' }),
      );
      await show(
        h(
          global.safeArea.SafeAreaInsetsContext,
          { value: { top: 47, right: 0, bottom: 34, left: 0 } },
          h(ReactNative.View, { style: { height: header } }),
          h(strictwind.Page, { viewportFit }, content),
        ),
      );
      expect([rect('main'), rect('veil'), rect('text')[1]]).toEqual([
        expected,
        expected,
        expected[1] + inset,
      ]);
      expect(paints.filter(Boolean)).toHaveLength(1);
    },
  );

  test.each([
    ['is its child', ({ list }) => list(), 844],
    [
      'takes the rest of a column',
      ({ el, list }) => el('div', 'flex flex-1 flex-col', el('h1', 'h-11 shrink-0'), list()),
      800,
    ],
    [
      'stands in h-screen',
      ({ el, list }) => el('div', 'flex h-screen flex-col', el('h1', 'h-11 shrink-0'), list()),
      800,
    ],
  ])('leaves the scrolling to a list that %s', async (_, draw, height) => {
    const phone = await open('ios', { isQuiet: false });
    await phone.show(phone.page(draw(phone)));
    await phone.wait(500);
    const top = phone.rect('row0')[1];
    await phone.user.drag({ x: 100, y: 500 }, { x: 0, y: -40 });
    expect([phone.rect('list')[3], phone.rect('row0')[1] - top, !!phone.get('row499')]).toEqual([
      height,
      -40,
      false,
    ]);
    // On the web, a page has no height for `flex-1` to share out.
    expect(phone.messages.filter((one) => !one.includes('grows on native only'))).toEqual([]);
  });

  test('says that a list without an end draws all its rows', async () => {
    const { show, page, el, list, messages } = await open('ios', { isQuiet: false });
    await show(page(el('div', 'p-4', list())));
    expect(messages).toEqual([expect.stringMatching(/<Page> is a ScrollView.*h-screen/)]);
  });

  test('is asked for once content runs off the window', async () => {
    const { show, el, h, createSwitch, messages } = await open('ios', { isQuiet: false });
    const [content, set] = createSwitch(null);
    await show(el('main', 'min-h-screen', content));
    expect(messages).toEqual([]);
    await set(h(() => el('div', 'h-250')));
    expect(messages).toEqual([expect.stringMatching(/"min-h-screen" runs off the bottom.*<Page>/)]);
  });

  test("hands a path to the app's router, and gives a picture its address", async () => {
    const { show, h, el, tap, get, openedUrls, strictwind } = await open();
    const paths = [];
    const link = (id, href) => el('a', 'block h-10', { id, href }, 'n');
    const props = { onNavigate: (href) => paths.push(href), baseUrl: 'https://app.test/docs/' };
    await show(
      h(
        strictwind.Page,
        props,
        link('path', '/settings'),
        link('site', 'https://other.test/'),
        el('img', 'size-4', { id: 'logo', src: '/logo.png' }),
      ),
    );
    await tap('path');
    await tap('site');
    expect([paths, openedUrls, get('logo').props.source[0].uri]).toEqual([
      ['/settings'],
      ['https://other.test/'],
      'https://app.test/logo.png',
    ]);
  });

  test('is what a path and a picture without an address ask for', async () => {
    const { show, el, tap, messages } = await open('ios', { isQuiet: false });
    await show(
      el(
        'a',
        'block h-10',
        { id: 'it', href: '/settings' },
        el('img', 'size-4', { src: '/logo.png' }),
      ),
    );
    await tap('it');
    expect(messages).toEqual([
      expect.stringContaining('<Page baseUrl>'),
      expect.stringContaining('<Page onNavigate>'),
    ]);
  });
});

describe('the top layer', () => {
  const menu = ({ el, h, html, tw }, ...children) => [
    el('button', 'block size-10', { id: 'opener', popoverTarget: 'menu' }),
    h(
      html.div,
      {
        id: 'menu',
        'data-testid': 'menu',
        popover: 'auto',
        style: tw('min-h-20 w-40 [position-area:bottom_span-right]'),
      },
      ...children,
    ),
  ];

  test('has a modal dialog in a Modal, which keeps a screen reader inside', async () => {
    const phone = await open();
    await phone.show(
      phone.page(phone.dialog('m-auto', phone.el('button', 'size-10', { id: 'inside' }))),
    );
    await phone.tap('opener');
    const around = phone.listAncestors(phone.get('inside'));
    expect([
      around.some(isModal),
      around.some(({ props }) => props.accessibilityViewIsModal),
      around.some(({ props }) => props.accessible),
    ]).toEqual([true, true, false]);
  });

  test("gives Android's back button to a popover first, and then leaves it to the app", async () => {
    const phone = await open('android');
    let heard = 0;
    await phone.run(() =>
      phone.ReactNative.BackHandler.addEventListener('hardwareBackPress', () => ++heard > 0),
    );
    await phone.show(phone.page(...menu(phone)));
    await phone.tap('opener');
    await phone.user.back();
    expect([phone.get('menu'), heard]).toEqual([undefined, 0]);
    await phone.user.back();
    expect(heard).toBe(1);
  });

  test.each([true, false])(
    "lets a popover leave a FlatList's row, with a page: %s",
    async (hasPage) => {
      const phone = await open();
      const { el, list, page } = phone;
      let clicks = 0;
      const item = el('button', 'block h-20 w-full', { id: 'item', onClick: () => clicks++ });
      const rows = list({
        renderItem: ({ index }) =>
          el('div', 'h-12 overflow-hidden', ...(index === 2 ? menu(phone, item) : [])),
      });
      await phone.show(hasPage ? page(rows) : rows);
      await phone.tap('opener');
      await phone.tap('item');
      expect([phone.rect('menu'), clicks]).toEqual([[0, 136, 160, 80], 1]);
      await phone.user.press({ x: 300, y: 700 });
      expect(phone.get('menu')).toBeUndefined();
    },
  );

  test.each(['dialog', 'popover', 'fixed'])(
    "draws React Native's own views in a %s, with the contexts of their place",
    async (kind) => {
      const phone = await open();
      const { h, el, page, React, ReactNative, strictwind, tw } = phone;
      const Name = React.createContext('none');
      const Press = strictwind.styled(ReactNative.Pressable);
      function Own() {
        const [count, setCount] = React.useState(0);
        const text = h(ReactNative.Text, null, `${React.use(Name)} ${count}`);
        return h(
          Press,
          { testID: 'own', style: tw('h-10 w-20'), onPress: () => setCount(count + 1) },
          text,
        );
      }
      const draw = (name) => {
        const inside = [h(ReactNative.Switch, { testID: 'switch' }), h(Own)];
        const content = {
          dialog: () => [phone.dialog('m-auto', ...inside)],
          popover: () => menu(phone, ...inside),
          fixed: () => [
            el('button', 'size-4', { id: 'opener' }),
            el('div', 'fixed bottom-0', ...inside),
          ],
        };
        return page(h(Name, { value: name }, el('div', '', ...content[kind]())));
      };
      await phone.show(draw('a'));
      await phone.tap('opener');
      await phone.tap('own');
      await phone.show(draw('b'));
      const shown = listMounted(phone.mount()).map(({ props }) => props.testID);
      expect([readText(phone.get('own')), shown.filter((id) => /own|switch/.test(id))]).toEqual([
        'b 1',
        ['switch', 'own'],
      ]);
    },
  );

  test('moves a dialog and its backdrop in from their starting styles, and keeps them until they are out', async () => {
    const phone = await open();
    const own =
      'mt-auto h-40 w-full translate-y-full transition transition-discrete duration-200 ease-linear open:translate-y-0 starting:open:translate-y-full';
    const backdrop =
      'backdrop:opacity-0 backdrop:transition backdrop:duration-200 backdrop:ease-linear open:backdrop:opacity-100 starting:open:backdrop:opacity-0';
    await phone.show(phone.page(phone.dialog([own, backdrop])));
    function read() {
      const veil = listMounted(phone.mount()).find(
        ({ props }) => props.backgroundColor >>> 24 === 0x1a,
      );
      return [(844 - phone.rect('dialog')[1]) / 160, veil.props.opacity];
    }
    const near = (share) => [expect.closeTo(share, 0.5), expect.closeTo(share, 0.5)];
    for (const _ of range(2)) {
      await phone.run(() => phone.dialogRef.current.showModal());
      expect(read()).toEqual([0, 0]);
      await phone.wait(100);
      expect(read()).toEqual(near(0.5));
      await phone.wait(200);
      expect(read()).toEqual([1, 1]);
      await phone.user.back();
      await phone.wait(100);
      expect(read()).toEqual(near(0.5));
      await phone.wait(200);
      expect(phone.listViews().some(isModal)).toBe(false);
    }
  });
});

describe('a screen reader', () => {
  test('reaches the buttons inside elements that take clicks, and can press both kinds', async () => {
    const { show, el, get, run, dispatch, listAncestors } = await open('android');
    const clicks = [];
    const take = (id) => ({ id, onClick: () => clicks.push(id) });
    await show(
      el(
        'div',
        'p-1',
        take('veil'),
        el(
          'div',
          'p-1',
          take('panel'),
          el('button', 'size-4', take('button')),
          el('div', 'size-4', take('row')),
        ),
      ),
    );
    const isItem = ({ props }) => props.accessible;
    expect([
      isItem(get('button')),
      isItem(get('row')),
      listAncestors(get('button')).some(isItem),
    ]).toEqual([true, true, false]);
    await run(() => dispatch(get('button'), 'topClick'));
    expect(clicks).toEqual(['button', 'panel', 'veil']);
  });
});

test('the user is told why a form is not sent, until the field changes', async () => {
  const { show, page, el, field, tap, user, listViews, locate, rect } = await open();
  await show(
    page(
      el(
        'form',
        'p-4',
        { onSubmit() {} },
        field({ required: true }),
        el('button', 'size-10', { id: 'submit', type: 'submit' }),
      ),
    ),
  );
  const findAlert = () => listViews().find(({ props }) => props.role === 'alert');
  await tap('submit');
  expect(readText(findAlert())).toBe('Fill in this field.');
  expect(locate(findAlert()).y - getBottom(rect('field'))).toBeCloseTo(6);
  await user.type('a');
  expect(findAlert()).toBeUndefined();
});

test('a tap on a disabled option leaves the list open', async () => {
  const { show, el, tap, get } = await open();
  await show(
    el(
      'select',
      'h-10',
      { id: 'it' },
      el('option', null, { id: 'on' }, 'a'),
      el('option', null, { id: 'off', disabled: true }, 'b'),
    ),
  );
  await tap('it');
  await tap('off');
  expect(get('on')).toBeDefined();
  await tap('on');
  expect(get('on')).toBeUndefined();
});

test('a tap on a Pressable is no click of the element around it, and the other way round', async () => {
  const { show, el, h, tap, ReactNative } = await open();
  const heard = [];
  const press = (testID, ...children) =>
    h(
      ReactNative.Pressable,
      { testID, style: { padding: 20 }, onPress: () => heard.push(testID) },
      ...children,
    );
  await show(
    el(
      'div',
      '',
      { onClick: () => heard.push('around') },
      press('alone'),
      press(
        'outer',
        el('button', 'h-10 w-full', { id: 'button', onClick: () => heard.push('button') }),
      ),
    ),
  );
  await tap('alone');
  await tap('button');
  expect(heard).toEqual(['alone', 'button', 'around']);
});

test.each([
  [
    ({ el }) => el('div', 'p-1', { title: 'n' }, el('p', '', { title: 'm' })),
    /the prop "title" has no effect on native/,
  ],
  [({ el }) => el('div', 'p-1', { onDrop() {} }), /the prop "onDrop" has no effect on native/],
  [
    ({ h, el, strictwind, ReactNative, tw }) =>
      h(strictwind.styled(ReactNative.FlatList), {
        style: tw('h-40'),
        data: [1],
        keyExtractor: String,
        renderItem: () => el('p', 'odd:p-1'),
      }),
    /"odd:p-1" counts as an only child.*draws its siblings. Choose the class by the item's index/,
  ],
])('what a phone passes over is said once: %#', async (draw, message) => {
  const phone = await open('ios', { isQuiet: false });
  await phone.show(draw(phone));
  expect(phone.messages).toEqual([expect.stringMatching(message)]);
});
