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
  <html.div style={tw('flex items-center gap-3 p-4 md:p-6')}>
    <html.div style={tw('size-10 rounded-full bg-gray-200 dark:bg-gray-700')} />
    <html.span style={tw('text-sm font-semibold text-gray-900 dark:text-white')}>Name</html.span>
    <html.div style={tw('rounded-md px-3 bg-blue-600 hover:bg-blue-700')} />
  </html.div>
);
const ByHand = () => (
  <html.div style={styles.row}>
    <html.div style={styles.avatar} />
    <html.span style={styles.name}>Name</html.span>
    <html.div style={styles.action} />
  </html.div>
);
const list = (Row) => Array.from({ length: 500 }, (_, key) => <Row key={key} />);
export const subjects = [Ours, ByHand].map((Row) => () => render(list(Row)));
`;

const WEB = `${LIST}\nimport { renderToString as render } from 'react-dom/server';`;
const NATIVE = `${LIST}
import { create } from 'react-test-renderer';
function render(element) {
  const renderer = create(null);
  renderer.unstable_flushSync(() => renderer.update(element));
  if (renderer.toJSON().length !== 500) throw new Error('The list was not rendered.');
  renderer.unstable_flushSync(() => renderer.unmount());
}`;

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
  const project = createProject({ 'list.jsx': WEB });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  const bundles = {
    web: await bundleScript(project, 'list.jsx', { esbuild: { format: 'cjs', platform: 'node' } }),
    native: await bundleNative(project, NATIVE, { production: true }),
  };
  const rows = Object.entries(bundles).map(([platform, bundle]) => {
    project.write({ '../list.cjs': bundle });
    const [ours, byHand] = runInChild(project, measure, platform === 'web' ? 600 : 120);
    return compare(
      `Rendering 2,000 elements, ${platform}`,
      ours!,
      ['`css.create`', byHand!],
      (time) => (time < 10 ? `${time.toFixed(2)} ms` : asMilliseconds(time)),
      1.05,
    );
  });
  project.remove();
  return rows;
}
