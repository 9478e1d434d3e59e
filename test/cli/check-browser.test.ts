/** What `check --platform native` says of code that needs a browser. */
import { expect, test } from 'vitest';
import { checkSources } from '../../codegen/check/check.js';
import { loadTheme } from '../../codegen/theme/load.js';
import { useProject } from '../support/fixtures.js';

async function check(files, platform = 'native') {
  const project = useProject(files);
  const theme = await loadTheme(project.path('app.css'), project.folder);
  return checkSources(theme, platform, project.folder).findings.map(
    ({ file, line, kind, message }) => `${file}:${line} ${kind}: ${message}`,
  );
}

test('names each way to load a package that needs a browser, with what does its job', async () => {
  const files = {
    'a.tsx': `import { toast } from 'sonner';
      export { Drawer } from 'vaul';
      const chart = import('recharts');
      const { Dialog } = require('@base-ui/react/dialog');
      import { Form } from 'radix-ui';
      import { createPortal } from 'react-dom';`,
  };
  expect(await check(files)).toEqual([
    expect.stringMatching(/^a.tsx:1 browser: "sonner" needs a browser. sonner-native/),
    expect.stringMatching(/^a.tsx:2 browser: "vaul".*@gorhom\/bottom-sheet/),
    expect.stringMatching(/^a.tsx:3 browser: "recharts".*victory-native/),
    expect.stringMatching(/^a.tsx:4 browser: "@base-ui\/react".*Radix/),
    expect.stringMatching(/^a.tsx:5 browser: "@radix-ui\/react-form"/),
    expect.stringMatching(/^a.tsx:6 browser: "react-dom".*portal/),
  ]);
  expect(await check(files, 'web')).toEqual([]);
});

test('knows any other package by its need for React DOM', async () => {
  const manifest = (more) => JSON.stringify({ peerDependencies: { 'react-dom': '*' }, ...more });
  const findings = await check({
    'node_modules/needy/package.json': manifest(),
    'node_modules/easy/package.json': manifest({
      peerDependenciesMeta: { 'react-dom': { optional: true } },
    }),
    'node_modules/both/package.json': manifest({ 'react-native': 'native.js' }),
    'a.js': "import 'needy/part';\nimport 'easy';\nimport 'both';",
  });
  expect(findings).toEqual([expect.stringContaining('a.js:1 browser: "needy" needs a browser')]);
});

test('passes over types, packages that run, and files that a phone never loads', async () => {
  const findings = await check({
    'types.ts': "import type { A } from 'sonner';\nimport { type B } from 'vaul';",
    'runs.ts': "import { Dialog } from 'radix-ui';\nimport { X } from 'lucide-react';",
    'chart.web.ts': "import 'recharts';",
    'toast.ts': "export * from 'sonner';",
    'toast.native.ts': "export * from 'sonner-native';",
  });
  expect(findings).toEqual([]);
});

test('names a use of the document, unless the script asks whether there is one', async () => {
  const findings = await check({
    'bold.js': "export const save = () => (document.cookie = 'a');",
    'careful.js': "export const title = typeof document === 'undefined' ? '' : document.title;",
    'own.js': 'export const read = (document) => document.title;',
  });
  expect(findings).toEqual([expect.stringMatching(/^bold.js:1 browser: native has no document/)]);
});
