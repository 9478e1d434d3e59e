/** Components are invisible to layout and to selectors, and never lose their state. Expected boxes follow from CSS. */
import { describe, expect, test } from 'vitest';
import { usePhone } from '../support/phone.js';

const phone = usePhone({ testFile: import.meta.filename });
const { createCounted, el, h } = phone;

/** A component that draws its children. */
const Own = ({ children }) => children;
const own = (...children) => h(Own, null, ...children);
const Nothing = () => null;
const view = (style, ...children) => h(phone.app.host.View, { style }, ...children);
const icon = (props = {}) => {
  const Icon = phone.styled((all) => h('View', all), { tag: 'svg' });
  return h(Icon, { testID: 'icon', size: 24, ...props });
};

async function measure(element) {
  await phone.show(element);
  return phone.measure();
}

describe('layout', () => {
  test('inline blocks share a centred line', async () => {
    const badge = (id) => own(el('span', 'inline-block h-4 w-10', { id }));
    const { a, b } = await measure(el('div', 'w-80 text-center', badge('a'), badge('b')));
    expect([a[0], b[0], b[1]]).toEqual([120, 160, a[1]]);
  });

  test('margins collapse', async () => {
    const { b } = await measure(
      el('div', 'p-1', own(el('h2', 'mb-4 h-4')), own(el('p', 'mt-6', { id: 'b' }, 'n'))),
    );
    expect(b[1]).toBe(4 + 16 + 24);
  });

  test('order-first stands first', async () => {
    const { a, b } = await measure(
      el(
        'div',
        'flex',
        own(el('div', 'w-8', { id: 'a' })),
        own(el('div', 'order-first w-4', { id: 'b' })),
      ),
    );
    expect([b[0], a[0]]).toEqual([0, 16]);
  });

  test('a cell goes to the first that draws something', async () => {
    const { it } = await measure(
      el('div', 'grid w-80 grid-cols-2', h(Nothing), own(el('div', 'h-4', { id: 'it' }))),
    );
    expect(it).toEqual([0, 0, 160, 16]);
  });

  test('a hidden Activity or Suspense takes no room, and no place among siblings', async () => {
    const { Activity, Suspense, use } = phone.React;
    const never = new Promise(() => {});
    const Pending = () => use(never);
    const hidden = [
      h(Activity, { mode: 'hidden' }, el('div', 'h-4')),
      h(Suspense, null, el('div', 'h-4'), h(Pending)),
    ];
    const { it } = await measure(el('div', 'w-4', ...hidden, el('div', 'first:h-8', { id: 'it' })));
    expect(it).toEqual([0, 0, 16, 32]);
  });
});

describe('selectors', () => {
  test('has-[>svg] gives an icon its column', async () => {
    const title = own(el('div', 'col-start-2', { id: 'title' }, 'n'));
    const grid = (...children) =>
      el('div', 'grid grid-cols-[0_1fr] has-[>svg]:grid-cols-[16px_1fr]', ...children);
    expect((await measure(grid(own(icon({ size: 16 })), title))).title.slice(0, 2)).toEqual([
      16, 0,
    ]);
    await phone.update(grid(null, title));
    expect((await phone.measure()).title[0]).toBe(0);
  });

  test('[&_svg] reaches an icon two components down', async () => {
    const found = await measure(
      el('button', '[&_svg]:size-4', own(el('span', 'flex', own(icon())))),
    );
    expect(found.icon.slice(2)).toEqual([16, 16]);
  });

  test('a row that draws nothing leaves no divider, and brings one when it comes by its own state', async () => {
    let show;
    function Late() {
      const [isShown, setIsShown] = phone.React.useState(false);
      show = setIsShown;
      return isShown && el('li', 'p-1', 'n');
    }
    await phone.show(el('ul', 'divide-y', own(el('li', 'p-1', { id: 'it' }, 'n')), h(Late)));
    expect(phone.style().borderBottomWidth).toBeUndefined();
    await phone.act(() => show(true));
    expect(phone.style().borderBottomWidth).toBe(1);
    await phone.act(() => show(false));
    expect(phone.style().borderBottomWidth).toBeUndefined();
  });

  test.each([
    ['has-focus:opacity-50', (it, field) => it(field)],
    ['group-has-focus:opacity-50', (it, field) => el('div', 'group', own(it()), field)],
    ['peer-focus:opacity-50', (it, field) => el('div', 'p-1', field, own(it()))],
    [
      'peer-has-focus:opacity-50',
      (it, field) => el('div', 'p-1', own(el('div', 'peer', field)), own(it())),
    ],
  ])('%s follows a field in another component', async (classes, scene) => {
    const it = (...children) => el('div', classes, { id: 'it' }, ...children);
    await phone.show(scene(it, own(el('input', 'peer', { id: 'field' }))));
    await phone.send('field', 'onFocus');
    expect(phone.style().opacity).toBe(0.5);
    await phone.send('field', 'onBlur');
    expect(phone.style().opacity).toBeUndefined();
  });

  test('follow rows that change places without rendering', async () => {
    const Row = phone.React.memo(({ id }) => el('li', 'h-4 first:h-8', { id }));
    let reorder;
    function Rows() {
      const [ids, setIds] = phone.React.useState(['a', 'b']);
      reorder = setIds;
      return ids.map((id) => h(Row, { id, key: id }));
    }
    await measure(el('ul', 'w-4', h(Rows)));
    await phone.act(() => reorder(['b', 'a']));
    expect(await phone.measure()).toEqual({ b: [0, 0, 16, 32], a: [0, 32, 16, 16] });
  });
});

describe("React Native's own views", () => {
  test.each([
    ['inline-flex whitespace-nowrap px-4', 61],
    ['inline-flex w-max px-4', 61],
    ['whitespace-nowrap', 29],
  ])('a row holds two buttons with "%s" side by side', async (classes, width) => {
    const button = (id) => own(el('button', classes, { id }, 'nnn'));
    const { a, b } = await measure(view({ flexDirection: 'row' }, button('a'), button('b')));
    expect([a[0], a[2], b[0], b[2]]).toEqual([0, width, width, width]);
  });

  test('each is one cell of a grid', async () => {
    const card = (id) => own(view({}, el('div', 'h-4', { id }), el('div', 'h-4')));
    expect(await measure(el('div', 'grid w-80 grid-cols-2', card('a'), card('b')))).toEqual({
      a: [0, 0, 160, 16],
      b: [160, 0, 160, 16],
    });
  });

  test('what is in a Modal is laid out in that', async () => {
    const sheet = own(h(phone.app.host.Modal, null, el('div', 'h-full', { id: 'it' })));
    expect((await measure(el('div', 'p-4', sheet))).it).toEqual([0, 0, 390, 844]);
  });

  test("a parent's rules for children stop at one", async () => {
    const row = (id) => own(h(phone.app.host.Pressable, null, el('p', 'p-1', { id }, 'n')));
    await phone.show(el('div', 'divide-y', row('it'), row('last')));
    expect(phone.style().borderBottomWidth).toBeUndefined();
  });
});

describe('state', () => {
  test('a name in a heading turns into a field at the first tap', async () => {
    function Name() {
      const [isEdited, setIsEdited] = phone.React.useState(false);
      return isEdited
        ? el('input', 'w-20', { id: 'field' })
        : el('span', 'underline', { id: 'it', onClick: () => setIsEdited(true) }, 'n');
    }
    await phone.show(el('h1', 'text-lg', h(Name)));
    await phone.send('it', 'onPress');
    expect((await phone.measure()).field[2]).toBe(80);
  });

  test('is kept when a sibling comes, and when the phone turns', async () => {
    const Likes = createCounted();
    await phone.show(el('p', 'text-sm', h(Likes)));
    await phone.update(el('p', 'text-sm', h(Likes), el('span', 'px-1', 'n')));
    expect(Likes.mounts).toBe(1);
    await phone.show(el('p', 'text-sm', el('span', 'hidden md:inline', h(Likes))));
    await phone.setDevice({ width: 844 });
    expect(Likes.mounts).toBe(2);
  });

  test('a field beside text in a label mounts once', async () => {
    const Field = createCounted(() => el('input', 'w-20'));
    await measure(el('label', 'text-sm', 'Name ', h(Field)));
    expect(Field.mounts).toBe(1);
  });

  test('a transition that suspends leaves the old styles on the screen', async () => {
    const { Suspense, startTransition, use, useState } = phone.React;
    const never = new Promise(() => {});
    const Child = ({ waits }) => (waits && use(never), el('p', 'active:p-1', { id: 'it' }, 'n'));
    let start;
    function Page() {
      const [waits, setWaits] = useState(false);
      start = () => startTransition(() => setWaits(true));
      return el('div', waits ? 'text-white *:m-2' : 'text-black *:m-1', h(Child, { waits }));
    }
    await phone.show(h(Suspense, null, h(Page)));
    await phone.act(start);
    await phone.send('it', 'onTouchStart');
    expect(phone.style()).toMatchObject({ color: '#000000', marginHorizontal: 4, padding: 4 });
  });

  test('an outermost element is hidden with its Activity, and comes back as it was', async () => {
    const Counted = createCounted(() => el('div', 'h-4 last:h-8', { id: 'it' }));
    const page = el('div', 'w-4', h(Counted));
    const scene = (mode) =>
      view({}, h(phone.React.Activity, { mode }, page), el('div', 'h-4', { id: 'next' }));
    await phone.show(scene('visible'));
    await phone.update(scene('hidden'));
    expect((await phone.measure()).next[1]).toBe(0);
    await phone.update(scene('visible'));
    expect((await phone.measure()).next[1]).toBe(32);
  });

  test('StrictMode changes nothing', async () => {
    const page = el(
      'div',
      'grid w-80 grid-cols-[auto_1fr]',
      own(el('p', 'w-8', 'n')),
      own(el('p', 'last:h-8', { id: 'it' })),
    );
    expect((await measure(h(phone.React.StrictMode, null, page))).it).toEqual([32, 0, 288, 32]);
    expect(phone.takeMessages()).toEqual([]);
  });
});

describe('a bare string from a component in a flex container', () => {
  test('is drawn', async () => {
    const Translated = () => 'Save';
    await measure(el('button', 'flex text-white', h(Translated)));
    expect(phone.textStyle('Save').color).toBe('#ffffff');
  });

  test.each(['button', 'div', 'li'])(
    'is drawn in a %s, although the component has state',
    async (tag) => {
      await phone.show(el(tag, 'flex', h(createCounted(() => 'Save'))));
      expect([phone.text('Save').type, phone.takeMessages()]).toEqual(['Text', []]);
    },
  );

  test('is reported with its remedy where it comes after the first paint, and would cost the component its state', async () => {
    const Counted = createCounted(({ text }) => text);
    await phone.show(el('button', 'flex', h(Counted)));
    await phone.update(el('button', 'flex', h(Counted, { text: 'Save' })));
    expect(phone.takeMessages()).toEqual([expect.stringMatching(/bare string.*html\.span/)]);
    expect(Counted.mounts).toBe(1);
  });
});

describe('a component in text that draws nothing', () => {
  const line = (...children) => el('div', 'w-80', el('p', 'w-fit', { id: 'it' }, ...children));

  test('leaves one space between its neighbours, and makes no line by itself', async () => {
    const { it: written } = await measure(line('n n'));
    expect((await measure(line('n ', h(Nothing), ' n ', h(Nothing)))).it).toEqual(written);
    expect((await measure(line(h(Nothing)))).it[3]).toBe(0);
  });

  test('may draw text once its parent has rendered, and is mounted once', async () => {
    const { it: written } = await measure(line('n nn n'));
    const Counted = createCounted(() => 'nn');
    await measure(line('n ', own(), ' n'));
    await phone.update(line('n ', own(h(Counted)), ' n'));
    expect([(await phone.measure()).it, Counted.mounts]).toEqual([written, 1]);
  });

  test.each(['state', 'context'])('may draw text by its own %s', async (source) => {
    const { it: written } = await measure(line('n nn n'));
    const Words = phone.React.createContext(null);
    let setText;
    function Holder({ children }) {
      const [text, set] = phone.React.useState(null);
      setText = set;
      return children ? h(Words, { value: text }, children) : text;
    }
    const Reader = () => phone.React.use(Words);
    await measure(
      source === 'state'
        ? line('n ', h(Holder), ' n')
        : h(Holder, null, line('n ', h(Reader), ' n')),
    );
    await phone.act(() => setText('nn'));
    expect((await phone.measure()).it).toEqual(written);
  });
});
