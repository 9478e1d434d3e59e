/** What controls show and tell on native: their variants, their names and roles, and links. */
import { describe, expect, test } from 'vitest';
import { findOption, usePhone } from '../support/phone.js';

const phone = usePhone({ testFile: import.meta.filename });
const { el, h } = phone;

describe('variants', () => {
  test('the usual switch follows its sr-only checkbox', async () => {
    await phone.show(
      el(
        'label',
        'relative flex has-checked:opacity-50',
        { id: 'label' },
        el('input', 'peer sr-only', { id: 'box', type: 'checkbox', role: 'switch' }),
        el('span', 'size-4 peer-checked:ml-4', { id: 'it' }),
        'Dark',
      ),
    );
    await phone.touch('it');
    expect([phone.style().marginLeft, phone.style('label').opacity]).toEqual([16, 0.5]);
    expect(phone.host('box').props).toMatchObject({
      role: 'switch',
      accessibilityLabel: 'Dark',
      accessibilityState: { checked: true },
    });
    expect(phone.host('label').props.accessible).toBe(false);
  });

  test('accent-*, appearance-none, checked: and indeterminate:', async () => {
    const ref = { current: null };
    const scene = (classes) =>
      el('input', `checked:opacity-25 indeterminate:opacity-50 ${classes}`, {
        id: 'it',
        type: 'checkbox',
        defaultChecked: true,
        ref,
      });
    await phone.show(scene('accent-[#123456]'), { createNodeMock: () => ({}) });
    expect([phone.style().opacity, phone.host().children[0].props.style.backgroundColor]).toEqual([
      0.25,
      '#123456',
    ]);
    await phone.act(() => (ref.current.indeterminate = true));
    expect([phone.style().opacity, phone.host().props.accessibilityState.checked]).toEqual([
      0.5,
      'mixed',
    ]);
    await phone.update(scene('size-4 appearance-none border'));
    expect([phone.host().children, phone.style().borderWidth]).toEqual([[], 1]);
  });

  test('open: and group-open: follow a finger, and then a new prop', async () => {
    const toggles = [];
    const onToggle = ({ target }) => toggles.push(target.open);
    const Counted = phone.createCounted();
    const scene = (open) =>
      el(
        'details',
        'group open:p-1',
        { id: 'it', open, onToggle },
        el('summary', 'group-open:m-1', { id: 'title' }, 'n'),
        h(Counted),
      );
    const read = () => [
      phone.style().padding,
      phone.style('title').margin,
      phone.host('title').props.accessibilityState.expanded,
    ];
    await phone.show(scene(false));
    await phone.touch('title');
    expect(read()).toEqual([4, 4, true]);
    await phone.update(scene(true));
    await phone.update(scene(false));
    expect([read(), toggles, Counted.mounts]).toEqual([[undefined, undefined, false], [true], 1]);
  });

  test('disabled: follows a fieldset through a component, and the field stops taking text', async () => {
    const Field = phone.React.memo(() => el('input', 'disabled:opacity-50', { id: 'it' }));
    await phone.show(el('fieldset', 'p-1', h(Field)));
    await phone.update(el('fieldset', 'p-1', { disabled: true }, h(Field)));
    expect([phone.style().opacity, phone.host().props.editable]).toEqual([0.5, false]);
  });
});

test('a label names its field, and focuses it', async () => {
  let focused = 0;
  const scene = (text) =>
    el(
      'div',
      'p-1',
      el('label', 'block', { id: 'label', for: 'mail' }, text),
      h(phone.html.input, { id: 'mail', 'data-testid': 'it' }),
    );
  await phone.show(scene('Email'), { createNodeMock: () => ({ focus: () => focused++ }) });
  await phone.update(scene('Address'));
  await phone.touch('label');
  expect([phone.host().props.accessibilityLabel, focused]).toEqual(['Address', 1]);
});

test('a select shows its options only while it is open, and a touch beside them closes it', async () => {
  await phone.show(
    el(
      'select',
      'p-1',
      { id: 'it', defaultValue: 'Two' },
      el('option', null, 'One'),
      el('option', null, 'Two'),
    ),
  );
  const shows = (text) => JSON.stringify(phone.renderer.toJSON()).includes(`["${text}"]`);
  expect([shows('One'), shows('Two'), phone.host().props.role]).toEqual([false, true, 'combobox']);
  await phone.touch('it');
  expect(findOption(phone, 'Two').props.accessibilityState.selected).toBe(true);
  await phone.touch(phone.renderer.root.findByType('ScrollView').parent);
  expect(shows('One')).toBe(false);
});

test('a screen reader hears a range and a progress, and steps the range', async () => {
  await phone.show(
    el(
      'div',
      'p-1',
      el('input', null, { id: 'it', type: 'range', defaultValue: 5, step: 5 }),
      el('progress', null, { id: 'bar', value: 0.25 }),
    ),
  );
  await phone.send('it', 'onAccessibilityAction', { actionName: 'increment' });
  expect(phone.host().props).toMatchObject({
    accessible: true,
    role: 'slider',
    accessibilityValue: { min: 0, max: 100, now: 10 },
  });
  expect(phone.host('bar').props).toMatchObject({
    role: 'progressbar',
    accessibilityValue: { max: 100, now: 25 },
  });
});

test('a link opens, unless its handler prevents that', async () => {
  const link = (id, onClick) =>
    el('a', 'block', { id, href: `https://example.com/${id}`, onClick }, el('p', null, 'n'));
  await phone.show(
    el(
      'div',
      'p-1',
      link('a'),
      link('b', (event) => event.preventDefault()),
      link('c', () => {}),
    ),
  );
  for (const id of ['a', 'b', 'c']) await phone.touch(id);
  expect(phone.app.host.openedUrls).toEqual(['https://example.com/a', 'https://example.com/c']);
});

test.each([
  ['input', { type: 'file' }, 'expo-document-picker'],
  ['input', { type: 'date' }, 'datetimepicker'],
  ['input', { type: 'color' }, 'color-picker'],
  ['video', {}, 'expo-video'],
  ['iframe', {}, 'react-native-webview'],
])('%s %j names a library, once', async (tag, props, library) => {
  await phone.show(el('div', 'p-1', el(tag, null, props), el(tag, 'm-1', props)));
  expect(phone.takeMessages()).toEqual([expect.stringContaining(library)]);
});
