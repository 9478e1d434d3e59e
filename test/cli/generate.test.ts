import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { generate } from 'strictwind/codegen';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readTable } from '../../codegen/web/read-table.js';
import { APP_CSS } from '../../tools/harness/project.js';
import { CLI, runCli, useProject } from '../support/fixtures.js';

const FILES = ['index.d.ts', 'index.js', 'index.native.js'];
const run = (project) => generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
const readAll = (project) =>
  FILES.map((name) => readFileSync(project.path('generated', name), 'utf8'));
const listClasses = (project) => [...readTable(project.path('generated')).entries.keys()];

describe('the command', () => {
  test('writes a table, says so in one line, and finds it stale after a change', () => {
    const project = useProject({ 'app.js': "tw('p-4 hover:flex')" });
    const args = ['generate', '--css', 'app.css', '--out', 'generated'];
    expect(runCli(project, ...args, '--check').status).toBe(1);
    expect(existsSync(project.path('generated'))).toBe(false);
    expect(runCli(project, ...args).stdout).toMatch(
      /^strictwind: wrote generated: 2 classes, [\d.]+ kB, \d+ ms\n$/,
    );
    expect(readdirSync(project.path('generated'))).toEqual(FILES);
    expect(readAll(project)[1]).toContain('"p-4": { "padding": "calc(var(--spacing) * 4)" }');
    expect(runCli(project, ...args, '--check').status).toBe(0);

    project.write({ 'app.js': "tw('p-5')" });
    expect(runCli(project, ...args, '--check')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('is stale'),
    });
  });

  test('has help, and exits 2 on a wrong call', () => {
    const project = useProject();
    expect(runCli(project, 'generate', '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('--predeclare'),
    });
    expect(runCli(project, 'generate', '--wach')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--watch'),
    });
    expect(runCli(project, 'generate', '--css', 'none.css')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^strictwind: .*none\.css.*\n$/),
    });
  });

  test('--watch follows sources and the theme, and outlives a broken theme', async () => {
    const project = useProject({
      'app.css': `${APP_CSS}@source "../sibling";`,
      'app.js': "tw('p-4')",
      '../sibling/a.js': '',
    });
    const child = spawn(process.execPath, [CLI, 'generate', '--watch'], { cwd: project.folder });
    onTestFinished(() => child.kill());
    let errors = '';
    child.stderr.on('data', (text) => (errors += text));
    const classes = () => expect.poll(() => listClasses(project), { timeout: 30_000 });

    await classes().toEqual(['p-4']);
    project.write({ 'app.js': "tw('bg-brand')", '../sibling/new/b.js': "tw('m-1')" });
    await classes().toEqual(['m-1']);
    project.write({ 'app.css': `${APP_CSS}@theme {` });
    await expect.poll(() => errors, { timeout: 30_000 }).toContain('app.css:3:1: Unclosed block');
    project.write({ 'app.css': `${APP_CSS}@theme { --color-brand: red; }` });
    await classes().toEqual(['bg-brand']);
  });
});

describe('sources', () => {
  test('keys without quotes are classes, however they are spaced', async () => {
    const project = useProject({
      'app.js': 'tw({flex:isOpen}); tw({ hidden, italic }); tw({underline});',
    });
    await run(project);
    expect(listClasses(project).sort()).toEqual(['flex', 'hidden', 'italic', 'underline']);
  });

  test('@source names them, adds classes and takes some away', async () => {
    const project = useProject({
      'app.css': `@import "tailwindcss" source(none);
        @source "./src";
        @source not "./src/legacy";
        @source inline("{hover:,}z-{10..20..10}");
        @source not inline("container");`,
      'src/a.js': "tw('p-1 container')",
      'src/legacy/b.js': "tw('p-2')",
      'c.js': "tw('p-3')",
    });
    await run(project);
    expect(listClasses(project)).toEqual(['z-10', 'z-20', 'p-1', 'hover:z-10', 'hover:z-20']);
  });

  test('a generated table is never one', async () => {
    const project = useProject({ 'app.js': "tw('p-1')" });
    await generate({ cwd: project.folder, out: 'elsewhere' });
    project.write({ 'app.js': "tw('p-2')" });
    await run(project);
    expect(listClasses(project)).toEqual(['p-2']);
  });

  test('classes are found beside escapes, and in compiled templates', async () => {
    const project = useProject({
      'app.js':
        "tw('p-1\\tp-2\\np-3\u00a0p-4', 'h-['.concat(a, 'px]'), 'w-[' + b + 'px] after:content-[\\'a\\']')",
    });
    await run(project);
    expect(listClasses(project)).toEqual(
      expect.arrayContaining([
        'h-[<any>]',
        'w-[<any>]',
        'p-1',
        'p-2',
        'p-3',
        'p-4',
        "after:content-['a']",
      ]),
    );
  });

  test('a save that adds no class writes no file', async () => {
    const project = useProject({ 'app.js': "tw('p-1')" });
    await run(project);
    const { mtimeMs } = statSync(project.path('generated', 'index.js'));
    project.write({ 'app.js': "const renamed = tw('p-1', 'p-1');" });
    expect((await run(project)).changed).toEqual([]);
    expect(statSync(project.path('generated', 'index.js')).mtimeMs).toBe(mtimeMs);
  });
});

test('the table is the same, however and wherever the files are saved', async () => {
  const files = {
    'app.css': `${APP_CSS}@import "./théme.css";\n`,
    'théme.css': '@theme {\n  --color-brand: red;\n  --font-x:\n    "Café",\n    serif;\n}\n',
    'app.js': "tw(`bg-brand\nfont-x w-[${a}px] before:content-['é']`)\n",
  };
  const encodings = [
    (text) => text,
    (text) => `\ufeff${text}`,
    (text) => text.replaceAll('\n', '\r\n'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  ];
  const tables = [];
  for (const [index, encode] of encodings.entries()) {
    const project = useProject(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, encode(text)])),
      index ? `mön projet (${index})` : 'app',
    );
    expect((await run(project)).classes).toBe(4);
    tables.push(readAll(project));
  }
  for (const table of tables) expect(table).toEqual(tables[0]);
});

describe('a theme that cannot be read', () => {
  test.each([
    ['@theme { --a: 1;', /app\.css:3:1: Unclosed block/],
    ['@import "./missing.css";', /app\.css:3: cannot find the stylesheet `\.\/missing\.css`/],
    ['@plugin "./missing.js";', /app\.css:3: cannot load `\.\/missing\.js`/],
    ['\n.a { @apply bg-bleu-500; }', /app\.css:4: .*bg-bleu-500/],
    ['@theme {\n  color: red;\n}', /app\.css:4: .*custom properties/],
    ['@utility Bad! { color: red; }', /app\.css:3: .*invalid utility name/],
    ['@source ./src;', /app\.css:3: .*quoted/],
    ['@import "./other.css";', /other\.css:2:\d+: Unclosed string/],
    ['@theme { --font-x: "Caf\ufffd"; }', /app\.css:3:10: .*Save the file as UTF-8/],
    ['@tailwind base;', /app\.css:3: .*Tailwind 3/],
  ])('%j gives file, line and cause, and leaves the table whole', async (broken, message) => {
    const project = useProject({ 'app.js': "tw('p-1')", 'other.css': '\na { content: "' });
    await run(project);
    const before = readAll(project);
    project.write({ 'app.css': APP_CSS + broken });
    const error = await run(project).catch((thrown) => thrown);
    expect(error.message).toMatch(message);
    expect(error.stack).not.toMatch(/\n\s+at /);
    expect(readAll(project)).toEqual(before);
  });
});

describe('the output folder', () => {
  test("a file of someone else's is never overwritten or removed", async () => {
    const project = useProject({
      'generated/index.native.js': 'mine',
      'generated/notes.txt': 'mine too',
    });
    await expect(run(project)).rejects.toThrow(/index\.native\.js was not written by strictwind/);
    expect(readdirSync(project.path('generated'))).toEqual(['index.native.js', 'notes.txt']);
    expect(readFileSync(project.path('generated', 'index.native.js'), 'utf8')).toBe('mine');
  });

  /** Runs the command, and kills it at its nth call of a function of `node:fs`. */
  function runAndKill(project, name, count) {
    project.write({
      '../kill.cjs': `const fs = require('node:fs');
        const real = fs.${name};
        let calls = 0;
        fs.${name} = (...args) => (++calls === ${count} ? process.kill(process.pid, 'SIGKILL') : real(...args));
        require('node:module').syncBuiltinESMExports();`,
    });
    const child = spawn(process.execPath, ['-r', '../kill.cjs', CLI, 'generate'], {
      cwd: project.folder,
    });
    return new Promise((resolve) => child.on('exit', (_, signal) => resolve(signal)));
  }

  test.each([
    ['writeFileSync', 3],
    ['renameSync', 1],
  ])('a run killed at %s leaves the table whole, and the next cleans up', async (name, count) => {
    const project = useProject({ 'app.js': "tw('p-1')" });
    await run(project);
    const before = readAll(project);
    project.write({ 'app.js': "tw('p-2')" });
    expect(await runAndKill(project, name, count)).toBe('SIGKILL');
    expect(readAll(project)).toEqual(before);

    await run(project);
    expect(listClasses(project)).toEqual(['p-2']);
    expect(readdirSync(project.path('generated'))).toEqual(FILES);
  });

  test('of runs that race, one wins whole', async () => {
    const sizes = [1, 2, 3, 4];
    const project = useProject(
      Object.fromEntries(
        sizes.map((size) => [
          `${size}.css`,
          `@import "tailwindcss" source(none); @source inline("p-${size}");`,
        ]),
      ),
    );
    mkdirSync(project.path('generated'));
    const exits = sizes.map(
      (size) =>
        new Promise((resolve) =>
          spawn(process.execPath, [CLI, 'generate', '--css', `${size}.css`], {
            cwd: project.folder,
          }).on('exit', resolve),
        ),
    );
    expect(await Promise.all(exits)).toEqual([0, 0, 0, 0]);
    expect(readAll(project)[2]).toContain(`"${listClasses(project)[0]}": `);
    expect(readdirSync(project.path('generated'))).toEqual(FILES);
  });
});
