import type { Command } from 'commander';
import type { Flags } from './init/run.js';

export function addInit(program: Command): void {
  program
    .command('init')
    .description('set up the Vite, Next.js, Expo or React Native app in this folder')
    .option('-y, --yes', 'make the changes without asking')
    .option('--dry-run', 'only show the changes')
    .action(async (flags: Flags) => (await import('./init/run.js')).runInit(process.cwd(), flags));
}
