import { resolve } from 'node:path';
import type { Result } from 'postcss';
import { toPosix } from '../../codegen/theme/loaders.js';

export interface Glob {
  base: string;
  pattern: string;
}

/** Tells the bundler what to watch for the stylesheet `parent`. */
export function declareDependencies(
  { messages }: Result,
  parent: string,
  files: readonly string[],
  globs: readonly Glob[],
): void {
  const depend = (message: object): unknown =>
    messages.push({ type: 'dependency', plugin: 'strictwind', parent, ...message });
  for (const file of files) if (file !== parent) depend({ file });
  for (const { base, pattern } of globs)
    depend(pattern ? { type: 'dir-dependency', dir: base, glob: pattern } : { file: base });
}

/** The folder that a glob starts in, and the rest of it. */
export function splitGlob(glob: string, cwd: string): Glob {
  const steps = toPosix(glob).split('/');
  const magic = steps.findIndex((step) => /[*?{[(]/.test(step));
  const fixed = magic < 0 ? steps : steps.slice(0, magic);
  return { base: resolve(cwd, fixed.join('/')), pattern: steps.slice(fixed.length).join('/') };
}
