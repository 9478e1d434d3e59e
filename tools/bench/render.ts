import { generate } from 'strictwind/codegen';
import { createProject } from '../harness/project.js';
import { bundleScript } from '../harness/web-app.js';
import { runInChild } from './child.js';
import { compare, type Row } from './row.js';

/** The same four styles, by hand and as classes. */
const BY_HAND = `
const dark = '@media (prefers-color-scheme: dark)';
const styles = css.create({
  row: { boxSizing: 'border-box', display: 'flex', alignItems: 'center', gap: '0.75rem', padding: { default: '1rem', '@media (min-width: 768px)': '1.5rem' } },
  avatar: { boxSizing: 'border-box', width: '2.5rem', height: '2.5rem', borderRadius: 9999, backgroundColor: { default: '#e5e7eb', [dark]: '#364153' } },
  name: { boxSizing: 'border-box', fontSize: '0.875rem', lineHeight: 1.4286, fontWeight: 600, color: { default: '#101828', [dark]: '#ffffff' } },
  action: { boxSizing: 'border-box', borderRadius: '0.375rem', paddingInline: '0.75rem', backgroundColor: { default: '#155dfc', ':hover': '#1447e6' } },
});`;

const CLASSES = {
  row: 'flex items-center gap-3 p-4 md:p-6',
  avatar: 'size-10 rounded-full bg-gray-200 dark:bg-gray-700',
  name: 'text-sm font-semibold text-gray-900 dark:text-white',
  action: 'rounded-md px-3 bg-blue-600 hover:bg-blue-700',
};

type Part = keyof typeof CLASSES;

/** A row of four elements, each with words of its own. */
function printRow(getProps: (part: Part) => string): string {
  return `({ index }) => (
    <html.div ${getProps('row')}>
      <html.div ${getProps('avatar')} />
      <html.span ${getProps('name')}>{'Name ' + index}</html.span>
      <html.div ${getProps('action')} />
    </html.div>
  )`;
}

const withClasses = (part: Part): string => `style={tw('${CLASSES[part]}')}`;
const withStyles = (part: Part): string => `style={styles.${part}}`;

const LIST = `
import { renderToString } from 'react-dom/server';
import { css, html } from 'react-strict-dom';
import { tw } from './generated';
${BY_HAND}
const rows = [${printRow(withClasses)}, ${printRow(withStyles)}];
export const subjects = rows.map((Row) => () =>
  renderToString(Array.from({ length: 500 }, (_, index) => <Row key={index} index={index} />)));`;

async function measure(rounds: number, require: NodeJS.Require): Promise<number[]> {
  const { subjects } = require('./list.cjs') as { subjects: (() => void)[] };
  const times = subjects.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const index of round % 2 ? [0, 1] : [1, 0]) {
      const start = performance.now();
      subjects[index]!();
      times[index]!.push(performance.now() - start);
      await new Promise(setImmediate);
    }
  }
  return times.map(
    (list) => list.slice(rounds / 4).sort((a, b) => a - b)[Math.floor(rounds * 0.375)]!,
  );
}

export async function benchRender(): Promise<Row[]> {
  const project = createProject({ 'list.jsx': LIST });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  const esbuild = { format: 'cjs', platform: 'node' } as const;
  project.write({ '../list.cjs': await bundleScript(project, 'list.jsx', { esbuild }) });
  const [ours, theirs] = runInChild(project, measure, 600);
  project.remove();
  const format = (time: number): string => `${time.toFixed(2)} ms`;
  return [compare('Rendering 2,000 elements, web', ours!, ['`css.create`', theirs!], format, 1.05)];
}
