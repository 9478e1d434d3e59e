/** Trees as a user would bring them: written as HTML, and passed through `strictwind convert`. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, typeCheck, type Project } from '../../harness/project.js';
import { COMPONENT, prepare, type Tree, type TreeNode } from './tree.js';
import type { Plugin } from 'esbuild';

const VOID_TAG = /^(br|col|hr|img|input|source|track|wbr)$/;

const escape = (text: string): string =>
  text.replace(/[&<"]/g, (char) => `&#${char.charCodeAt(0)};`);

function printHtml(node: TreeNode): string {
  if (typeof node === 'string') return escape(node);
  const [tag, attributes, ...children] = node;
  const content = children.map(printHtml).join('');
  if (tag === COMPONENT) return content;
  const printed = Object.entries(attributes)
    .filter(([name, value]) => value !== false || name.includes('-'))
    .map(([name, value]) => ` ${name}="${escape(`${value}`)}"`);
  return `<${tag}${printed.join('')}>${VOID_TAG.test(tag) ? '' : `${content}</${tag}>`}`;
}

/** Writes a `paste.js` whose `toElement(tree)` gives the converted module's element. Throws unless all of them type-check. */
export function writeConverted(project: Project, trees: readonly Tree[]): void {
  const prepared = trees.map(({ tree }) => prepare(tree));
  const files = Object.fromEntries(
    prepared.map((tree, index) => [`tree${index}.html`, printHtml(tree)]),
  );
  project.write(files);
  const command = [
    join(ROOT, 'dist', 'cli', 'index.js'),
    'convert',
    '--write',
    ...Object.keys(files),
  ];
  const { status, stderr } = spawnSync(process.execPath, command, {
    cwd: project.folder,
    encoding: 'utf8',
  });
  const errors = status === 0 ? typeCheck(project) : stderr;
  if (errors) throw new Error(`The converted trees do not type-check:\n${errors}`);
  project.write({
    'paste.js': `import { createElement } from 'react';
${prepared.map((_tree, index) => `import Tree${index} from './tree${index}.tsx';`).join('\n')}
export const mounts = { count: 0 };
const components = new Map([${prepared.map((tree, index) => `[${JSON.stringify(JSON.stringify(tree))}, Tree${index}]`)}]);
export const toElement = (tree) => createElement(components.get(JSON.stringify(tree)));`,
  });
}

/** As the bundler plugins do. */
export const resolveTable = (project: Project): Plugin => ({
  name: 'table',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^strictwind$/ }, () => ({ path: project.path('generated', 'index.js') })),
});
