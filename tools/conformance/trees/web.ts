import type { Browser } from 'playwright-core';
import type { Project } from '../../harness/project.js';
import { buildPlainTailwind } from '../../harness/tailwind.js';
import { buildCss, bundleScript, type WebOptions } from '../../harness/web-app.js';
import { runInPage } from '../in-page.js';
import { openCanvas, type Painter } from './canvas.js';
import type { FontName } from './fonts.js';
import { listClassStrings, type Tree, type TreeElement, type TreeNode } from './tree.js';

/** Runs in the page. It builds nodes, since a parser would move a `div` out of a `p`. */
export function showPlainly(tree: TreeElement): void {
  function build(node: TreeNode): (Node | string)[] {
    if (typeof node === 'string') return [node];
    const [tag, attributes, ...children] = node;
    if (tag === '#') return children.flatMap(build);
    const element = /^(svg|g|path|circle|ellipse|line|polygon|rect)$/.test(tag)
      ? document.createElementNS('http://www.w3.org/2000/svg', tag)
      : document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) {
      if (value !== false || name.includes('-')) element.setAttribute(name, `${value}`);
    }
    element.append(...children.flatMap(build));
    element.normalize();
    return [element];
  }
  document.getElementById('root')!.replaceChildren(...build(tree));
}

/** Draws trees as plain Tailwind does. Every expected picture comes from here. */
export async function openTailwind(
  browser: Browser,
  project: Project,
  trees: readonly Tree[],
  font?: FontName,
): Promise<Painter> {
  const classes = trees.flatMap(({ tree }) => listClassStrings(tree));
  const canvas = await openCanvas(browser, await buildPlainTailwind(project, classes), { font });
  return { ...canvas, draw: (tree) => runInPage(canvas.page, showPlainly, tree) };
}

export async function openWeb(
  browser: Browser,
  project: Project,
  { font, ...options }: WebOptions & { font?: FontName } = {},
): Promise<Painter> {
  project.write({
    'main.js': `import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      import { toElement } from './paste.js';
      const root = createRoot(document.getElementById('root'));
      window.show = (tree) => {
        flushSync(() => root.render(null));
        flushSync(() => root.render(toElement(tree)));
        document.body.normalize();
      };`,
  });
  const canvas = await openCanvas(browser, await buildCss(project, options), {
    script: await bundleScript(project, 'main.js', options),
    font,
  });
  return { ...canvas, draw: (tree) => canvas.page.evaluate(`show(${JSON.stringify(tree)})`) };
}
