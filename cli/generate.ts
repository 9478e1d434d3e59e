import type { Command } from 'commander';
import { Option } from 'commander';
import { getMessage } from '../codegen/error.js';
import type { GenerateOptions, GenerateResult } from '../codegen/index.js';

type Flags = GenerateOptions & { watch?: boolean };

function summarize(
  { classes, bytes, milliseconds, changed }: GenerateResult,
  { out, check }: Flags,
): string {
  const figures = `${classes} classes, ${(bytes / 1000).toFixed(1)} kB, ${Math.round(milliseconds)} ms`;
  if (changed.length === 0) return `strictwind: ${out} is up to date: ${figures}`;
  return check
    ? `strictwind: ${out} is stale (${changed.join(', ')}). Run the same command without --check.`
    : `strictwind: wrote ${out}: ${figures}`;
}

async function run(flags: Flags): Promise<void> {
  const { generate, watch } = await import('../codegen/index.js');
  function show(result: GenerateResult): void {
    for (const warning of result.warnings) console.warn(warning);
    const isStale = flags.check && result.changed.length > 0;
    (isStale ? console.error : console.log)(summarize(result, flags));
    if (isStale) process.exitCode = 1;
  }
  if (!flags.watch) return show(await generate(flags));

  let isQuiet = false;
  await watch({
    ...flags,
    onResult(result) {
      if (!isQuiet || result.changed.length > 0) show(result);
      isQuiet = true;
    },
    onError(error) {
      console.error(getMessage(error));
      isQuiet = false;
    },
  });
}

export function addGenerate(program: Command): void {
  program
    .command('generate')
    .description('write the table for a Tailwind CSS file and the classes in its sources')
    .option('--css <file>', 'the Tailwind CSS file (default: the one in this folder or below)')
    .option('--out <folder>', 'where the table goes', 'generated')
    .option('--predeclare', "hold the pre-declared set of classes instead of the sources' own")
    .addOption(
      new Option('--target <package>', 'whose create() the table calls')
        .choices(['react-strict-dom', 'stylex'])
        .default('react-strict-dom'),
    )
    .option('--watch', 'keep the table up to date')
    .addOption(
      new Option('--check', 'write nothing; exit 1 if the table is stale').conflicts('watch'),
    )
    .action(run);
}
