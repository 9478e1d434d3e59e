import { statSync } from 'node:fs';
import { Option, type Command } from 'commander';
import type { Platform } from '../codegen/check/judge.js';
import { CSS_OPTION, openThemes } from './open-theme.js';

interface Flags {
  css?: string;
  platform: Platform;
  json?: boolean;
  elements: boolean;
}

const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`;

async function run(names: string[], { css, platform, json, elements }: Flags): Promise<void> {
  const { checkSources } = await import('../codegen/check/check.js');
  const results = (await openThemes(css)).map(({ theme, scope }) =>
    checkSources(theme, platform, process.cwd(), elements, names.length > 0 ? names : scope),
  );
  const files = new Set(results.flatMap((result) => result.files)).size;
  // Several apps may find the same fault in a package that they share.
  const findings = [
    ...new Map(
      results.flatMap((result) => result.findings).map((one) => [JSON.stringify(one), one]),
    ).values(),
  ];
  const { SCRIPT_FILE } = await import('../codegen/sources/syntax.js');
  const isKnown = (name: string): boolean => SCRIPT_FILE.test(name) || name.endsWith('.css');
  // Not an error, since a commit hook passes whatever files have changed.
  for (const name of names.filter((one) => statSync(one).isFile() && !isKnown(one)))
    console.warn(
      `strictwind: "${name}" is not a .js, .jsx, .ts, .tsx or .css file, so it is not checked.`,
    );
  if (json) {
    console.log(JSON.stringify(findings, null, 2));
  } else {
    for (const { file, line, column, message } of findings)
      console.log(`${file}:${line}:${column}: ${message}`);
    console.log(
      `strictwind: ${count(findings.length, 'finding')} in ${count(files, 'file')}, for ${platform}`,
    );
  }
  if (findings.length > 0) process.exitCode = 1;
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('find the classes in tw() calls that would be skipped; exit 1 if there are any')
    .argument('[files...]', "files or folders (default: Tailwind's sources)")
    .option(...CSS_OPTION)
    .addOption(
      new Option('--platform <name>', 'the platform to check for')
        .choices(['web', 'native'])
        .default('web'),
    )
    .option(
      '--no-elements',
      "on native, check for React Strict DOM's own elements, without the layer",
    )
    .option('--json', 'print the findings as a JSON array')
    .action(run);
}
