import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { ROOT } from '../../tools/harness/project.js';
import { useApp } from './support/workspace.js';

const app = useApp('consumer');

const CONFIG_ENTRIES = ['codegen', 'postcss', 'vite', 'next', 'metro', 'jest'];

test('publint finds nothing', async () => {
  expect(await app.run('publint', 'run', inject('tarball'), '--strict')).toContain('All good');
});

test('arethetypeswrong finds nothing', async () => {
  const check = (...args) => app.run('attw', inject('tarball'), '--format', 'ascii', ...args);
  await check('--profile', 'node16', '--entrypoints', ...CONFIG_ENTRIES);
  // What goes into a bundle is ESM only.
  await check('--profile', 'esm-only', '--exclude-entrypoints', 'variants.css');
});

test.for([
  ['mts', (names, entry) => `import ${names} from 'strictwind/${entry}';`],
  [
    'cts',
    (names, entry) =>
      names.startsWith('{')
        ? `import ${names} from 'strictwind/${entry}';`
        : `import ${names} = require('strictwind/${entry}');`,
  ],
])('the config-time entry points load, with types, in an .%s file', async ([extension, load]) => {
  const source = [
    load('{ generate, watch }', 'codegen'),
    ...['postcss', 'vite', 'next', 'metro'].map((name) => load(name, name)),
    load('{ withStrictwind as namedNext }', 'next'),
    load('{ withStrictwind as namedMetro }', 'metro'),
    '// @ts-expect-error',
    'export const wrong = () => [vite({ css: 1 })];',
    '// @ts-expect-error',
    'export const alsoWrong = () => [generate({})];',
    "const names = [postcss({ table: 'a' }), vite({ css: 'a.css' })[0]].map(Object.values).map(([name]) => name);",
    'console.log(...names, next === namedNext, metro === namedMetro, typeof next({}), metro.name, watch.name);',
  ];
  app.write(`config.${extension}`, source.join('\n'));
  await app.run('tsc', '--module', 'node16', '--strict', '--skipLibCheck', `config.${extension}`);
  expect(await app.run('node', `config.${extension.replace('t', 'j')}`)).toBe(
    'strictwind strictwind true true function withStrictwind watch\n',
  );
});

test('a Tailwind without a function that we call is named, with its version', async () => {
  const { version } = JSON.parse(app.read('node_modules/tailwindcss/package.json'));
  app.write('app.css', "@import 'tailwindcss';");
  for (const name of ['candidatesToAst', '__unstable__loadDesignSystem']) {
    for (const file of readdirSync(app.path('node_modules/tailwindcss/dist'))) {
      const path = `node_modules/tailwindcss/dist/${file}`;
      if (file.endsWith('.mjs')) app.write(path, app.read(path).replaceAll(name, `${name}2`));
    }
    await expect(app.run('strictwind', 'generate')).rejects.toThrow(
      `Tailwind ${version} has no ${name}()`,
    );
  }
});

test('"engines" takes just the releases of Node that can require() a module', async () => {
  const { node } = JSON.parse(app.read('node_modules/strictwind/package.json')).engines;
  const releases = ['20.18.3', '20.19.0', '21.7.3', '22.11.0', '22.12.0', '24.0.0'];
  expect(await app.run('semver', '--range', node, ...releases)).toBe('20.19.0\n22.12.0\n24.0.0\n');
});

test.for(['expo', 'stylex', 'libraries', 'testing'])(
  'each example in docs/%s.md is part of a file that these tests run',
  (name) => {
    const page = join(ROOT, 'docs', `${name}.md`);
    const text = readFileSync(page, 'utf8');
    const linked = [...text.matchAll(/\]\(([^)]+)\):\n\n```\w+\n(.*?)```/gs)];
    expect(linked).toHaveLength(text.match(/^```(?!sh)\w/gm).length);
    for (const [, file, code] of linked) {
      const lines = readFileSync(join(dirname(page), file), 'utf8').split('\n');
      expect(lines).toEqual(expect.arrayContaining(code.split('\n')));
    }
  },
);
