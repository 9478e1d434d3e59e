/** Layout that reads a place from React Native's own refs. A character here is half an em wide. */
import { expect, test } from 'vitest';
import { useFabric } from '../support/fabric.js';

const open = useFabric([import.meta.filename]);

test('a menu with a field stays below its trigger, also when that grows', async () => {
  const { el, show, createSwitch, frame } = await open();
  const [trigger, set] = createSwitch(el('div', 'h-8'));
  const menu = el('div', 'absolute mt-1', { id: 'menu' }, el('input', 'w-20'));
  await show(el('div', 'relative border p-2', trigger, menu, el('div', 'h-4', { id: 'next' })));
  expect([frame('menu')[1], frame('next')[1]]).toEqual([45, 41]);
  await set(el('div', 'h-16'));
  expect([frame('menu')[1], frame('next')[1]]).toEqual([77, 73]);
});
