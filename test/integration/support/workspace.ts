import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, inject, onTestFailed, onTestFinished } from 'vitest';
import { ROOT } from '../../../tools/harness/project.js';
import { run, serve } from './process.js';

const NOT_COPIED = /^(node_modules|dist|\.next|\.expo|\.strictwind)$/;

export const FIXTURES = join(ROOT, 'test', 'integration', 'fixtures');

/** A guard against a hang: with a cold cache, Jest compiles React Native's components inside the first test. */
export const JEST_TIMEOUT = '--testTimeout=120000';

export function copy(from, to) {
  fs.cpSync(from, to, { recursive: true, filter: (path) => !NOT_COPIED.test(basename(path)) });
}

export function installWithNpm(root, ...specs) {
  return run(root, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs);
}

/** Reads and writes below a folder. What a test changes is put back when it ends. */
function openFolder(folder) {
  const path = (...names) => join(folder, ...names);
  const read = (name) => fs.readFileSync(path(name), 'utf8');
  function write(name, text) {
    const before = fs.existsSync(path(name)) ? read(name) : undefined;
    onTestFinished(() =>
      before === undefined
        ? fs.rmSync(path(name), { force: true })
        : fs.writeFileSync(path(name), before),
    );
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), text);
  }
  return {
    path,
    read,
    write,
    edit(name, old, replacement) {
      const edited = read(name).replace(old, replacement);
      if (edited === read(name)) throw new Error(`${name} does not hold ${old}`);
      write(name, edited);
    },
    remove(name) {
      write(name, '');
      fs.rmSync(path(name));
    },
    /** Writes the files of a fixture over the app's. */
    overlay(fixture) {
      for (const name of fs.readdirSync(join(FIXTURES, fixture), { recursive: true })) {
        const file = join(FIXTURES, fixture, name);
        if (fs.statSync(file).isFile()) write(name, fs.readFileSync(file, 'utf8'));
      }
    },
    /** The text of all files below `name` that match. */
    readAll: (name, pattern) =>
      fs
        .readdirSync(path(name), { recursive: true })
        .filter((file) => pattern.test(file))
        .map((file) => read(join(name, file)))
        .join('\n'),
    run: (...command) => run(folder, ...command),
    async serve(...command) {
      const server = await serve(folder, ...command);
      onTestFailed(() => console.error(server.getOutput()));
      onTestFinished(server.stop);
      return server;
    },
  };
}

function editManifest(folder, edit) {
  const file = join(folder, 'package.json');
  const manifest = JSON.parse(fs.readFileSync(file, 'utf8'));
  edit(manifest);
  fs.writeFileSync(file, JSON.stringify(manifest));
}

function useScratchFolder(name) {
  const folder = join(fs.realpathSync(tmpdir()), `my ${name} ${crypto.randomUUID().slice(0, 8)}`);
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** A fixture that is a whole app, installed outside the checkout before the tests around this call. */
export function useApp(fixture, dependencies = {}) {
  const folder = useScratchFolder(fixture);
  beforeAll(async () => {
    copy(join(FIXTURES, fixture), folder);
    editManifest(folder, (manifest) =>
      Object.assign(manifest.dependencies, dependencies, {
        strictwind: `file:${inject('tarball')}`,
      }),
    );
    await installWithNpm(folder);
  });
  return openFolder(folder);
}

/** Expo's generator would look up the newest SDK, and then do just this. */
async function unpackTemplate(parent, spec) {
  const output = await run(parent, 'npm', 'pack', '--silent', '--prefer-offline', spec);
  await run(parent, 'tar', '-xzf', /\S+\.tgz/.exec(output)[0]);
  fs.renameSync(join(parent, 'package'), join(parent, 'app'));
  fs.renameSync(join(parent, 'app', 'gitignore'), join(parent, 'app', '.gitignore'));
}

/** A stock app from a generator or a template package, after `strictwind init --yes`. */
export function useTemplate(spec, ...args) {
  const parent = useScratchFolder('template');
  const folder = join(parent, 'app');
  beforeAll(async () => {
    fs.mkdirSync(parent);
    if (spec.includes('create'))
      await run(parent, 'npx', '--yes', '--prefer-offline', ...spec.split(' '), 'app', ...args);
    else await unpackTemplate(parent, spec);
    await installWithNpm(folder, inject('tarball'));
    await run(folder, 'strictwind', 'init', '--yes');
    expect(await run(folder, 'strictwind', 'init', '--yes')).toContain('is set up already');
  });
  return openFolder(folder);
}

/**
 * An example and the shared components, as a monorepo outside the checkout, installed before the
 * tests around this call. Its path has spaces, and no .gitignore hides its build output.
 */
export function useExample(name, { dependencies = {}, getSpec, install = installWithNpm } = {}) {
  const root = useScratchFolder(name);
  const folder = join(root, 'examples', name);
  const shared = join(root, 'examples', 'shared');

  beforeAll(async () => {
    copy(join(ROOT, 'examples', name), folder);
    copy(join(ROOT, 'examples', 'shared'), shared);
    const strictwind = (await getSpec?.(root)) ?? `file:${inject('tarball')}`;
    fs.writeFileSync(
      join(root, 'package.json'),
      JSON.stringify({ type: 'module', workspaces: ['examples/*'], dependencies: { strictwind } }),
    );
    let react;
    editManifest(folder, (manifest) => {
      for (const added of Object.keys(dependencies)) delete manifest.devDependencies[added];
      Object.assign(manifest.dependencies, { strictwind }, dependencies);
      react = manifest.dependencies.react;
    });
    editManifest(shared, (manifest) => {
      manifest.dependencies = { 'acme-ui': `file:${inject('libraryTarball')}` };
      manifest.devDependencies = { strictwind, react, 'react-dom': react };
    });
    await install(root);
  });

  return { app: openFolder(folder), shared: openFolder(shared), root: openFolder(root) };
}

/** A fixture that is a pnpm workspace. Each of its `packages` that names strictwind gets the packed one. */
export function usePnpmWorkspace(fixture, packages) {
  const root = useScratchFolder(fixture);
  beforeAll(async () => {
    copy(join(FIXTURES, fixture), root);
    for (const name of packages) {
      editManifest(join(root, name), ({ dependencies, devDependencies }) => {
        (dependencies ?? devDependencies).strictwind = `file:${inject('tarball')}`;
      });
    }
    await run(root, 'npx', '--yes', 'pnpm@10', 'install');
  });
  return ['.', ...packages].map((name) => openFolder(join(root, name)));
}
