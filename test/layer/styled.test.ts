/** styled(), useStyle() and the colour scheme, on native. */
import { describe, expect, test } from 'vitest';
import { usePhone } from '../support/phone.js';

const phone = usePhone({
  testFile: import.meta.filename,
  css: `@theme { --color-brand: #0000ff } [data-theme=ocean] { --color-brand: #00aaaa }`,
  kit: `export { setColorScheme, useColorScheme, useStyle } from 'strictwind/react';`,
});
const { el, h } = phone;

const Icon = (props) => h('Icon', { testID: 'it', ...props });
const Box = (props) => h('View', { testID: 'it', ...props });
const show = (Component, classes, props = {}, options?) =>
  phone.show(
    h(phone.styled(Component, options), { style: phone.tw(classes), testID: 'it', ...props }),
  );

describe('styled()', () => {
  test.each([
    ['p-4 scale-95', { padding: 16, transform: [{ scaleX: 0.95 }, { scaleY: 0.95 }] }],
    ['flex gap-2 p-0', { flexDirection: 'row', rowGap: 8, columnGap: 8, padding: 0 }],
    ['text-base font-bold', { fontSize: 16, lineHeight: 24, fontWeight: '700' }],
    ['border border-brand', { borderWidth: 1, borderColor: '#0000ff' }],
  ])('gives "%s" as a finished style, and no more', async (classes, style) => {
    await show(Box, classes);
    expect(phone.host().props.style).toEqual({ color: '#000000', ...style });
    expect(phone.takeMessages()).toEqual([]);
  });

  test('follows the scheme, the window, vars(), a group and the colour of text', async () => {
    const { styled, tw, vars } = phone;
    const Styled = styled(Box);
    const inside = h(Styled, { style: tw('bg-brand p-1 md:p-2 dark:m-1 group-active:opacity-50') });
    await phone.show(
      el(
        'div',
        tw('group text-white', vars({ '--color-brand': '#ff0000' })),
        { id: 'group' },
        inside,
      ),
    );
    expect(phone.style()).toEqual({ backgroundColor: '#ff0000', padding: 4, color: '#ffffff' });
    await phone.setDevice({ width: 800, scheme: 'dark' });
    await phone.send('group', 'onTouchStart');
    expect(phone.style()).toMatchObject({ padding: 8, margin: 4, opacity: 0.5 });
  });

  test("inherits from React Strict DOM's own elements too", async () => {
    const { rsd, styled, tw } = phone;
    const Styled = styled(Icon, { props: { color: 'color' } });
    await phone.show(h(rsd.html.div, { style: tw('text-white') }, h(Styled)));
    expect(phone.host().props.color).toBe('#ffffff');
  });

  test('has states and props of its own, and is a group and a parent to what it holds', async () => {
    const children = el('p', 'group-active:underline', 'Text');
    await show(Box, 'group text-white active:p-2 data-open:m-1', { children, 'data-open': '' });
    await phone.send('it', 'onTouchStart');
    expect(phone.style()).toMatchObject({ padding: 8, margin: 4 });
    expect(phone.textStyle('Text')).toMatchObject({
      color: '#ffffff',
      textDecorationLine: 'underline',
    });
  });

  test('hands values to props, unless they are given', async () => {
    const props = {
      color: 'color',
      size: 'width',
      fill: 'fill',
      stroke: 'stroke',
      strokeWidth: 'strokeWidth',
      contentFit: 'objectFit',
    };
    await show(
      Icon,
      'size-5 text-brand fill-current stroke-white stroke-2 object-none',
      {},
      { props },
    );
    expect(phone.host().props).toMatchObject({
      color: '#0000ff',
      size: 20,
      fill: '#0000ff',
      stroke: '#ffffff',
      strokeWidth: 2,
      contentFit: 'none',
    });
    await show(Icon, 'size-5', { size: 9, color: 'red' }, { props });
    expect(phone.host().props).toMatchObject({ size: 9, color: 'red', style: { width: 20 } });
    expect(phone.style()).not.toHaveProperty('color');
    expect(phone.takeMessages()).toEqual([]);
  });

  test("a scroll view's content may outgrow it, and takes the layout of its children", async () => {
    const contentContainerStyle = phone.tw('flex flex-1 flex-col p-4');
    const children = el('div', 'h-400', { id: 'long' });
    await phone.show(
      el(
        'div',
        'h-40',
        h(
          phone.styled(phone.app.host.ScrollView),
          { style: phone.tw('flex flex-col items-center'), contentContainerStyle, testID: 'it' },
          children,
        ),
      ),
    );
    const content = phone.host().find(({ type }) => type === 'View').props.style;
    expect(content).toEqual({
      flexGrow: 1,
      flexDirection: 'column',
      alignItems: 'center',
      padding: 16,
    });
    const { it, long } = await phone.measure();
    expect([it[3], long[3]]).toEqual([160, 1600]);
  });

  test('keeps refs, statics, other styles and style functions', async () => {
    const { styled, tw } = phone;
    const Styled = styled(Object.assign((props) => h(Box, props), { Item: Icon }));
    const [ref, other] = [{ current: null }, { opacity: 0.5 }];
    await phone.show(
      h(Styled, { ref, style: [tw('p-1'), other], barStyle: (size) => tw(size && 'm-1') }),
    );
    const { props } = phone.host();
    expect([Styled.Item, props.ref, props.style[1]]).toEqual([Icon, ref, other]);
    expect(props.barStyle(1)).toEqual({ margin: 4 });
  });

  test('says what only an html element can do', async () => {
    await show(Box, 'grid space-y-2');
    expect(phone.takeMessages()).toEqual([
      expect.stringContaining('a grid'),
      expect.stringContaining('"space-*"'),
    ]);
  });

  test('is named where a component of React Native gets a result without it', async () => {
    await phone.show(el('div', 'block', h('View', { style: phone.tw('p-7') })));
    expect(phone.takeMessages()).toEqual([expect.stringMatching(/tw\("p-7"\).*styled\(\)/)]);
  });
});

test('useStyle() gives what the style sets, live', async () => {
  const seen = [];
  function Header() {
    seen.push(phone.useStyle(phone.tw('text-brand dark:text-white')));
    return null;
  }
  await phone.show(h(Header));
  await phone.update(h(Header));
  await phone.update(el('div', null, { 'data-theme': 'ocean' }, h(Header)));
  await phone.setDevice({ scheme: 'dark' });
  expect(seen[0]).toBe(seen[1]);
  expect([...new Set(seen)]).toEqual([
    { color: '#0000ff' },
    { color: '#00aaaa' },
    { color: '#ffffff' },
  ]);
});

test('setColorScheme() beats the system until it is handed back', async () => {
  const Scheme = () => el('p', 'dark:p-1', { id: 'it' }, phone.useColorScheme());
  const read = () => [phone.host().children[0], phone.style().padding];
  await phone.show(h(Scheme));
  await phone.act(() => phone.setColorScheme('dark'));
  expect(read()).toEqual(['dark', 4]);
  await phone.act(() => phone.setColorScheme('system'));
  expect(read()).toEqual(['light', undefined]);
  expect(() => phone.setColorScheme('auto')).toThrow(
    'takes "light", "dark" or "system", and got "auto"',
  );
});
