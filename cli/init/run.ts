import { createInterface } from 'node:readline';
import { createTwoFilesPatch } from 'diff';
import { StrictwindError } from '../../codegen/error.js';
import { findCommands, install } from './packages.js';
import { makePlan } from './plan.js';
import { openProject } from './project.js';
import { isChange, type Change, type Manual, type Step } from '../edit/step.js';
import { writeAll } from '../edit/write.js';
import { listUnlayeredWarnings } from './unlayered.js';

export interface Flags {
  yes?: boolean;
  dryRun?: boolean;
}

/** As for the other commands: it ran, and found something for the user to do. */
const UNFINISHED = 1;

const ON_NATIVE = `
Put a <Page> from 'strictwind/react' around each screen. It scrolls, and minds the keyboard and the notch.`;

function printChange({ file, before, after }: Change): string {
  const patch = createTwoFilesPatch(file, file, before ?? '', after, '', '', { context: 2 });
  const hunks = patch.slice(patch.indexOf('\n@@') + 1).replaceAll('\r', '');
  return `${before === undefined ? 'Create' : 'Change'} ${file}\n${hunks}`;
}

function printManual({ file, reason, lines }: Manual): string {
  return `Edit ${file} yourself, because ${reason}:\n\n${lines.replace(/^(?=.)/gm, '    ')}\n`;
}

async function ask(question: string): Promise<boolean> {
  const input = createInterface({ input: process.stdin });
  process.stdout.write(question);
  for await (const answer of input) {
    input.close();
    return /^y(es)?$/i.test(answer.trim());
  }
  throw new StrictwindError('got no answer, and changed nothing. Pass --yes to go ahead unasked.');
}

function finish(steps: Step[], success: string): void {
  const manual = steps.filter((step): step is Manual => !isChange(step));
  for (const step of manual) console.log(printManual(step));
  if (manual.length > 0) process.exitCode = UNFINISHED;
  else console.log(success);
}

export async function runInit(cwd: string, { yes, dryRun }: Flags): Promise<void> {
  const project = openProject(cwd);
  const steps = makePlan(project);
  const changes = steps.filter(isChange);
  const commands = await findCommands(project);
  for (const warning of project.hasWeb ? listUnlayeredWarnings(cwd) : []) console.log(warning);
  if (changes.length + commands.length === 0)
    return finish(steps, `This ${project.framework} app is set up already.`);

  console.log(`To set up this ${project.framework} app:\n`);
  for (const command of commands) console.log(`Run ${command.join(' ')}\n`);
  for (const change of changes) console.log(printChange(change));
  if (dryRun) return finish(steps, 'Nothing was changed.');
  if (!yes && !(await ask('Go ahead? [y/N] '))) return console.log('Nothing was changed.');

  // Packages first, so that a failure leaves no config that names a missing one.
  for (const command of commands) install(command, cwd);
  // Planned again, since the package manager has rewritten package.json.
  const current = makePlan(openProject(cwd));
  writeAll(cwd, current.filter(isChange));
  const isNative = project.framework === 'Expo' || project.framework === 'React Native';
  finish(
    current,
    `Done. Restart the dev server, and import { tw } from 'strictwind'.${isNative ? ON_NATIVE : ''}`,
  );
}
