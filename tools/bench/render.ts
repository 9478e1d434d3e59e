import { generate } from 'strictwind/codegen';
import { bundleNative } from '../harness/native-app.js';
import { createProject } from '../harness/project.js';
import { bundleScript } from '../harness/web-app.js';
import { runInChild } from './child.js';
import { asMilliseconds, compare, type Row } from './row.js';

/** The same four styles twice. */
const LIST = `
import { css, html } from 'react-strict-dom';
import { tw } from './generated';

const dark = '@media (prefers-color-scheme: dark)';
const styles = css.create({
  row: { boxSizing: 'border-box', display: 'flex', alignItems: 'center', gap: '0.75rem', padding: { default: '1rem', '@media (min-width: 768px)': '1.5rem' } },
  avatar: { boxSizing: 'border-box', width: '2.5rem', height: '2.5rem', borderRadius: 9999, backgroundColor: { default: '#e5e7eb', [dark]: '#364153' } },
  name: { boxSizing: 'border-box', fontSize: '0.875rem', lineHeight: 1.4286, fontWeight: 600, color: { default: '#101828', [dark]: '#ffffff' } },
  action: { boxSizing: 'border-box', borderRadius: '0.375rem', paddingInline: '0.75rem', backgroundColor: { default: '#155dfc', ':hover': '#1447e6' } },
});

const Ours = () => (
  <ours.div style={tw('flex items-center gap-3 p-4 md:p-6')}>
    <ours.div style={tw('size-10 rounded-full bg-gray-200 dark:bg-gray-700')} />
    <ours.span style={tw('text-sm font-semibold text-gray-900 dark:text-white')}>Name</ours.span>
    <ours.div style={tw('rounded-md px-3 bg-blue-600 hover:bg-blue-700')} />
  </ours.div>
);
const ByHand = () => (
  <html.div style={styles.row}>
    <html.div style={styles.avatar} />
    <html.span style={styles.name}>Name</html.span>
    <html.div style={styles.action} />
  </html.div>
);
const list = (Row, length = 500) => Array.from({ length }, (_, key) => <Row key={key} />);
`;

const BOTH_LISTS = 'export const subjects = [Ours, ByHand].map((Row) => () => render(list(Row)));';

// React Strict DOM's Babel plugin compiles away only what is called `html`.
const WEB = `${LIST.replaceAll('ours.', 'html.')}${BOTH_LISTS}\nimport { renderToString as render } from 'react-dom/server';`;
const NATIVE = `${LIST}
import { create } from 'react-test-renderer';
function render(element) {
  const renderer = create(null);
  renderer.unstable_flushSync(() => renderer.update(element));
  if (renderer.toJSON() === null) throw new Error('The list was not rendered.');
  renderer.unstable_flushSync(() => renderer.unmount());
}`;

const ON_RSD = `${NATIVE}\nconst ours = html;`;
const ON_LAYER = `${NATIVE}\nimport { html as ours } from 'strictwind/react';`;

/** Ten times the children, and ten times the depth. */
const WIDE = `const rows = (length) => <ours.div style={tw('divide-y')}>{Array.from({ length }, (_, key) => <ours.p key={key} style={tw('odd:p-1')}>Row {key}</ours.p>)}</ours.div>;
export const subjects = [5000, 500].map((length) => () => render(rows(length)));`;
const DEEP = `const nest = (depth) => depth ? <ours.div style={tw(depth % 3 ? 'mt-1' : 'flex')}>{nest(depth - 1)}</ours.div> : 'Text';
export const subjects = [200, 20].map((depth) => () => render(nest(depth)));`;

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
  const project = createProject({ 'list.jsx': WEB, 'classes.js': WIDE + DEEP });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  const forNative = (source: string): Promise<string> =>
    bundleNative(project, source, { production: true });
  const format = (time: number): string =>
    time < 10 ? `${time.toFixed(2)} ms` : asMilliseconds(time);
  function run(what: string, peer: string, bundle: string, rounds: number, limit?: number): Row {
    project.write({ '../list.cjs': bundle });
    const [ours, theirs] = runInChild(project, measure, rounds);
    return compare(what, ours!, [peer, theirs!], format, limit);
  }

  const web = await bundleScript(project, 'list.jsx', {
    esbuild: { format: 'cjs', platform: 'node' },
  });
  const rows = [
    run('Rendering 2,000 elements, web', '`css.create`', web, 600, 1.05),
    run(
      'The same, native, without the layer',
      '`css.create`',
      await forNative(ON_RSD + BOTH_LISTS),
      120,
      1.05,
    ),
    run('The same, with the layer', '`css.create`', await forNative(ON_LAYER + BOTH_LISTS), 120),
    run('5,000 children, with the layer', '500', await forNative(ON_LAYER + WIDE), 24),
    run('200 deep, with the layer', '20', await forNative(ON_LAYER + DEEP), 120),
  ];
  project.remove();
  return rows;
}
