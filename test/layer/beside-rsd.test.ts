/** The element layer beside React Strict DOM's own elements, and with strings written the React Native way. */
import { describe, expect, test } from 'vitest';
import { usePhone } from '../support/phone.js';

const css = '@theme { --font-sans: Inter, sans-serif; --color-brand: #0000ff; }';
const phone = usePhone({ testFile: import.meta.filename, css });
const { el, h } = phone;

describe('beside React Strict DOM', () => {
  const useStyles = () =>
    phone.rsd.css.create({
      text: { color: '#00ff00', fontSize: 20 },
      row: { display: 'flex', padding: 3 },
      indent: { paddingLeft: '1rem', backgroundColor: { default: '#000000', ':focus': '#ffffff' } },
    });

  test('a screen without tw() has the same hosts', async () => {
    const styles = useStyles();
    const draw = async (html) => {
      await phone.show(
        h(
          html.div,
          { style: styles.row },
          h(html.h1, null, 'a', h(html.b, { style: styles.text }, 'b')),
          h(html.button, { style: styles.indent }, 'c'),
          h(html.input),
          h(html.hr),
        ),
      );
      return JSON.stringify(phone.renderer.toJSON());
    };
    expect(await draw(phone.html)).toBe(await draw(phone.rsd.html));
  });

  test.each(['html', 'rsd'])(
    'the two kinds nest both ways, with text and variables, through %s',
    async (source) => {
      const html = source === 'rsd' ? phone.rsd.html : phone.html;
      const styles = useStyles();
      const red = phone.vars({ '--color-brand': '#ff0000' });
      await phone.show(
        el(
          'div',
          'font-bold text-white',
          h(html.span, { style: styles.indent }, 'theirs'),
          h(html.div, { style: [styles.text, red] }, el('p', 'bg-brand', 'ours')),
        ),
      );
      expect(phone.textStyle('theirs')).toMatchObject({
        color: '#ffffff',
        fontWeight: '700',
        lineHeight: 24,
      });
      expect(phone.textStyle('ours')).toMatchObject({
        color: '#00ff00',
        fontSize: 20,
        lineHeight: 30,
        fontWeight: '700',
        backgroundColor: '#ff0000',
      });
    },
  );

  test('a css.create style replaces a property with its conditions, and keeps its own', async () => {
    await phone.show(
      el('input', [phone.tw('bg-red-500 p-2 focus:bg-red-700'), useStyles().indent], { id: 'it' }),
    );
    expect(phone.style()).toMatchObject({
      paddingLeft: 16,
      paddingRight: 8,
      backgroundColor: '#000000',
    });
    await phone.send('it', 'onFocus');
    expect(phone.style().backgroundColor).toBe('#ffffff');
  });

  test('compat.native hands its function the finished style', async () => {
    const draw = (props) => h(phone.app.host.View, props, el('p', null, 'n'));
    await phone.show(
      h(
        phone.compat.native,
        { 'data-testid': 'it', style: phone.tw('flex gap-2 p-4 text-lg') },
        draw,
      ),
    );
    expect(phone.style()).toMatchObject({ flexDirection: 'row', columnGap: 8, padding: 16 });
    expect(phone.textStyle('n').fontSize).toBe(18);
  });

  test('every attribute of every tag reaches React Native as it does without the layer', async () => {
    const source = (await import('node:fs')).readFileSync(
      'node_modules/react-strict-dom/dist/native/index.js',
      'utf8',
    );
    const names = /strictAttributeSet = new Set\(\[(.*?)\]\)/s
      .exec(source)[1]
      .match(/(?<=')[\w-]+(?=')/g);
    expect(names.length).toBeGreaterThan(140);
    // What the layer makes of these, and of events and keyboards, has tests of its own.
    const all = names.filter(
      (one) =>
        !/^(on[A-Z].*|style|children|hidden|inert|width|height|href|for|autoFocus|name|inputMode)$/.test(
          one,
        ),
    );

    /** The layer's own additions. */
    const OWN = ['placeholderTextColor', 'submitBehavior', 'accessible'];

    async function observe(html, tag, given, overrides = {}) {
      const calls = [];
      const props = {
        'data-testid': 'it',
        style: phone.tw('m-1'),
        ref: (node) => void calls.push(['ref', node?.nodeName]),
      };
      for (const name of given)
        props[name] = /^(disabled|aria-disabled|aria-hidden)$/.test(name) ? true : name;
      await phone.unmount();
      phone.renderer = await phone.app.render(h(html[tag], { ...props, ...overrides }), {
        createNodeMock: () => ({}),
      });
      const { style: _style, children: _children, ref: _ref, ...handed } = phone.host().props;
      // React Strict DOM's button is a `Pressable`, which hands these to its view.
      if (phone.host().type === 'Pressable') {
        handed.focusable ??= true;
        if (handed.disabled)
          handed.accessibilityState = { ...handed.accessibilityState, disabled: true };
      }
      const isCompared = ([name, value]) => typeof value !== 'function' && !OWN.includes(name);
      return {
        handed: Object.fromEntries(Object.entries(handed).filter(isCompared)),
        calls: [...calls],
      };
    }
    // The layer draws a select by itself.
    for (const tag of Object.keys(phone.rsd.html).filter((one) => one !== 'select')) {
      const alone = /^(a|button|div|img)$/.test(tag) ? all.map((name) => [name]) : [];
      for (const given of [all, ...alone]) {
        const expected = await observe(phone.rsd.html, tag, given);
        expect(expected.calls).toContainEqual(['ref', tag.toUpperCase()]);
        expect(await observe(phone.html, tag, given), `${tag} ${given}`).toEqual(expected);
      }
    }

    // And those of a field.
    const ofFields = [...all.map((name) => [[name]]), [[], { value: '1', readOnly: false }]];
    for (const tag of ['input', 'textarea']) {
      for (const [given, values] of ofFields) {
        const read = (html) => observe(html, tag, given, values);
        expect(await read(phone.html), `${tag} ${given}`).toEqual(await read(phone.rsd.html));
      }
    }
  });

  test("each field's ref follows its own selection, as it does without the layer", async () => {
    async function observe(html) {
      const refs = { a: { current: null }, b: { current: null } };
      const seen = [];
      const read = () => seen.push(Object.values(refs).map(({ current }) => current.selectionEnd));
      const fields = Object.entries(refs).map(([id, ref]) =>
        h(html.input, { ref, onChange: read, 'data-testid': id, style: phone.tw('m-1') }),
      );
      await phone.unmount();
      phone.renderer = await phone.app.render(h(html.div, null, ...fields), {
        createNodeMock: () => ({}),
      });
      await phone.send('a', 'onSelectionChange', { selection: { start: 1, end: 2 } });
      await phone.send('b', 'onChange', { text: 'abc', selection: { start: 3, end: 3 } });
      return seen;
    }
    expect(await observe(phone.rsd.html)).toEqual([[2, 3]]);
    expect(await observe(phone.html)).toEqual([[2, 3]]);
  });

  test('a field keeps its host when it gains a ref or a rarer prop', async () => {
    await phone.show(el('input', 'p-2', { id: 'it' }));
    const first = phone.host();
    for (const props of [{ ref: () => {} }, { tabIndex: 0 }, {}]) {
      await phone.update(el('input', 'p-2', { id: 'it', ...props }));
      expect(phone.host() === first).toBe(true);
    }
  });

  test('a tag alone gives the role that it gives there', async () => {
    for (const tag of Object.keys(phone.rsd.html).filter((one) => one !== 'select')) {
      const read = async (html) => {
        await phone.show(h(html[tag], { 'data-testid': 'it', style: phone.tw('m-1') }));
        return phone.host().props.role;
      };
      expect(await read(phone.html), tag).toBe(await read(phone.rsd.html));
    }
  });
});

describe('written the React Native way', () => {
  test('a row and flex-1 work without a display class, with one message each', async () => {
    const row = () =>
      el(
        'div',
        'h-10 flex-row items-center gap-2',
        el('div', 'size-4', { id: 'a' }),
        el('div', 'h-2 flex-1', { id: 'b' }),
      );
    await phone.show(
      el(
        'div',
        'h-40 w-40',
        row(),
        el('div', 'flex-1', { id: 'rest' }),
        el('div', 'hidden', row()),
      ),
    );
    expect(await phone.measure()).toEqual({
      a: [0, 12, 16, 16],
      b: [24, 16, 136, 8],
      rest: [0, 40, 160, 120],
    });
    expect(phone.takeMessages()).toEqual([
      expect.stringMatching(
        /<html\.div> with "h-10 flex-row items-center gap-2" .* The web needs "flex"/,
      ),
      expect.stringMatching(/<html\.div> with "flex-1" .* The web needs "flex flex-col"/),
    ]);
  });

  test('with a display class under any variant, CSS decides', async () => {
    await phone.show(
      el('div', 'flex-row gap-2 sm:flex', el('div', 'h-4'), el('div', 'h-4', { id: 'it' })),
    );
    expect((await phone.measure()).it).toEqual([0, 16, 390, 16]);
    expect(phone.takeMessages()).toEqual([]);
  });
});
