/** Components on the element layer, under the stand-in for React Native, with a model of the screen on request. */
import { generate } from 'strictwind/codegen';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { openScreen } from '../../tools/conformance/trees/native.js';
import { loadNativeApp } from '../../tools/harness/native-app.js';
import { findHost, sendEvent, touch } from '../../tools/harness/native-events.js';
import { createProject } from '../../tools/harness/project.js';
import { useBrowser } from './fixtures.js';

const KIT = `
export * as React from 'react';
export { compat, html, styled } from 'strictwind/react';
export * as rsd from 'react-strict-dom';
export { tw, vars } from './generated';`;

const holds = (children, text) =>
  children.some((child) =>
    typeof child === 'string'
      ? child === text
      : typeof child.type !== 'string' && holds(child.children, text),
  );

/** The table holds the classes in `testFile`, under a theme that ends with `css`. */
export function usePhone({
  testFile,
  css = '',
  os = 'ios',
  files = {},
  kit = '',
  esbuild = {},
  production = false,
}) {
  const getBrowser = useBrowser();
  let project;
  let screen;
  const phone = {
    /** `el('div', 'p-4', { id: 'it' }, child)`. An `id` here is a `data-testid`. */
    el(tag, classes, ...rest) {
      const { React, html, tw } = phone;
      const hasProps = rest[0]?.constructor === Object && !React.isValidElement(rest[0]);
      const { id, ...props } = hasProps ? rest.shift() : {};
      if (id) props['data-testid'] = id;
      if (classes !== null) props.style = typeof classes === 'string' ? tw(classes) : classes;
      return React.createElement(html[tag], props, ...rest);
    },
    h: (...args) => phone.React.createElement(...args),
    async show(element, options?) {
      await phone.unmount();
      phone.renderer = await phone.app.render(element, options);
    },
    update: (element) => phone.act(() => phone.renderer.update(element)),
    async unmount() {
      await phone.act(() => phone.renderer?.unmount());
      phone.renderer = undefined;
    },
    act: (action) => phone.app.act(action),
    setDevice: (changes) => phone.act(() => phone.app.host.setDevice(changes)),
    host: (id = 'it') => findHost(phone.renderer)(id),
    style: (id = 'it') => phone.app.host.readStyle(phone.host(id).props.style),
    /** The `Text` that holds a string. */
    text: (content) =>
      phone.renderer.root.find(
        ({ type, children }) =>
          ['Text', 'Animated.Text'].includes(type) && holds(children, content),
      ),
    textStyle: (content) => phone.app.host.readStyle(phone.text(content).props.style),
    send: (id, name, nativeEvent?) =>
      phone.act(() => sendEvent(phone.host(id), name, { nativeEvent })),
    touch: (target, ...places) =>
      phone.act(() => touch(typeof target === 'string' ? phone.host(target) : target, ...places)),
    /** A component with state that draws what it is given, and counts its mounts. */
    createCounted(draw = () => phone.el('span', 'text-sm', 'n')) {
      const Counted = (props) => {
        phone.React.useEffect(() => void Counted.mounts++, []);
        return draw(props);
      };
      return Object.assign(Counted, { mounts: 0 });
    },
    takeMessages: () => phone.app.messages.splice(0),
    /** Lays the screen out, and gives the frame of each host that has an id. */
    async measure() {
      screen ??= await openScreen(getBrowser(), phone.app);
      const { width, height } = phone.app.host.getDevice();
      await screen.resize({ width, height });
      await screen.settle(phone.renderer);
      return screen.page.$$eval('[data-testid]', (nodes) =>
        Object.fromEntries(
          nodes.map((node) => {
            const { x, y, width, height } = node.getBoundingClientRect();
            return [node.dataset.testid, [x, y, width, height].map(Math.round)];
          }),
        ),
      );
    },
  };

  beforeAll(async () => {
    const source = JSON.stringify(testFile.replaceAll('\\', '/'));
    project = createProject({
      ...files,
      'kit.js': KIT + kit,
      'app.css': `@import "tailwindcss";\n@source ${source};\n${css}`,
    });
    await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
    const app = await loadNativeApp(project, 'kit.js', { os, esbuild, production });
    Object.assign(phone, app.exports, { app, project, getBrowser });
  });
  afterEach(async () => {
    await phone.unmount();
    await phone.setDevice(phone.app.host.DEFAULT_DEVICE);
    phone.app.host.animations.length = phone.app.host.openedUrls.length = 0;
    phone.takeMessages();
  });
  afterAll(() => project?.remove());
  return phone;
}

/** The row of an open `select`. */
export const findOption = (phone, label) =>
  phone.renderer.root.find(
    ({ type, props, children }) =>
      type === 'Pressable' && props.role === 'option' && children[0].children[0] === label,
  );
