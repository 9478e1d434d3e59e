import { generate } from 'strictwind/codegen';
import { createProject } from '../harness/project.js';
import { bundleScript } from '../harness/web-app.js';
import { runInChild } from './child.js';
import { BY_HAND, printRow, withClasses, withStyles } from './native-scenes.js';
import { compare, type Row } from './row.js';

const LIST = `
import { renderToString } from 'react-dom/server';
import { css, html } from 'react-strict-dom';
import { tw } from './generated';
${BY_HAND}
const rows = [${printRow('html.div', 'html.span', withClasses)}, ${printRow('html.div', 'html.span', withStyles)}];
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
