/** What is settled before React Native paints: no `onLayout` is sent here. */
import { expect, test } from 'vitest';
import { openMeasuringScreen } from '../support/measuring.js';
import { usePhone } from '../support/phone.js';

const phone = usePhone({ testFile: import.meta.filename });
const { el, h } = phone;
const Pass = ({ children }) => children;
const started = () => phone.app.host.animations;

/** React Native's refs measure at once in a layout effect. */
const measuring = { createNodeMock: () => ({ measure: (done) => done(0, 0, 600, 40) }) };

test('an element is measured that needs its size only once its components have drawn', async () => {
  const inside = el('div', '@md:opacity-50', { id: 'it' }, el('b', null, 'n'));
  await phone.show(el('div', 'has-[b]:@container', h(Pass, null, inside)), measuring);
  expect(phone.style().opacity).toBe(0.5);
});

test('sizes that chase each other come to rest, with a message', async () => {
  const screen = await openMeasuringScreen(phone.app);
  const { View } = phone.app.host;
  const chaser = el('div', 'h-[calc(100%-1rem)] bg-black');
  await screen.show(h(View, { style: { paddingBottom: 32 } }, chaser));
  await screen.sendLayouts();
  await screen.close();
  expect(phone.takeMessages()).toEqual([
    expect.stringMatching(/h-\[calc\(100%-1rem\)\].* does not settle.*Give that parent a size/),
  ]);
});

const button = (child) =>
  el(
    'button',
    'flex px-4 text-black transition-all has-[b]:px-3 has-[b]:text-white',
    { id: 'it' },
    'own',
    h(Pass, null, child),
  );

// CSS Transitions 1, section 3: an element that was not rendered has no style to start from.
test.each([
  ['with its screen', async () => {}],
  ['later', () => phone.update(el('div', 'block'))],
])('no transition starts from a guess, in an element that is mounted %s', async (_, before) => {
  await phone.show(null);
  await before();
  await phone.update(el('div', 'block', h(Pass, null, button(el('b', null, 'n')))));
  expect(started()).toEqual([]);
  expect(phone.host().props.style.paddingHorizontal).toBe(12);
  expect(phone.text('own').props.style.color).toBe('#ffffff');
});

test('a transition starts when a component draws something else after the first frame', async () => {
  await phone.show(button(el('b', null, 'n')));
  await phone.update(button(el('i', null, 'n')));
  expect(phone.host().props.style.paddingLeft).toEqual({ from: 12, to: 16 });
  expect(phone.text('own').props.style.color).toEqual({ from: '#ffffff', to: '#000000' });
});
