/** Draws many programs in one page, uses them, and reads all that a user or a script could see. */
import { readFileSync } from 'node:fs';
import tailwind from '@tailwindcss/postcss';
import { transform } from 'lightningcss';
import postcss from 'postcss';
import { generate } from 'strictwind/codegen';
import strictwind from 'strictwind/postcss';
import { resolveTable } from '../../../tools/conformance/trees/converted.js';
import { bundleScript, getBabelConfig, openPage } from '../../../tools/harness/web-app.js';

const printMain = (files) => `import { createElement, useState } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  ${files.map((file, index) => `import * as module${index} from './${file}';`).join('\n')}
  window.flushSync = flushSync;
  for (const module of [${files.map((_, index) => `module${index}`)}]) {
    const root = document.getElementById('root').appendChild(document.createElement('div'));
    function Program() {
      const [on, setOn] = useState(false);
      root.turnOn = () => setOn(true);
      return createElement(module.App ?? module.default, { on });
    }
    flushSync(() => createRoot(root).render(createElement(Program)));
  }`;

/** The app's stylesheet from Tailwind's plugin. With `isSetUp`, ours follows it, as after `init`. */
export async function buildStyles(project, isSetUp) {
  const plugins = [tailwind({ base: project.folder, optimize: false })];
  if (isSetUp) {
    await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
    plugins.push(
      strictwind({ cwd: project.folder, table: 'generated', babelConfig: getBabelConfig() }),
    );
  }
  const from = project.path('app.css');
  return (await postcss(plugins).process(readFileSync(from, 'utf8'), { from })).css;
}

export async function buildPage(project, files, isSetUp) {
  let css = await buildStyles(project, isSetUp);
  const modules = {
    name: 'css modules',
    setup: ({ onLoad }) =>
      onLoad({ filter: /\.css$/ }, ({ path }) => {
        const cssModules = path.endsWith('.module.css') && { pattern: 'own_[local]' };
        const { code, exports } = transform({
          filename: path,
          code: readFileSync(path),
          cssModules,
        });
        css += code;
        const names = Object.entries(exports ?? {}).map(([key, { name }]) => [key, name]);
        return { contents: `export default ${JSON.stringify(Object.fromEntries(names))}` };
      }),
  };
  project.write({ 'main.js': printMain(files) });
  const script = await bundleScript(project, 'main.js', {
    esbuild: { plugins: [modules, resolveTable(project)] },
  });
  return { css, script };
}

/** Runs in the page. Gives each program's states: at first, after clicks, and once `on` is true. */
function usePrograms() {
  let events;
  window.log = (entry) => events.push(entry);
  for (const type of ['submit', 'reset', 'change'])
    addEventListener(
      type,
      (event) => (events.push(type), type === 'submit' && event.preventDefault()),
      true,
    );
  const properties = [...getComputedStyle(document.body)].filter((name) => !name.startsWith('--'));
  const plain = getComputedStyle(document.head);

  function read(node) {
    const style = getComputedStyle(node);
    const attributes = [...node.attributes].map(({ name, value }) => [name, value]);
    // A script reads the same `type` from a button whether or not it is written out.
    const { class: _, style: __, type, ...others } = Object.fromEntries(attributes);
    const values = properties.flatMap((name) =>
      style.getPropertyValue(name) === plain.getPropertyValue(name)
        ? []
        : `${name}: ${style.getPropertyValue(name)}`,
    );
    const { tagName, value, checked } = node;
    return {
      tagName,
      value,
      checked,
      type: node.type ?? type,
      inline: node.style.cssText,
      others,
      values,
    };
  }

  return [...document.getElementById('root').children].map((root) => {
    const list = () => [...root.querySelectorAll('*')];
    const readAll = () => ({
      text: root.innerText,
      events: events.splice(0),
      nodes: list().map(read),
    });
    events = [];
    const states = [readAll()];
    for (const node of list())
      for (const type of ['click', 'dblclick'])
        node.dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true }));
    states.push(readAll());
    if (root.turnOn) flushSync(root.turnOn);
    return JSON.stringify([...states, readAll()]);
  });
}

export async function observe(browser, content) {
  const { page, messages } = await openPage(browser, content);
  const programs = (await page.evaluate(usePrograms)).map((text) => JSON.parse(text));
  await page.close();
  return { programs, messages };
}
