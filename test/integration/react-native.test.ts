import { expect, test } from 'vitest';
import { PREDECLARED_CLASS } from './support/demo.js';
import { useApp } from './support/workspace.js';

// The oldest React Native that React Strict DOM takes, without Expo, PostCSS or a directive.
const app = useApp('bare');

test("Metro bundles the app's native table, and then serves an added class", async () => {
  await app.run(
    'metro',
    'build',
    'index.js',
    '--platform',
    'android',
    '--dev',
    '--out',
    'android.js',
  );
  const bundle = app.read('android.js');
  expect(bundle).toContain('"bg-brand":');
  expect(bundle).toContain('#123456');
  expect(bundle).toContain('strictwind/dist/src/layer/index.js');
  expect(bundle).not.toContain(PREDECLARED_CLASS);
  await app.run('rm', 'android.js');

  const { url } = await app.serve('metro', 'serve', '--host', 'localhost');
  const holds = async (text) =>
    (await (await fetch(`${url}/index.bundle?platform=android&dev=true`)).text()).includes(text);
  expect(await holds('"p-4":')).toBe(true);
  app.edit('index.js', 'p-4', 'p-[37px]');
  await expect.poll(() => holds('"p-[37px]":')).toBe(true);
});
