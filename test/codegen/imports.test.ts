/** Which file `@import "tailwindcss"` means. */
import { expect, test } from 'vitest';
import { generate } from 'strictwind/codegen';
import { useProject } from '../support/fixtures.js';

const defineUtility = (name) => `@tailwind utilities; @utility ${name} { top: 0 }`;

const NEAR_PACKAGE = {
  'node_modules/tailwindcss/package.json': '{ "version": "4.0.0", "style": "index.css" }',
  'node_modules/tailwindcss/index.css': defineUtility('from-package'),
};

test.each([
  ['the nearest package', 'from-package', {}],
  ['a neighbour', 'from-neighbour', { 'styles/tailwindcss.css': defineUtility('from-neighbour') }],
])('it is %s, if there is one', async (_name, name, files) => {
  const project = useProject({
    ...NEAR_PACKAGE,
    ...files,
    'styles/app.css': '@import "tailwindcss";',
    'a.txt': name,
  });
  const { classes } = await generate({ cwd: project.folder, css: 'styles/app.css', out: 'out' });
  expect(classes).toBe(1);
});
