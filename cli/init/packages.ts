import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { resolveCommand } from 'package-manager-detector/commands';
import { detect, getUserAgent } from 'package-manager-detector/detect';
import { StrictwindError } from '../../codegen/error.js';
import { needsExpoPreset } from './babel.js';
import type { Project } from './project.js';

type Command = [program: string, ...args: string[]];

function listNeeded(project: Project): Record<string, string> {
  const require = createRequire(import.meta.url);
  const { version, dependencies, peerDependencies } = require('strictwind/package.json');
  const react = project.getVersion('react') ?? project.getRange('react');
  const expo = /\d+/.exec(project.getVersion('expo') ?? '')?.[0];
  return {
    strictwind: `^${version}`,
    ...(!project.hasOption('target', 'stylex') && {
      'react-strict-dom': peerDependencies['react-strict-dom'],
    }),
    tailwindcss: dependencies.tailwindcss,
    // A peer of React Strict DOM, on native too. Left to npm, it would not match the app's React.
    ...(react && { 'react-dom': react }),
    ...(expo && needsExpoPreset(project) && { 'babel-preset-expo': `^${expo}.0.0` }),
  };
}

/** The commands that install what the app lacks, with its own package manager. */
export async function findCommands(project: Project): Promise<Command[]> {
  const missing = Object.entries(listNeeded(project)).filter(([name]) => !project.getRange(name));
  const agent = (await detect({ cwd: project.cwd }))?.agent ?? getUserAgent() ?? 'npm';
  const specs = missing.map(([name, range]) => `${name}@${range}`);
  const add = (...words: string[]): Command => {
    const { command, args } = resolveCommand(agent, 'add', words)!;
    return [command, ...args];
  };
  // Where the app pins React, its renderer has to be pinned with it.
  const isPinned = /^\d/.test(project.getRange('react') ?? '');
  const exact = specs.filter((spec) => isPinned && spec.startsWith('react-dom@'));
  const others = specs.filter((spec) => !exact.includes(spec));
  return [...exact.map((spec) => add('-E', spec)), ...(others.length > 0 ? [add(...others)] : [])];
}

export function install([program, ...args]: Command, cwd: string): void {
  // On Windows a package manager is a batch file, and the shell would drop an unquoted caret.
  const shell = process.platform === 'win32';
  const words = shell ? args.map((word) => `"${word}"`) : args;
  const { status, error } = spawnSync(program, words, { cwd, shell, stdio: 'inherit' });
  if (status === 0) return;
  throw new StrictwindError(
    `"${[program, ...args].join(' ')}" failed${error ? ` (${error.message})` : ''}, so no config was changed. Mend that, and run "init" again.`,
  );
}
