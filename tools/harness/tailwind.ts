import { readFileSync } from 'node:fs';
import { compile } from '@tailwindcss/node';
import { join } from 'node:path';
import { ROOT, type Project } from './project.js';

/** What plain Tailwind makes of the app's stylesheet and these classes. Expected values come from here. */
export async function buildPlainTailwind(
  project: Project,
  classes: readonly string[],
): Promise<string> {
  const theme = readFileSync(project.path('app.css'), 'utf8').replace(
    /@(react-strict-dom|strictwind);/,
    '',
  );
  const compiler = await compile(`${theme}\n${readFileSync(join(ROOT, 'variants.css'), 'utf8')}`, {
    base: project.folder,
    onDependency() {},
    customCssResolver: async (id) =>
      id === 'tailwindcss' ? join(ROOT, 'node_modules', 'tailwindcss', 'index.css') : undefined,
  });
  return compiler.build(classes.flatMap((text) => text.split(/\s+/)));
}
