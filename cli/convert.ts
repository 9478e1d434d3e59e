import type { Command } from 'commander';
import type { Flags } from './convert/run.js';
import { CSS_OPTION } from './open-theme.js';

export function addConvert(program: Command): void {
  program
    .command('convert')
    .description('turn HTML, or JSX with className, into html.* elements with tw()')
    .argument(
      '[files...]',
      '.html, .jsx and .tsx files, or folders (default: HTML on standard input)',
    )
    .option('--write', 'change JSX files in place, and write card.tsx beside card.html')
    .option(...CSS_OPTION)
    .action(async (names: string[], flags: Flags) =>
      (await import('./convert/run.js')).runConvert(names, flags),
    );
}
