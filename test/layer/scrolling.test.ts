/** CSS Overflow 3, section 2.2. On a phone, a view scrolls as far as the view around its content reaches. */
import { expect, test } from 'vitest';
import { usePhone } from '../support/phone.js';

const phone = usePhone({ testFile: import.meta.filename });
const { el } = phone;

/** The width of the view around the content, and the width that this leaves for layout. */
function readContent() {
  const { width, paddingRight = 0 } = phone.host().children[0].props.style;
  return [width, width - paddingRight];
}

const card = () => el('div', 'h-8 w-64 shrink-0');

test.each([
  { classes: 'flex gap-2', reach: 256 + 8 + 256 },
  { classes: 'flex min-w-96 gap-2', reach: 256 + 8 + 256 },
  { classes: 'flex min-w-150 gap-2', reach: 600 },
  { classes: 'flex min-w-96 gap-2 overflow-hidden', reach: 384 },
])('all of a block with "$classes" can be scrolled to', async ({ classes, reach }) => {
  const block = el('div', classes, card(), card());
  await phone.show(el('div', 'overflow-x-auto', { id: 'it' }, block));
  await phone.send('it', 'onLayout', { layout: { x: 0, y: 0, width: 300, height: 32 } });
  expect(readContent()).toEqual([reach, 300]);
});

test('all columns of a grid can be scrolled to', async () => {
  const cells = [1, 2, 3].map(() => el('div', 'h-8'));
  const grid = el('div', 'grid auto-cols-[160px] grid-flow-col gap-2', ...cells);
  await phone.show(el('div', 'overflow-x-auto', { id: 'it' }, grid));
  await phone.send('it', 'onLayout', { layout: { x: 0, y: 0, width: 300, height: 32 } });
  expect(readContent()).toEqual([3 * 160 + 2 * 8, 300]);
});

test.each(['auto-cols-[160px] grid-flow-col', 'grid-cols-[repeat(3,minmax(160px,1fr))]'])(
  'a grid with "%s" scrolls to its last column and its padding',
  async (classes) => {
    const cells = [1, 2, 3].map(() => el('div', 'h-8'));
    await phone.show(
      el('div', `grid gap-2 overflow-x-auto px-4 ${classes}`, { id: 'it' }, ...cells),
    );
    await phone.send('it', 'onLayout', { layout: { x: 0, y: 0, width: 300, height: 32 } });
    expect(phone.host().children[0].props.style.width).toBe(3 * 160 + 2 * 8 + 2 * 16);
  },
);

test('text that is cut off gives nothing to scroll to', async () => {
  const block = el('div', 'block', el('p', 'truncate', 'n'.repeat(80)));
  await phone.show(el('div', 'overflow-x-auto', { id: 'it' }, block));
  expect(phone.host().children[0].props.style.width).toBe('100%');
});

test('a label can be scrolled to, once the view turns out to be narrower than it', async () => {
  const block = el('p', 'whitespace-nowrap', 'nnnn nnnn');
  await phone.show(el('div', 'overflow-x-auto', { id: 'it' }, block));
  await phone.send('it', 'onLayout', { layout: { x: 0, y: 0, width: 40, height: 24 } });
  // Nothing measures glyphs here, so each is taken to be 0.6em.
  expect(readContent()).toEqual([expect.closeTo(9 * 9.6, 0), 40]);
});

const Wide = () => el('div', 'h-8 w-200');
const listDirections = () =>
  phone.renderer.root
    .findAllByType('ScrollView')
    .map(({ props }) => (props.horizontal ? 'x' : 'y'));

test('what a component draws in "overflow-auto" can be scrolled to', async () => {
  await phone.show(el('div', 'overflow-auto', phone.h(Wide)));
  expect(listDirections()).toEqual(['y', 'x']);
  expect(phone.renderer.root.findAllByType('ScrollView')[1].children[0].props.style.width).toBe(
    800,
  );
  expect(phone.takeMessages()).toEqual([]);
});

test('it scrolls sideways only while something is too wide, and mounts nothing anew for that', async () => {
  const Child = phone.createCounted(({ isWide }) => el('div', isWide ? 'h-8 w-200' : 'h-8'));
  const draw = (isWide) => el('div', 'overflow-auto', phone.h(Child, { isWide }));
  const isEnabled = () => phone.renderer.root.findAllByType('ScrollView')[1].props.scrollEnabled;
  await phone.show(draw(false));
  expect(isEnabled()).toBe(false);
  await phone.update(draw(true));
  expect([isEnabled(), Child.mounts]).toEqual([true, 1]);
});

test.each(['h-40 overflow-auto', 'overflow-y-auto'])(
  '"%s" says so where it cuts off what is too wide',
  async (classes) => {
    await phone.show(el('div', classes, phone.h(Wide)));
    expect(listDirections()).toEqual(['y']);
    expect(phone.takeMessages()).toEqual([expect.stringContaining('scrolls only down on native')]);
  },
);

test.each([
  ['h-40 overflow-x-hidden overflow-y-auto', () => phone.h(Wide)],
  ['h-40 overflow-y-auto', () => el('div', 'overflow-x-auto', phone.h(Wide))],
  ['h-40 overflow-y-auto', () => el('p', '', 'nnnn '.repeat(80))],
])(
  '"%s" has nothing to say where a browser cannot scroll sideways either',
  async (classes, draw) => {
    await phone.show(el('div', classes, draw()));
    expect(phone.takeMessages()).toEqual([]);
  },
);
