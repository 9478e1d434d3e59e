/** Each scene is touched on native and clicked in Chromium, as plain DOM elements, and has to say the same. */
import { beforeAll, expect, test } from 'vitest';
import { bundleScript, openPage } from '../../tools/harness/web-app.js';
import { findOption, usePhone } from '../support/phone.js';

const phone = usePhone({ testFile: import.meta.filename });
const { el, h } = phone;

/** A scene uses no outer variable. `e` makes an element, and `on(…)` handlers that note their events. */
const KIT = `(React, make, log) => ({
  React,
  log,
  e: (tag, id, props, ...children) => make(tag, { id, 'data-testid': id, ...props }, ...children),
  Own: ({ children }) => children,
  on: (...names) => Object.fromEntries(names.map((name) => [name, (event) => {
    const { target, currentTarget, type } = event;
    if (type === 'submit') event.preventDefault();
    const isTick = /checkbox|radio/.test(target.type);
    log([currentTarget.id, type, isTick ? target.checked : type === 'toggle' ? target.open : /change|input/.test(type) ? target.value : ''].join(' '));
  }])),
})`;

let page;
beforeAll(async () => {
  phone.project.write({
    'plain.js': `import * as React from 'react';
      import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      const root = createRoot(document.getElementById('root'));
      const make = (tag, { for: htmlFor, ...props }, ...children) => React.createElement(tag, { htmlFor, ...props }, ...children);
      window.show = (scene) => {
        window.notes = [];
        const kit = (${KIT})(React, make, (note) => notes.push(note));
        flushSync(() => root.render(React.createElement(() => scene(kit))));
      };`,
  });
  ({ page } = await openPage(phone.getBrowser(), {
    css: '',
    script: await bundleScript(phone.project, 'plain.js'),
  }));
});

const WEB = {
  tap: (id) => page.click(`#${id}`, { force: true, position: { x: 2, y: 2 } }),
  type: (id, text) => page.fill(`#${id}`, text),
  enter: (id) => page.press(`#${id}`, 'Enter'),
  choose: (id, label) => page.selectOption(`#${id}`, { label }),
  async drag(id, first, ...rest) {
    const { x, y } = await page.locator(`#${id}`).boundingBox();
    await page.mouse.move(x + first, y + 8);
    await page.mouse.down();
    for (const place of rest) await page.mouse.move(x + place, y + 8);
    await page.mouse.up();
  },
  note: (id) =>
    page.$eval(`#${id}`, (node) => {
      const isText = !/checkbox|radio|range|select/.test(node.type);
      notes.push(
        `${node.id} is ${isText ? node.checkVisibility() : (node.selectedOptions?.[0].label ?? (node.type === 'range' ? node.value : node.checked))}`,
      );
    }),
};

function createNative(notes) {
  const isShown = (host) =>
    !host ||
    (phone.app.host.readStyle(host.props.style).display !== 'none' && isShown(host.parent));
  return {
    tap: phone.touch,
    async type(id, text) {
      await phone.send(id, 'onChange', { text });
      await phone.act(() => phone.host(id).props.onChangeText?.(text));
    },
    enter: (id) => phone.send(id, 'onSubmitEditing'),
    async choose(id, label) {
      await phone.touch(id);
      await phone.touch(findOption(phone, label));
    },
    drag: phone.touch,
    note(id) {
      const host = phone.host(id);
      const { accessibilityState: state, accessibilityValue: value } = host?.props ?? {};
      notes.push(
        `${id} is ${value?.text ?? value?.now ?? state?.checked ?? Boolean(host && isShown(host))}`,
      );
    },
  };
}

const SCENES = {
  'a checkbox': [
    ({ e, on }) => e('input', 'it', { type: 'checkbox', ...on('onClick', 'onChange', 'onInput') }),
    'tap it, note it, tap it, note it',
  ],
  'a controlled checkbox that refuses, and one whose click is prevented': [
    ({ e, on }) =>
      e(
        'div',
        'all',
        {},
        e('input', 'a', { type: 'checkbox', checked: false, ...on('onChange') }),
        e('input', 'b', {
          type: 'checkbox',
          onClick: (event) => event.preventDefault(),
          ...on('onInput'),
        }),
      ),
    'tap a, note a, tap b, note b',
  ],
  'a controlled checkbox': [
    ({ e, React }) => {
      const [checked, setChecked] = React.useState(true);
      return e('input', 'it', {
        type: 'checkbox',
        checked,
        onChange: ({ target }) => setChecked(target.checked),
      });
    },
    'note it, tap it, note it, tap it, note it',
  ],
  'radio buttons of one name, in components and in two forms': [
    ({ e, on, React, Own }) => {
      const radio = (id, props) =>
        React.createElement(
          Own,
          null,
          e('input', id, { type: 'radio', name: 'size', ...props, ...on('onChange') }),
        );
      return e(
        'div',
        'all',
        {},
        e('form', 'one', {}, radio('a', { defaultChecked: true }), radio('b')),
        e('form', 'two', {}, radio('c', { defaultChecked: true })),
      );
    },
    'tap b, note a, note b, note c, tap b, tap a, note a, note b',
  ],
  'a label, by nesting and by for': [
    ({ e, on }) =>
      e(
        'div',
        'all',
        {},
        e(
          'label',
          'outer',
          {},
          e('span', 'text', {}, 'Name'),
          e('input', 'a', { type: 'checkbox', ...on('onChange') }),
        ),
        e('label', 'far', { for: 'b' }, 'Other'),
        e('input', 'b', { type: 'checkbox', ...on('onChange') }),
      ),
    'tap text, note a, tap a, note a, tap far, note b',
  ],
  'a disabled fieldset': [
    ({ e, on }) =>
      e(
        'fieldset',
        'all',
        { disabled: true },
        e('legend', 'legend', {}, e('input', 'a', { type: 'checkbox', ...on('onChange') })),
        e(
          'label',
          'label',
          {},
          e('span', 'text', {}, 'Name'),
          e('input', 'b', { type: 'checkbox', ...on('onChange') }),
        ),
        e('button', 'c', on('onClick'), 'Go'),
      ),
    'tap a, tap b, tap text, tap c, note b',
  ],
  'a select': [
    ({ e, on, React, Own }) =>
      e(
        'select',
        'it',
        on('onInput', 'onChange'),
        e('option', 'x', { disabled: true }, 'None'),
        e('option', 'y', {}, 'One'),
        e(
          'optgroup',
          'group',
          { label: 'More' },
          React.createElement(Own, null, e('option', 'z', { value: '2' }, 'Two')),
        ),
      ),
    'note it, choose it Two, note it',
  ],
  'a controlled select that refuses': [
    ({ e, on }) =>
      e(
        'select',
        'it',
        { value: 'b', ...on('onChange') },
        e('option', 'x', { value: 'a' }, 'One'),
        e('option', 'y', { value: 'b' }, 'Two'),
      ),
    'note it, choose it One, note it',
  ],
  'a range': [
    ({ e, on }) =>
      e('input', 'it', { type: 'range', min: 10, max: 50, step: 10, ...on('onChange') }),
    'note it, drag it 10 12 95 200, note it',
  ],
  'details of one name': [
    ({ e }) =>
      e(
        'div',
        'all',
        {},
        ...['a', 'b'].map((id) =>
          e(
            'details',
            id,
            { name: 'faq', open: id === 'a' },
            e('summary', `${id}-title`, {}, 'Title'),
            e('p', `${id}-text`, {}, 'Text'),
          ),
        ),
      ),
    'note a-text, note b-text, tap b-title, note a-text, note b-text, tap b-title, note b-text',
  ],
  'a form with a button': [
    ({ e, on }) =>
      e(
        'form',
        'form',
        on('onSubmit', 'onChange', 'onReset'),
        e('input', 'name', { required: true }),
        e('input', 'more', { type: 'checkbox' }),
        e('button', 'plain', { type: 'button' }, 'No'),
        e('button', 'go', { type: 'submit', ...on('onClick') }, e('span', 'text', {}, 'Go')),
        e('input', 'undo', { type: 'reset' }),
      ),
    'tap go, type name Ada, tap plain, tap text, enter name, tap more, tap undo, note more, enter name',
  ],
  'forms without a button': [
    ({ e, on }) =>
      e(
        'div',
        'all',
        {},
        e('form', 'one', on('onSubmit'), e('input', 'a', {})),
        e('form', 'two', on('onSubmit'), e('input', 'b', {}), e('input', 'c', {})),
      ),
    'enter a, enter b',
  ],
  'a submit button whose click is prevented, and a disabled one': [
    ({ e, on }) =>
      e(
        'form',
        'form',
        on('onSubmit', 'onChange'),
        e('input', 'a', {}),
        e('button', 'off', { type: 'submit', disabled: true }, 'No'),
        e('button', 'go', { type: 'submit', onClick: (event) => event.preventDefault() }, 'Go'),
      ),
    'type a n, enter a, tap off, tap go',
  ],
};

test.each(Object.entries(SCENES))('%s', async (_, [scene, script]) => {
  const notes = [];
  const make = (tag, props, ...children) => h(phone.html[tag], props, ...children);
  const kit = new Function(`return ${KIT}`)()(phone.React, make, (note) => notes.push(note));
  await phone.show(
    el(
      'div',
      'p-1',
      h(() => scene(kit)),
    ),
  );
  await page.evaluate(`show(${scene})`);
  const native = createNative(notes);
  for (const step of script.split(', ')) {
    const [action, ...words] = step.split(' ').map((word) => (/^\d+$/.test(word) ? +word : word));
    await WEB[action](...words);
    await native[action](...words);
  }
  const expected = await page.evaluate('notes');
  expect(expected).not.toEqual([]);
  expect(notes).toEqual(expected);
  expect(phone.takeMessages()).toEqual([]);
});
