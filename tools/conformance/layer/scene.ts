/** A class string on an element, with the surroundings that its variants ask about. */
import type { Scenario } from '../scenario.js';
import type { Attributes, TreeElement } from '../trees/tree.js';
import { createFixture } from '../web/fixture.js';

/** Each scene is clipped to this height, so that many fit on one page without touching. */
const FRAME = 'h-[760px] translate-x-0 overflow-hidden';

/** A box of at most 40px, such as a dot, a rule or an icon. It gets content that has room in it. */
const SMALL = /(^|[ :])(size|[wh])-(px|\[\d(px)?\]|(\d|10)(\.\d+)?)!?( |$)/;

/** The elements that are in a scenario's states. */
export const STATEFUL = ['group', 'peer', 'element'];

/** A `div` and a text element, and a control where the string asks about one. */
export function listTags(text: string): string[] {
  const control = /placeholder|caret-|selection:|read-only:|required:/.test(text)
    ? ['input']
    : /(disabled|enabled):/.test(text)
      ? ['button']
      : [];
  return ['div', 'p', ...control];
}

/** Turn 0 has none of the attributes that variants test, and each later turn the next value of each. */
export function createScene(
  id: string,
  text: string,
  tag: string,
  { direction }: Scenario,
  turn: number,
): TreeElement {
  const { group, peer, attributes: tested } = createFixture(text, '');
  const attributes: Attributes = Object.fromEntries(
    Object.entries(turn === 0 ? {} : tested).flatMap(([name, values]) =>
      name === 'open' ? [] : [[name, values[turn % values.length]!]],
    ),
  );
  const part = (name: string, classes: string): Attributes => ({
    class: classes,
    'data-testid': `${id} ${name}`,
    ...attributes,
  });
  const own = {
    ...part('element', text),
    ...((tag === 'button' || tag === 'input') && turn % 2 === 1 && { disabled: true }),
    ...(tag === 'input' && { placeholder: 'nn' }),
  };
  // Letters that run the scenario's way, so that no reordering comes into it.
  const letter = direction === 'rtl' ? 'ש' : 'n';
  const children: TreeElement[2][] =
    tag === 'div'
      ? SMALL.test(text)
        ? [['div', { class: 'size-0.5 bg-sky-200', ...attributes }]]
        : [
            ['div', { class: 'bg-sky-200', ...attributes }, letter],
            ['div', { class: 'mb-2 border-b bg-lime-200' }, letter.repeat(2)],
          ]
      : tag === 'input'
        ? []
        : [letter.repeat(3)];
  return [
    'div',
    { class: FRAME, 'data-testid': id, dir: direction },
    [
      'div',
      part('group', `${group} min-h-[160px] m-[24px] ${turn % 2 === 0 ? 'block' : 'flex'}`),
      ['div', part('peer', `${peer} size-2 shrink-0`)],
      [tag, own, ...children],
      ['div', { class: 'size-2 shrink-0 bg-rose-200' }],
    ],
  ];
}
