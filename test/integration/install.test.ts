import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../tools/harness/project.js';
import * as demo from './support/demo.js';
import { useBrowser } from './support/page.js';
import { run, serve } from './support/process.js';
import { useExample } from './support/workspace.js';

const open = useBrowser();

/** A repository of the checkout's files as they are now, committed or not. It has no `dist`. */
async function createRepository(folder) {
  const listed = await run(ROOT, 'git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const name of listed.split('\0').filter((one) => one && existsSync(join(ROOT, one))))
    cpSync(join(ROOT, name), join(folder, name));
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
  await run(folder, 'git', 'init', '--quiet', '--template=');
  await run(folder, 'git', 'add', '.');
  await run(folder, 'git', ...author, '-c', 'core.hooksPath=', 'commit', '--quiet', '-m', 'Test');
  return `git+${pathToFileURL(folder)}`;
}

async function installWithPnpm(root) {
  // Without hoisting, a package finds only what it declares.
  const settings = 'packages: [examples/*]\nlinkWorkspacePackages: true\nhoist: false\n';
  writeFileSync(join(root, 'pnpm-workspace.yaml'), settings);
  await run(root, 'npx', '--yes', 'pnpm@10', 'install');
}

describe('from a git URL', () => {
  const { app } = useExample('vite', {
    getSpec: () => createRepository(join(process.env.TMPDIR, 'repository')),
  });

  test('the Vite example builds', async () => {
    await app.run('vite', 'build');
    await demo.expectDemo(await open((await app.serve('vite', 'preview')).url));
  });
});

describe('by pnpm, with Vite 7', () => {
  const { app, shared } = useExample('vite', {
    install: installWithPnpm,
    dependencies: { vite: '^7.0.0', '@vitejs/plugin-react': '^5.0.0' },
  });

  test('the Vite example builds', async () => {
    demo.addLibrary(shared);
    expect(await app.run('vite', 'build')).toContain('vite v7.');
    const view = await open((await app.serve('vite', 'preview')).url);
    await demo.expectLibrary(view);
    await demo.expectDemo(view);
  });

  test('the dev server shows edits live', async () => {
    await demo.expectLiveEdits(shared, await open((await app.serve('vite')).url));
  });
});

test('npm ci and npm start serve the demo from a fresh clone', async () => {
  const folder = join(process.env.TMPDIR, 'fresh clone');
  await createRepository(folder);
  await run(folder, 'npm', 'ci', '--prefer-offline');
  const server = await serve(folder, 'npm', 'start', '--');
  onTestFinished(server.stop);
  await demo.expectDemo(await open(server.url));
});
