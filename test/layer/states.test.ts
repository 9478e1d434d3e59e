/** Variants that depend on a finger, a prop or another element, through the element layer. */
import { describe, expect, test } from 'vitest';
import { usePhone } from '../support/phone.js';

const phone = usePhone({ testFile: import.meta.filename });
const { el, h } = phone;

/** Each variant under test sets this, and nothing else does. */
const holds = (id = 'it') => phone.style(id).opacity === 0.5;

describe('a press', () => {
  test.each(['div', 'span', 'button', 'img', 'input'])(
    'on html.%s shows until the finger lifts',
    async (tag) => {
      await phone.show(el(tag, 'active:opacity-50', { id: 'it' }));
      expect(holds()).toBe(false);
      await phone.send('it', 'onTouchStart');
      expect(holds()).toBe(true);
      await phone.send('it', 'onTouchEnd');
      expect(holds()).toBe(false);
    },
  );

  test.each([
    ['onTouchCancel', undefined, false],
    ['onTouchMove', { pageX: 0, pageY: 30 }, false],
    ['onTouchMove', { pageX: 2, pageY: 2 }, true],
  ])('after %s to %j is %s', async (name, nativeEvent, isPressed) => {
    await phone.show(el('div', 'active:opacity-50', { id: 'it' }));
    await phone.send('it', 'onTouchStart');
    await phone.send('it', name, nativeEvent);
    expect(holds()).toBe(isPressed);
  });

  test("keeps the app's own handler, and passes over a disabled button", async () => {
    let touches = 0;
    await phone.show(
      el('button', 'active:opacity-50', {
        id: 'it',
        disabled: true,
        onTouchStart: () => touches++,
      }),
    );
    await phone.send('it', 'onTouchStart');
    expect([touches, holds()]).toEqual([1, false]);
  });

  test("is reported on React Strict DOM's own elements", async () => {
    await phone.show(h(phone.rsd.html.div, { style: phone.tw('active:opacity-50') }));
    expect(phone.takeMessages()).toEqual([
      expect.stringMatching(
        /"active:opacity-50" has no effect on native without the element layer: .*pointer events/,
      ),
    ]);
  });
});

test('focus belongs to the field, and focus-within to all around it', async () => {
  const field = el('input', 'focus:opacity-50', { id: 'field' });
  await phone.show(
    el(
      'div',
      'focus-within:opacity-50',
      { id: 'within' },
      el('div', 'focus:opacity-50', { id: 'around' }, field),
    ),
  );
  await phone.send('field', 'onFocus');
  expect(['field', 'around', 'within'].map(holds)).toEqual([true, false, true]);
  await phone.send('field', 'onBlur');
  expect(['field', 'around', 'within'].map(holds)).toEqual([false, false, false]);
});

test('a pointer hovers, and a finger does not', async () => {
  await phone.show(el('div', 'hover:opacity-50', { id: 'it' }));
  await phone.send('it', 'onPointerEnter', { pointerType: 'touch' });
  expect(holds()).toBe(false);
  await phone.send('it', 'onPointerEnter', { pointerType: 'mouse' });
  expect(holds()).toBe(true);
});

test('a state may change what the parent lays out', async () => {
  await phone.show(
    el(
      'div',
      'p-1',
      el('input', 'sr-only focus:not-sr-only', { id: 'field' }),
      el('div', 'h-4', { id: 'it' }),
    ),
  );
  expect((await phone.measure()).it[1]).toBe(4);
  await phone.send('field', 'onFocus');
  expect((await phone.measure()).it[1]).toBe(28);
});

test.each([
  ['disabled:opacity-50', 'button', { disabled: true }, {}],
  ['enabled:opacity-50', 'input', {}, { disabled: true }],
  ['not-disabled:opacity-50', 'input', {}, { disabled: true }],
  ['aria-expanded:opacity-50', 'div', { 'aria-expanded': true }, { 'aria-expanded': false }],
  ['data-open:opacity-50', 'div', { 'data-open': '' }, { 'data-open': undefined }],
  ['data-[side^=to]:opacity-50', 'div', { 'data-side': 'top' }, { 'data-side': 'left' }],
  ['required:opacity-50', 'input', { required: true }, {}],
  ['read-only:opacity-50', 'textarea', { readOnly: true }, {}],
  [
    'placeholder-shown:opacity-50',
    'input',
    { placeholder: 'n', value: '' },
    { placeholder: 'n', value: 'a' },
  ],
  ['empty:opacity-50', 'div', { children: [null, false] }, { children: 0 }],
  ['rtl:opacity-50', 'div', { dir: 'rtl' }, { dir: 'ltr' }],
  ['ltr:opacity-50', 'div', {}, { dir: 'rtl' }],
])('%s follows the props of html.%s', async (classes, tag, on, off) => {
  await phone.show(el(tag, classes, { id: 'it', ...on }));
  expect(holds()).toBe(true);
  await phone.update(el(tag, classes, { id: 'it', ...off }));
  expect(holds()).toBe(false);
});

test('placeholder-shown: follows what is typed into a field without a value', async () => {
  await phone.show(el('input', 'placeholder-shown:opacity-50', { id: 'it', placeholder: 'n' }));
  await phone.send('it', 'onChange', { text: 'a' });
  expect(holds()).toBe(false);
  await phone.send('it', 'onChange', { text: '' });
  expect(holds()).toBe(true);
});

describe('among children that are components', () => {
  const Row = ({ id, classes }) => el('div', classes, { id });

  test.each([
    ['', 'first:opacity-50', 'a'],
    ['', 'last:opacity-50', 'd'],
    ['', 'only:opacity-50', ''],
    ['', 'even:opacity-50', 'bd'],
    ['', 'nth-[3n+1]:opacity-50', 'ad'],
    ['', 'nth-last-2:opacity-50', 'c'],
    ['', 'not-first:opacity-50', 'bcd'],
    ['*:odd:opacity-50', '', 'ac'],
  ])('%s %s holds for "%s"', async (parent, classes, expected) => {
    await phone.show(
      el(
        'div',
        parent,
        [...'abcd'].map((id) => h(Row, { id, key: id, classes })),
      ),
    );
    expect([...'abcd'].filter(holds).join('')).toBe(expected);
  });

  test('a divider moves when a row is added after a memoised one', async () => {
    const Memoised = phone.React.memo(Row);
    const list = (ids) =>
      el(
        'div',
        'divide-y',
        [...ids].map((id) => h(Memoised, { id, key: id, classes: '' })),
      );
    await phone.show(list('a'));
    expect(phone.style('a').borderBottomWidth).toBeUndefined();
    await phone.update(list('ab'));
    expect(['a', 'b'].map((id) => phone.style(id).borderBottomWidth)).toEqual([1, undefined]);
  });
});

describe('relations', () => {
  /** Puts an element behind a component that does not render again by itself. */
  const hide = (element) => h(phone.React.memo(() => element));

  test.each([
    ['written inside', (element) => element],
    ['inside a component', (element) => hide(el('div', 'p-1', hide(element)))],
    ['inside a view', (element) => h(phone.app.host.ScrollView, null, element)],
  ])("a group's press and props reach an element %s", async (_, wrap) => {
    const inside = wrap(
      el(
        'div',
        'group',
        el('b', 'group-active/card:opacity-50', { id: 'named' }),
        el('b', 'group-active:opacity-50', { id: 'plain' }),
        el('b', 'in-data-on:opacity-50', { id: 'in' }),
      ),
    );
    const card = (props) => el('div', 'group/card', { id: 'card', ...props }, inside);
    await phone.show(card());
    await phone.send('card', 'onTouchStart');
    expect(['named', 'plain', 'in'].map(holds)).toEqual([true, false, false]);
    await phone.send('card', 'onTouchEnd');
    await phone.update(card({ 'data-on': true }));
    expect(['named', 'plain', 'in'].map(holds)).toEqual([false, false, true]);
  });

  test.each([
    ['elements', (element) => element],
    ['components', hide],
  ])('a peer reaches the %s after it', async (_, wrap) => {
    const label = (id) => wrap(el('p', 'peer-focus:opacity-50', { id }));
    await phone.show(
      el('div', 'p-1', label('before'), wrap(el('input', 'peer', { id: 'field' })), label('after')),
    );
    await phone.send('field', 'onFocus');
    expect(['before', 'after'].map(holds)).toEqual([false, true]);
    await phone.send('field', 'onBlur');
    expect(holds('after')).toBe(false);
  });

  test('a change renders only what depends on it', async () => {
    const rendered = [];
    const watch = (id, element) =>
      h(phone.React.Profiler, { id, onRender: () => rendered.push(id) }, element);
    const Item = ({ id, classes }) =>
      watch(id, el('div', 'p-1', hide(el('p', classes, { id }, 'n'))));
    const row = (id) =>
      el(
        'div',
        'group',
        { id, key: id },
        h(Item, { id: `${id} dependent`, classes: 'group-active:opacity-50' }),
        h(Item, { id: `${id} other`, classes: 'p-2' }),
        el('p', 'p-2', { id: `${id} plain` }),
      );
    await phone.show(el('div', 'p-1', ['a', 'b'].map(row)));
    const untouched = () => ['a plain', 'b', 'b plain'].map((id) => phone.host(id).props);
    const before = untouched();
    rendered.length = 0;
    await phone.send('a', 'onTouchStart');
    expect(rendered).toEqual(['a dependent']);
    untouched().forEach((props, index) => expect(props).toBe(before[index]));
  });

  test('a container answers for what is inside a component', async () => {
    await phone.show(el('div', '@container p-4', hide(el('p', '@sm:opacity-50', { id: 'it' }))));
    // The limit is 384, of the content box.
    for (const [width, expected] of [
      [415, false],
      [416, true],
      [390, false],
    ]) {
      await phone.setDevice({ width });
      await phone.measure();
      expect(holds()).toBe(expected);
    }
  });
});

test('an element without a variant listens for nothing', async () => {
  await phone.show(el('main', '', el('div', 'flex p-4', { id: 'it' }, el('p', 'text-sm', 'n'))));
  expect(phone.host().type).toBe('View');
  expect(Object.keys(phone.host().props).sort()).toEqual(['children', 'ref', 'style', 'testID']);
});
