/** The README's first example, in a newcomer's app. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../../../tools/harness/project.js';

export const [, HELLO] = /```tsx\n(.*?)```/s.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
export const BOX = 'div:has(> span:text-is("Hello"))';

export function addHello(app, folder, page, from = './Hello') {
  app.write(`${folder}/Hello.tsx`, HELLO);
  app.write(page, `import { Hello } from '${from}';\n\nexport default Hello;\n`);
}

/** Tailwind's values for `rounded-lg md:p-8` and `text-lg text-white`, in rem. */
export async function expectHello({ page, messages, expectStyle }) {
  await expectStyle('text="Hello"', 'color', 'rgb(255, 255, 255)');
  const rem = await page.evaluate(() =>
    parseFloat(getComputedStyle(document.documentElement).fontSize),
  );
  await expectStyle(BOX, 'display', 'flex');
  await expectStyle(BOX, 'padding-top', `${2 * rem}px`);
  await expectStyle(BOX, 'border-top-left-radius', `${0.5 * rem}px`);
  await expectStyle('text="Hello"', 'font-size', `${1.125 * rem}px`);
  expect(messages.filter((text) => /strictwind|Strict DOM|stylex|hydrat/i.test(text))).toEqual([]);
}

/** An edit that comes before it would not reach the page. */
export async function waitForHydration({ page }) {
  const isHydrated = (node) => Object.keys(node).some((key) => key.startsWith('__reactFiber'));
  await expect.poll(() => page.locator(BOX).evaluate(isHydrated)).toBe(true);
}

export async function expectNewClass(app, folder, view, pixels) {
  app.edit(`${folder}/Hello.tsx`, /md:p-[^\s']+/, `md:p-[${pixels}px]`);
  await view.expectStyle(BOX, 'padding-top', `${pixels}px`);
}

/** The dev server has to outlive a file that does not compile, and a new name for the Tailwind file. */
export async function expectRecovery(app, folder, view, { css, layout, server }) {
  app.write(`${folder}/broken.js`, "import { css } from 'react-strict-dom'; css.create({");
  app.edit(`${folder}/Hello.tsx`, /md:p-[^\s']+/, 'md:p-[39px]');
  await expect.poll(server.getOutput).toMatch(/Babel could not compile .*broken\.js/);
  app.remove(`${folder}/broken.js`);
  await view.expectStyle(BOX, 'padding-top', '39px');

  app.write(`${folder}/renamed.css`, app.read(`${folder}/${css}`));
  app.remove(`${folder}/${css}`);
  app.edit(layout, css, 'renamed.css');
  await expectNewClass(app, folder, view, 41);
}
