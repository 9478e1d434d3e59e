/** Uniwind is installed for the run alone: it brings Tailwind in a version of its own. */
import { execFileSync } from 'node:child_process';
import type { Project } from '../../harness/project.js';
import { runInChild } from '../child.js';
import { readFileSync } from 'node:fs';

const PACKAGE = 'uniwind@1.14.1';

/** Its Metro transformer compiles the stylesheet, and hands the result to Metro's, which here gives it back. */
async function compile(_: null, require: NodeJS.Require): Promise<string> {
  const { transform } = require(`${process.cwd()}/node_modules/uniwind/dist/metro/transformer.cjs`);
  // It logs to the stream that carries the result.
  console.log = console.error;
  const uniwind = { cssEntryFile: 'uniwind.css', themes: ['light', 'dark'] };
  const result = await transform({ uniwind }, process.cwd(), 'uniwind.css', Buffer.from(''), {
    platform: 'ios',
    type: 'module',
  });
  return result.output[0].data.code;
}

export function installUniwind(project: Project, theme?: string): void {
  const tokens = theme
    ? readFileSync(theme, 'utf8').replace(/@(import|custom-variant) .*/g, '')
    : '';
  project.write({ 'package.json': '{}', '.gitignore': 'node_modules' });
  execFileSync('npm', ['install', '--legacy-peer-deps', '--prefer-offline', '--silent', PACKAGE], {
    cwd: project.folder,
  });
  project.write({
    'uniwind.css': `@import "tailwindcss" source(none);\n@import "uniwind";\n@source "./classes.js";\n${tokens}`,
    'node_modules/metro-transform-worker/index.js':
      'exports.transform = async (_config, _root, _path, code) => ({ output: [{ data: { code: `${code}` } }] });',
  });
  project.write({ 'uniwind-styles.js': runInChild(project, compile, null) });
}
