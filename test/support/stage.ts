/** Shows a style on real `html.*` elements, in Chromium or under the native build, and reads it back as CSS. */
import { generate } from 'strictwind/codegen';
import { afterAll, beforeAll, describe, expect } from 'vitest';
import { runInPage } from '../../tools/conformance/in-page.js';
import { toCss } from '../../tools/conformance/native/to-css.js';
import { loadNativeApp } from '../../tools/harness/native-app.js';
import { createProject } from '../../tools/harness/project.js';
import { buildCss, bundleScript, openPage } from '../../tools/harness/web-app.js';
import { useBrowser } from './fixtures.js';

/** What a scene gets. A scene is a function that gives a style or an element, and uses no outer variable. */
const KIT = `
import * as React from 'react';
import { css, html } from 'react-strict-dom';
import { tw, vars } from './generated';

const styles = css.create({
  blue: { backgroundColor: '#0000ff' },
  flush: { padding: 0 },
  indented: { paddingLeft: 3 },
  hoverable: { backgroundColor: { default: '#0000ff', ':hover': '#00ff00' } },
  wide: (width) => ({ width }),
});
const h = React.createElement;
const box = (id, style, ...children) => h(html.div, { 'data-testid': id, style }, ...children);

/** Shows how often it was mounted, as its width. */
let mounts = 0;
function Mounts() {
  const [count] = React.useState(() => ++mounts);
  return box('mounts', styles.wide(count));
}
export const kit = { React, h, html, tw, vars, styles, box, Mounts };
export function toElement(scene, argument, isUpdate) {
  if (!isUpdate) mounts = 0;
  const result = scene(kit, argument);
  return React.isValidElement(result) ? result : box('it', result, 'Text');
}
`;

const WEB_ENTRY = `
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { kit, toElement } from './kit.jsx';
const root = createRoot(document.getElementById('root'));
window.kit = kit;
window.show = (scene, argument, isUpdate) => {
  if (!isUpdate) flushSync(() => root.render(null));
  flushSync(() => root.render(toElement(scene, argument, isUpdate)));
};`;

const AT_REST = { width: 400, height: 800, scheme: 'light', reducedMotion: false, states: [] };
const EVENTS = {
  hover: ['onMouseEnter', 'onMouseLeave'],
  focus: ['onFocus', 'onBlur'],
  active: ['onPointerDown', 'onPointerUp'],
};

/** Runs in the page. Colours come back as `r g b a`, as a screen shows them. */
function readComputed({ selector, property, css }) {
  const node = document.querySelector(selector);
  if (css) {
    node.style.cssText = 'border-style:solid;border-width:0';
    for (const [name, value] of Object.entries(css)) node.style.setProperty(name, value);
  }
  const probe = document.body.appendChild(document.createElement('i'));
  const value =
    property === 'line-height'
      ? getComputedStyle(node).lineHeight
      : `${node.computedStyleMap().get(property)}`;
  const shown = value
    .replace(/(rgba?|oklch|oklab|color)\([^()]*\)/g, (color) => {
      probe.style.color = `color(from ${color} srgb r g b / alpha)`;
      const [red, green, blue, alpha = 1] = getComputedStyle(probe)
        .color.match(/-?[\d.]+(e-?\d+)?/g)
        .map(Number);
      const channels = [red, green, blue].map((channel) =>
        Math.round(Math.min(1, Math.max(0, channel)) * 255),
      );
      return alpha === 0 ? 'clear' : `${channels.join(' ')} ${Math.round(alpha * 100) / 100}`;
    })
    .replace(/clear 0px 0px 0px 0px(, )?/g, '')
    .replace(/, $/, '');
  probe.remove();
  return shown;
}

async function openWeb(browser, project) {
  project.write({ 'entry.js': WEB_ENTRY });
  const options = { debug: true };
  const { page, messages } = await openPage(browser, {
    css: await buildCss(project, options),
    script: await bundleScript(project, 'entry.js', options),
  });
  const session = await page.context().newCDPSession(page);
  await Promise.all([session.send('DOM.enable'), session.send('CSS.enable')]);
  return {
    page,
    messages,
    call: (scene, argument) => page.evaluate(`(${scene})(kit, ${JSON.stringify(argument)})`),
    render: (scene, argument, isUpdate) =>
      page.evaluate(`show(${scene}, ${JSON.stringify(argument)}, ${isUpdate})`),
    async apply({ width, height, scheme, reducedMotion, states }) {
      await page.setViewportSize({ width, height });
      await page.emulateMedia({
        colorScheme: scheme,
        reducedMotion: reducedMotion ? 'reduce' : 'no-preference',
      });
      await page.evaluate(`document.documentElement.className = '${scheme}'`);
      const { root } = await session.send('DOM.getDocument');
      const { nodeId } = await session.send('DOM.querySelector', {
        nodeId: root.nodeId,
        selector: '[data-testid=it]',
      });
      if (nodeId)
        await session.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses: states });
    },
    read: (property, id = 'it') =>
      runInPage(page, readComputed, { selector: `[data-testid="${id}"]`, property }),
  };
}

async function openNative(browser, project, os) {
  const app = await loadNativeApp(project, 'kit.jsx', { os });
  const { page } = await openPage(browser, { css: '', body: '<div></div>' });
  let renderer;
  const findHost = (id) =>
    renderer.root.findAll((node) => typeof node.type === 'string' && node.props.testID === id)[0];
  return {
    app,
    messages: app.messages,
    /** The host component, with the props that React Native gets. */
    host: (id = 'it') => findHost(id),
    call: async (scene, argument) => scene(app.exports.kit, argument),
    async render(scene, argument, isUpdate) {
      if (!isUpdate) await app.act(() => renderer?.unmount());
      const element = app.exports.toElement(scene, argument, isUpdate);
      if (isUpdate) await app.act(() => renderer.update(element));
      else renderer = await app.render(element);
    },
    apply: (conditions) =>
      app.act(() => {
        app.host.setDevice({ fontScale: 1, ...conditions });
        for (const [state, [on, off]] of Object.entries(EVENTS)) {
          findHost('it')?.props[conditions.states.includes(state) ? on : off]?.();
        }
      }),
    read(property, id = 'it') {
      const host = findHost(id);
      const text = host.findAll((node) => node.type === 'Text')[0];
      const css = toCss({ ...host.props, style: { ...text?.props.style, ...host.props.style } });
      return runInPage(page, readComputed, { selector: '#root div', property, css });
    },
  };
}

/**
 * Declares a suite for each platform. The table holds the classes in `testFile`, under a theme
 * that ends with `css`.
 */
export function onPlatforms(platforms, { testFile, css = '' }, declare) {
  const getBrowser = useBrowser();
  let project;
  beforeAll(async () => {
    const source = JSON.stringify(testFile.replaceAll('\\', '/'));
    project = createProject({
      'kit.jsx': KIT,
      'app.css': `@import "tailwindcss";\n@source ${source};\n@react-strict-dom;\n${css}`,
    });
    await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  });
  afterAll(() => project?.remove());

  describe.each(platforms)('%s', (platform) => {
    const stage = {
      platform,
      isWeb: platform === 'web',
      /** Mounts a scene, or the style of a class string. */
      async show(scene, conditions = {}, argument?) {
        if (typeof scene === 'string') await stage.render(({ tw }, text) => tw(text), scene, false);
        else await stage.render(scene, argument, false);
        await stage.set(conditions);
      },
      update: (scene, argument) => stage.render(scene, argument, true),
      set: (conditions) => stage.apply({ ...AT_REST, ...conditions }),
      async expectCss(expected, id?) {
        const actual = {};
        for (const property in expected) actual[property] = await stage.read(property, id);
        expect(actual).toEqual(expected);
      },
      /** Our messages since the last call. */
      takeMessages: () =>
        stage.messages.splice(0).filter((message) => !/"display:flex" is required/.test(message)),
    };
    beforeAll(async () => {
      Object.assign(
        stage,
        await (stage.isWeb
          ? openWeb(getBrowser(), project)
          : openNative(getBrowser(), project, platform)),
      );
    });
    declare(stage);
  });
}
