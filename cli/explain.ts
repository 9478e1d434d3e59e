import type { Command } from 'commander';
import { CSS_OPTION, openTheme } from './open-theme.js';

const GUTTER = ' │ ';

/** Breaks a line at spaces. What follows a break is indented a step further. */
function wrap(line: string, width: number): string[] {
  const indent = `${/^ */.exec(line)![0]}  `;
  const at = line.length > width ? line.lastIndexOf(' ', width) : -1;
  if (at <= indent.length) return [line];
  const rest = wrap(line.slice(at + 1), width - indent.length);
  return [line.slice(0, at), ...rest.map((one) => indent + one.trimStart())];
}

function printColumns(left: readonly string[], right: readonly string[], width: number): string[] {
  const lefts = left.flatMap((line) => wrap(line, width));
  // A pipe has no right edge.
  const rights = process.stdout.isTTY ? right.flatMap((line) => wrap(line, width)) : right;
  return Array.from({ length: Math.max(lefts.length, rights.length) }, (_, row) =>
    `  ${(lefts[row] ?? '').padEnd(width)}${GUTTER}${rights[row] ?? ''}`.trimEnd(),
  );
}

async function run(classes: string[], { css }: { css?: string }, command: Command): Promise<void> {
  const { explainClasses } = await import('../codegen/explain.js');
  const flag = classes.find((word) => word.startsWith('--'));
  if (flag) command.error(`error: unknown option '${flag}'`);
  const explanations = explainClasses(await openTheme(css, 'use default'), classes.join(' '));
  if (explanations.length === 0) command.error('error: there is no class to explain');
  const longest = Math.max(...explanations.flatMap(({ web }) => web.map((line) => line.length)));
  const width = process.stdout.isTTY
    ? Math.max(30, Math.floor((process.stdout.columns - 5) / 2))
    : Math.min(longest, 72);
  const blocks = explanations.map(({ name, web, native }) =>
    [name, ...printColumns(web, native, width)].join('\n'),
  );
  console.log([printColumns(['Web'], ['Native'], width)[0], ...blocks].join('\n\n'));
}

export function addExplain(program: Command): void {
  program
    .command('explain')
    .description('show what each class becomes on the web and on native')
    .argument('<classes...>', 'a class string')
    .option(...CSS_OPTION)
    // A class may start with a hyphen.
    .allowUnknownOption()
    .action(run);
}
