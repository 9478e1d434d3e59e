/** What libraries do to styles and to their children. The integration tests run the libraries themselves. */
import { describe, expect, test } from 'vitest';
import { usePhone } from '../support/phone.js';

const css = '@import "tw-animate-css";';
const started = (phone) => phone.app.host.animations;

describe.each([false, true])('in production: %s', (production) => {
  const phone = usePhone({ testFile: import.meta.filename, production });
  const { el, h } = phone;
  const flatten = (style) => phone.app.host.StyleSheet.flatten(style);

  test.each([
    ['spread', (a, b, own) => ({ ...a, ...b, ...own })],
    ['flattened', (a, b, own) => flatten([a, [false, b], own])],
    ['flattened and spread', (a, b, own) => ({ ...flatten([a, b]), ...own })],
    [
      'made with vars() and flattened',
      (a, b, own) => flatten([phone.tw(a, phone.vars({ '--gap': '2px' })), b, own]),
    ],
    ['nested', (a, b, own) => [[a], null, [[b, own]]]],
    ['spread as a list', (a, b, own) => ({ ...[a, b], ...own })],
  ])('results that are %s keep their classes', async (_, combine) => {
    const { styled, tw } = phone;
    const style = combine(tw('p-4 active:opacity-50'), tw('bg-white [--gap:2px] m-(--gap)'), {
      zIndex: 2,
      position: 'relative',
    });
    for (const Component of [phone.html.div, styled(phone.app.host.Pressable)]) {
      await phone.show(
        h(Component, {
          style,
          testID: Component === phone.html.div ? undefined : 'it',
          'data-testid': 'it',
        }),
      );
      await phone.send('it', 'onTouchStart');
      expect(phone.style()).toMatchObject({
        padding: 16,
        margin: 2,
        opacity: 0.5,
        backgroundColor: '#ffffff',
        zIndex: 2,
      });
    }
  });

  test("React Strict DOM's own elements get no mark", async () => {
    await phone.show(h(phone.rsd.html.div, { 'data-testid': 'it', style: phone.tw('p-4') }));
    expect(Object.keys(phone.host().props.style).sort()).toEqual([
      'boxSizing',
      'padding',
      'position',
    ]);
    await phone.show(el('div', phone.tw({ ...phone.tw('grid m-1') }, 'p-1'), { id: 'it' }));
    expect(phone.style()).toMatchObject({ margin: 4, padding: 4 });
  });
});

describe('in development', () => {
  const phone = usePhone({ testFile: import.meta.filename, css });
  const { el, h } = phone;
  const show = (Component, style, props = {}, options?) =>
    phone.show(h(phone.styled(Component, options), { style, testID: 'it', ...props }));
  /** Another library's wrapper around one of React Native's. */
  const wrap = (name, displayName) =>
    Object.assign((props) => h(phone.app.host[name], props), { displayName });

  test('a copy that has lost its classes is reported', async () => {
    await phone.show(el('div', phone.app.host.StyleSheet.flatten([{ ...phone.tw('p-1') }, {}])));
    expect(phone.takeMessages()).toEqual([expect.stringContaining('spread and then flattened')]);
  });

  test("Reanimated's style stays as it is beside a transition, and is reported on an element", async () => {
    const animated = { initial: { value: {} }, viewDescriptors: {} };
    await show(wrap('View'), [phone.tw('p-4 transition-colors'), animated]);
    expect(phone.host().props.style).toEqual([expect.objectContaining({ padding: 16 }), animated]);
    await phone.show(el('div', [phone.tw('p-4'), animated], { id: 'it' }));
    expect([phone.style().padding, phone.takeMessages()]).toEqual([
      16,
      [expect.stringContaining('styled(Animated.View)')],
    ]);
  });

  test.each([
    ['its name', 'AnimatedScrollView', {}, undefined],
    ['its props', 'Page', { contentContainerStyle: {} }, undefined],
    ['an option', 'Page', {}, { kind: 'scroller' }],
  ])('a scroll view is known by %s', async (_, name, props, options) => {
    await show(wrap('ScrollView', name), phone.tw('flex flex-col items-center'), props, options);
    expect(phone.host().children[0].props.style.alignItems).toBe('center');
  });

  test('what is given text is truncated as text', async () => {
    await show(wrap('Text', 'Link'), phone.tw('truncate'), { children: 'n' });
    expect(phone.host().props.numberOfLines).toBe(1);
  });

  test.each([
    ['Pressable', 'disabled:opacity-50', { disabled: true }],
    ['TextInput', 'read-only:opacity-50', { editable: false }],
    ['TextInput', 'read-only:opacity-50', { readOnly: true }],
    ['TextInput', 'placeholder-shown:opacity-50', { placeholder: 'n' }],
  ])('on %s, %s follows %j', async (name, classes, props) => {
    await show(phone.app.host[name], phone.tw(classes));
    expect(phone.style().opacity).toBeUndefined();
    await show(phone.app.host[name], phone.tw(classes), props);
    expect(phone.style().opacity).toBe(0.5);
  });

  test('a style function is as its result', async () => {
    await show(phone.app.host.Pressable, () => phone.tw('text-white active:opacity-50'), {
      children: el('p', null, 'n'),
    });
    await phone.send('it', 'onTouchStart');
    expect([
      phone.host().props.style({ pressed: true }).opacity,
      phone.textStyle('n').color,
    ]).toEqual([0.5, '#ffffff']);
  });

  test('an icon starts to spin after it has mounted', async () => {
    const Counted = phone.createCounted((props) => h('View', props));
    const Icon = phone.styled(Counted);
    await phone.show(h(Icon, { testID: 'it', style: phone.tw('size-4') }));
    await phone.update(h(Icon, { testID: 'it', style: phone.tw('size-4 animate-spin') }));
    started(phone).at(-1).value.setValue(0.5);
    expect([phone.style().transform, Counted.mounts]).toEqual([[{ rotate: '180deg' }], 1]);
  });

  test('tw-animate-css plays, and says when it has ended', async () => {
    const ends = [];
    const onAnimationEnd = ({ animationName }) => ends.push(animationName);
    await phone.show(
      el('div', 'animate-in fade-in slide-in-from-bottom-4 fill-mode-both', {
        id: 'it',
        onAnimationEnd,
      }),
    );
    const [{ value, duration }] = started(phone);
    value.setValue(0);
    expect([duration, phone.style().opacity, ends]).toEqual([150, 0, ['enter']]);
    expect(phone.style().transform).toContainEqual({ translateY: 16 });
    expect(phone.takeMessages()).toEqual([]);
  });

  test('paused stops an animation, which then goes on from there', async () => {
    await phone.show(el('div', 'animate-spin', { id: 'it' }));
    started(phone)[0].value.setValue(0.25);
    await phone.update(el('div', 'animate-spin paused', { id: 'it' }));
    expect([started(phone)[0].isStopped, phone.style().transform]).toEqual([
      true,
      [{ rotate: '90deg' }],
    ]);
    await phone.update(el('div', 'animate-spin', { id: 'it' }));
    expect(started(phone).slice(1)).toMatchObject([
      { duration: 750 },
      { duration: 1000, iterations: -1 },
    ]);
  });

  test("an element takes a router's onPress in place of its link, also without an event", async () => {
    const calls = [];
    await phone.show(
      el(
        'a',
        'underline',
        {
          id: 'it',
          href: '/next',
          onClick: () => calls.push('click'),
          onPress: () => calls.push('press'),
        },
        'n',
      ),
    );
    await phone.act(() => phone.host().props.onPress());
    expect([calls, phone.app.host.openedUrls, phone.takeMessages()]).toEqual([
      ['click', 'press'],
      [],
      [],
    ]);
  });

  test("a field's events have its name, and its ref reads and sets its text", async () => {
    const [ref, events] = [{ current: null }, []];
    const note = ({ type, target }) => events.push([type, target.name, target.value]);
    await phone.show(
      el('input', 'p-1', { id: 'it', name: 'city', ref, onChange: note, onBlur: note }),
      { createNodeMock: () => ({}) },
    );
    await phone.act(() => phone.host().props.onChangeText('Oslo'));
    await phone.send('it', 'onBlur');
    expect([events, ref.current.value]).toEqual([
      [
        ['change', 'city', 'Oslo'],
        ['blur', 'city', 'Oslo'],
      ],
      'Oslo',
    ]);
    await phone.act(() => (ref.current.value = 'Rome'));
    expect(phone.host().props.value).toBe('Rome');
  });

  test.each([
    [
      { autoFocus: true, value: 5 },
      { autoFocus: true, value: '5' },
    ],
    [{ disabled: true, readOnly: false }, { editable: false }],
    [{ type: 'hidden' }, { style: expect.objectContaining({ display: 'none' }) }],
  ])('a field with %j', async (props, handed) => {
    await phone.show(el('input', 'p-1', { id: 'it', ...props }));
    expect(phone.host().props).toMatchObject(handed);
  });
});
