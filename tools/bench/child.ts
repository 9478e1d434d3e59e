import { execFileSync } from 'node:child_process';
import type { Project } from '../harness/project.js';

/**
 * Runs a function in a Node process of its own, with the app as its folder, so that each
 * measurement starts cold and can have its own flags. The function must not use outer variables.
 */
export function runInChild<Argument, Result>(
  project: Project,
  work: (argument: Argument, require: NodeJS.Require) => Result | Promise<Result>,
  argument: Argument,
  flags: readonly string[] = [],
): Result {
  project.write({
    '../child.cjs': `const __name = (value) => value;
      Promise.resolve((${work})(${JSON.stringify(argument)}, require)).then((result) => {
        process.stdout.write(JSON.stringify(result), () => process.exit());
      });`,
  });
  const output = execFileSync(
    process.execPath,
    ['--expose-gc', '--no-warnings', ...flags, '../child.cjs'],
    {
      cwd: project.folder,
      env: { ...process.env, NODE_ENV: 'production', NODE_OPTIONS: '' },
      stdio: ['ignore', 'pipe', 'pipe'],
      encoding: 'utf8',
    },
  );
  return JSON.parse(output);
}
