/** Components under React Native's own JavaScript, on a stub of the native side. */
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { bundleWithMetro } from '../../tools/harness/fabric/metro.js';
import { launch } from '../../tools/harness/fabric/phone.js';
import { createUser } from '../../tools/harness/fabric/user.js';
import { createProject } from '../../tools/harness/project.js';
import { layOut } from '../../tools/harness/shadow-tree.js';

const ENTRY = `import * as React from 'react';
import * as ReactNative from 'react-native';
import { css, html } from 'react-strict-dom';
import { tw } from 'strictwind';
import * as strictwind from 'strictwind/react';

// Its window would be part of the picture.
ReactNative.LogBox.ignoreAllLogs();

function Stage() {
  const [shown, show] = React.useState(null);
  globalThis.kit = { React, ReactNative, css, html, tw, strictwind, show };
  return shown;
}
ReactNative.AppRegistry.registerComponent('Stage', () => Stage);`;

export const readText = ({ props, children }) => props.text ?? children.map(readText).join('');

/** Most tests show a long list without a page. */
const isNews = (message) => !message.includes('runs off the bottom of the window');

/** Gives the function that starts a new phone. Its table holds the classes in `sources`, and in `classes`. */
export function useFabric(
  sources,
  classes = '',
  { os = 'ios', css = '', files = {}, kit = '' } = {},
) {
  let project;
  let bundle;
  beforeAll(async () => {
    const lines = sources.map((file) => `@source ${JSON.stringify(file.replaceAll('\\', '/'))};`);
    project = createProject({
      ...files,
      'index.js': ENTRY + kit,
      'classes.txt': classes,
      'app.css': ['@import "tailwindcss";', ...lines, css].join('\n'),
    });
    bundle = await bundleWithMetro(project, { os });
  });
  afterAll(() => project?.remove());

  /** `edit` changes the bundle's text. */
  return async function open({ edit = (text) => text, isQuiet = true, ...options } = {}) {
    const paints = [];
    const onPaint = () => paints.push(phone.listViews().map(readText)[0]);
    const phone = launch(edit(bundle), { layOut, onPaint, os, ...options });
    await phone.start('Stage');
    if (isQuiet) onTestFinished(() => expect(phone.messages.filter(isNews)).toEqual([]));
    const { React, html, tw, show } = phone.global.kit;
    const user = createUser(phone);
    const rect = (id) =>
      Object.values(phone.locate(phone.get(id), phone.readProps)).map(Math.round);
    function middle(id) {
      const [x, y, width, height] = rect(id);
      return { x: x + width / 2, y: y + height / 2 };
    }
    return Object.assign(phone, phone.global.kit, {
      /** For each picture that the user has seen, all its text. */
      paints,
      h: React.createElement,
      /** `el('div', 'p-4', { id: 'it' }, child)`. An `id` here is a `data-testid`. */
      el(tag, names, ...rest) {
        const hasProps = rest[0]?.constructor === Object && !React.isValidElement(rest[0]);
        const { id, ...props } = hasProps ? rest.shift() : {};
        if (id) props['data-testid'] = id;
        if (names !== null) props.style = tw(names);
        return React.createElement(html[tag], props, ...rest);
      },
      user,
      /** With scrolling and transforms. */
      rect,
      tap: (id) => user.press(middle(id)).then(() => phone.wait(400)),
      middle,
      show: (element) => phone.run(() => show(element)),
      frame: (id) => Object.values(phone.getFrame(phone.get(id))).map(Math.round),
      /** A component that draws what it was last told to, by its own state. */
      createSwitch(initial) {
        let set;
        function Switch() {
          const [shown, setShown] = React.useState(() => initial);
          set = setShown;
          return shown;
        }
        return [React.createElement(Switch), (next) => phone.run(() => set(() => next)), Switch];
      },
      /** What the renderer has been asked for during an action. */
      async count(action) {
        for (const name in phone.counts) phone.counts[name] = 0;
        await action();
        return { ...phone.counts };
      },
    });
  };
}
