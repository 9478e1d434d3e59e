/** The settings in examples/shared, which docs/editors.md quotes, under the real tools. */

import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../tools/harness/project.js';
import { runTool, useProject } from '../support/fixtures.js';

function runOnExample(source, bin, ...args) {
  const project = useProject();
  cpSync(join(ROOT, 'examples', 'shared'), project.folder, {
    recursive: true,
    filter: (path) => !path.endsWith('node_modules'),
  });
  project.write({ 'src/Added.tsx': source });
  const { stdout, stderr } = runTool(project, bin, ...args);
  expect(stderr).toBe('');
  return { stdout, added: readFileSync(project.path('src', 'Added.tsx'), 'utf8') };
}

test('Prettier sorts the classes in tw(), and finds the example sorted', () => {
  const source =
    "tw('ios:p-1 md:p-2 bg-brand p-4', isOn && 'web:grid flex');\ntw`native:p-1 m-1`;\n";
  const { stdout, added } = runOnExample(
    source,
    'prettier/bin/prettier.cjs',
    '--write',
    '--list-different',
    'src',
  );
  // A variant that it did not know would stay in front.
  expect(added).toBe(
    "tw('bg-brand p-4 md:p-2 ios:p-1', isOn && 'flex web:grid');\ntw`m-1 native:p-1`;\n",
  );
  expect(stdout.trim()).toBe('src/Added.tsx');
});

test('ESLint finds unknown classes anywhere in tw(), and none in the example', () => {
  const source =
    "tw('ios:p-1 no-1 bg-brand', isOn && 'no-2', [isOn ? 'no-3' : 'web:grid']);\ntw`android:p-1 no-4`;\ntw({ 'no-5': isOn, flex: isOn, hiden: isOn }, sizes({ size: 1 }));\n";
  const { stdout } = runOnExample(source, 'eslint/bin/eslint.js', '--format', 'json', 'src');
  const messages = JSON.parse(stdout).flatMap((file) =>
    file.messages.map(({ message }) => message),
  );
  expect(messages).toEqual([
    ...[1, 2, 3, 4, 5].map((number) => expect.stringContaining(`no-${number}`)),
    'This key is not a Tailwind class.',
  ]);
});
