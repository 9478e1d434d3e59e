/** A pnpm workspace with Next, Expo and a kit that no `@source` names, and that resolves another React. */
import { beforeAll, expect, test } from 'vitest';
import { useBrowser } from './support/page.js';
import { JEST_TIMEOUT, usePnpmWorkspace } from './support/workspace.js';

const open = useBrowser();
const [root, web, phone, kit] = usePnpmWorkspace('workspace', [
  'apps/web',
  'apps/phone',
  'packages/kit',
]);

beforeAll(async () => {
  for (const app of [web, phone]) await app.run('strictwind', 'init', '--yes');
});

test('Next styles the kit', async () => {
  await web.run('next', 'build');
  const { expectStyle } = await open((await web.serve('next', 'start', '-H', 'localhost')).url);
  await expectStyle('p', 'padding-top', '13px');
  await expectStyle('p', 'background-color', 'rgb(18, 52, 86)');
});

test("a native build, which runs Expo without pnpm's paths, has the kit's classes and one React", async () => {
  const output = ['--bundle-output', 'ios.bundle', '--dev', 'true', '--minify', 'false'];
  await phone.run(
    'node',
    'node_modules/expo/bin/cli',
    'export:embed',
    '--platform',
    'ios',
    '--entry-file',
    'index.js',
    ...output,
  );
  const bundle = phone.read('ios.bundle');
  await phone.run('rm', 'ios.bundle');
  expect(bundle).toContain('"pt-[13px]":');
  expect(bundle).toContain('#123456');
  expect([...new Set(bundle.match(/\.pnpm\/react@[\d.]+/g))]).toEqual(['.pnpm/react@19.2.3']);
});

test('Jest has one React, and the element layer', async () => {
  expect(await phone.run('jest', JEST_TIMEOUT)).toMatch(/Tests: +1 passed, 1 total/);
});

test("check takes the apps' themes, in the kit and at the root", async () => {
  const cli = kit.path('node_modules', 'strictwind', 'dist', 'cli', 'index.js');
  for (const folder of [kit, root])
    expect(await folder.run('node', cli, 'check')).toMatch(
      /theme in .*phone.app\.css[^]* 0 findings/,
    );
  kit.edit('index.jsx', 'bg-brand', 'bg-brnd');
  for (const folder of [kit, root])
    await expect(folder.run('node', cli, 'check')).rejects.toThrow(
      /Did you mean "bg-brand"\?\s+strictwind: 1 finding /,
    );
});
