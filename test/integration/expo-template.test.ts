/** Expo's default template, after `init`: the README's Hello, the recipes, and components that were written for the web. */
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { buildForWeb, listFiles } from '../../tools/behaviour/app.js';
import { openBrowser } from '../../tools/behaviour/browser.js';
import { openPhone } from '../../tools/behaviour/phone.js';
import { compare, play } from '../../tools/behaviour/scenario.js';
import { launchChromium } from '../../tools/harness/chromium.js';
import { createProject, ROOT } from '../../tools/harness/project.js';
import { addHello, expectHello, expectNewClass, expectRecovery } from './support/hello.js';
import { useBrowser } from './support/page.js';
import { FIXTURES, installWithNpm, JEST_TIMEOUT, useTemplate } from './support/workspace.js';

const open = useBrowser();
const app = useTemplate('expo-template-default@57.0.28');

describe('Hello', () => {
  const setUp = () => addHello(app, 'src', 'src/app/index.tsx', '../Hello');

  test('is styled in development, and type-checks', async () => {
    setUp();
    const server = await app.serve('expo', 'start', '--localhost');
    const view = await open(server.url);
    await expectHello(view);
    await expectNewClass(app, 'src', view, 37);
    await expectRecovery(app, 'src', view, {
      css: 'tailwind.css',
      layout: 'src/app/_layout.tsx',
      server,
    });
    // The dev server writes the file that gives the template its types for CSS imports.
    await app.run('tsc', '--noEmit');
  });

  test('is styled in exports for the web and iOS', async () => {
    setUp();
    await app.run('expo', 'export', '-p', 'web', '-p', 'ios', '--no-bytecode', '--no-minify');
    await expectHello(await open((await app.serve('expo', 'serve')).url));
    const bundle = app.readAll('dist/_expo/static/js/ios', /\.js$/);
    // Tailwind's blue-600, in sRGB.
    expect(bundle).toMatch(/"bg-blue-600":[^"]*"[^]{0,200}#155dfc/);
    expect(bundle).not.toContain('bg-fuchsia-300');
  });
});

/** The template has expo-router, Reanimated and gesture handler itself. */
const LIBRARIES = [
  '@rn-primitives/slot@1 @shopify/flash-list@2 lucide-react-native@1 react-native-svg@15.15.4 react-hook-form@7 tw-animate-css@1',
  '@heroicons/react@2 class-variance-authority@0.7 lucide-react@1 radix-ui@1 react-markdown@10 sonner-native@0.27',
  'jest@29 jest-expo@~57.0.6 @react-native/jest-preset@0.86.3 @testing-library/react-native@14 test-renderer@1',
].flatMap((names) => names.split(' '));

describe('with libraries', () => {
  beforeAll(() => installWithNpm(app.path(), ...LIBRARIES));

  test('the examples of docs/recipes.md and docs/web-app.md work', async () => {
    app.overlay('expo-libraries');
    app.edit('src/tailwind.css', /$/, "@import 'tw-animate-css';\n");
    const page = readFileSync(join(ROOT, 'docs', 'web-app.md'), 'utf8');
    const examples = [...page.matchAll(/^```tsx?\n\/\/ (\S+)\n(.*?)^```/gms)];
    for (const [, name, code] of examples) app.write(name, code);
    await app.run('strictwind', 'check', '--platform', 'native', ...examples.map((one) => one[1]));
    expect(await app.run('jest', JEST_TIMEOUT)).toMatch(/Tests: +13 passed, 13 total/);
  });

  test("a kit over Radix and lucide does under React Native's JavaScript what it does in Chromium", async () => {
    const files = listFiles(join(ROOT, 'test', 'behaviour'), join(FIXTURES, 'web-kit'));
    for (const [name, text] of Object.entries(files))
      app.write(name === 'app.css' ? 'src/tailwind.css' : name, text);
    const flags = '--entry-file index.js --platform ios --dev true --bundle-output .expo/ios.js';
    await app.run('expo', 'export:embed', ...flags.split(' '));

    const project = createProject(files);
    for (const name of ['@heroicons', 'react-markdown'])
      symlinkSync(
        app.path('node_modules', name),
        project.path('..', 'node_modules', name),
        'junction',
      );
    const browser = await launchChromium();
    onTestFinished(() => browser.close().then(project.remove));
    const chromium = await openBrowser(browser, await buildForWeb(project));
    const phone = openPhone(app.read('.expo/ios.js'), chromium.pitch);

    expect(Object.keys(chromium.steps)).toHaveLength(3);
    for (const [name, steps] of Object.entries(chromium.steps)) {
      const expected = await play(chromium, name, steps);
      expect(compare(steps, expected, await play(phone, name, steps)), name).toEqual([]);
    }
  });
});
