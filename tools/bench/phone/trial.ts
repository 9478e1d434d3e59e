/** One trial, in a process of its own: a scene on a phone, and a script that acts on it. */
import { readFileSync, writeFileSync } from 'node:fs';
import { launch, type Phone } from '../../harness/fabric/phone.js';
import type { Counts, LayOut } from '../../harness/fabric/surface.js';
import type { Frame } from '../../harness/shadow-tree.js';

export type Side = 'ours' | 'strict' | 'uniwind' | 'hand';

export interface Trial {
  side: Side;
  scene: string;
  argument?: number;
  script: keyof typeof SCRIPTS;
  rounds: number;
}

/** Of one round. */
export interface Sample extends Counts {
  milliseconds: number;
  fibers: number;
  views: number;
}

export interface Outcome {
  samples: Sample[];
  /** By how much the heap has grown over the rounds. */
  bytes: number;
  /** What the scene has left in `globalThis.result`. */
  result: unknown;
  /** All the frames that were asked for, in order. */
  frames: (Frame | undefined)[];
}

interface Stage {
  load: (side: Side) => Record<string, (argument?: number) => unknown>;
  show: (draw: () => unknown) => void;
  countFibers: () => number;
}

interface Run {
  phone: Phone;
  /** Renders the scene, with new elements. */
  show: () => Promise<void>;
  hide: () => Promise<void>;
  /** Times an action, with all the renders and layout events that follow from it. */
  time: (action: () => Promise<void>) => Promise<void>;
  round: number;
}

const tick = ({ run, global }: Phone): Promise<void> => run(global.tick as () => void);

/** What each does in one round. */
const SCRIPTS = {
  async mount({ show, hide, time }) {
    await hide();
    gc!();
    await time(show);
  },
  rerender: ({ show, time }) => time(show),
  scheme: ({ phone, time, round }) => time(() => phone.setScheme(round % 2 ? 'light' : 'dark')),
  async press({ phone, time }) {
    const button = phone.get('button')!;
    await time(() => phone.touch('Start', button).then(() => phone.touch('End', button)));
    await phone.wait(1000);
  },
  async type({ phone, time, round }) {
    const [field, change] = [
      phone.get('field')!,
      { text: 'a'.repeat(round + 1), eventCount: round + 1 },
    ];
    await time(() => phone.run(() => phone.dispatch(field, 'topChange', change)));
  },
  tick: ({ phone, time }) => time(() => tick(phone)),
  animate: ({ phone }) => tick(phone),
} satisfies Record<string, (run: Run) => Promise<void>>;

/** Without a JIT there is no WebAssembly, and Yoga's time is not JavaScript's. So a rehearsal finds the frames. */
async function openLayout(frames: Outcome['frames'], isRehearsal: boolean): Promise<LayOut> {
  let next = 0;
  if (!isRehearsal) return () => ({ get: () => frames[next++] ?? undefined });
  const { layOut } = await import('../../harness/shadow-tree.js');
  return (roots, window) => {
    const all = layOut(roots, window);
    return { get: (tag) => frames[frames.push(all.get(tag)) - 1] };
  };
}

function readHeap(): number {
  gc!();
  return process.memoryUsage().heapUsed;
}

async function perform(trial: Trial, recorded: Outcome['frames'] | undefined): Promise<Outcome> {
  const frames = recorded ?? [];
  // The peers ask for no frames, and Uniwind sends values that Yoga refuses.
  const layOut = await openLayout(frames, !recorded && trial.side === 'ours');
  const phone = launch(readFileSync('ios.js', 'utf8'), { layOut, ownsProcess: true });
  await phone.start('Stage');
  const stage = phone.global.stage as Stage;
  const scene = stage.load(trial.side)[trial.scene]!;
  const samples: Sample[] = [];

  async function time(action: () => Promise<void>): Promise<void> {
    const { counts } = phone;
    for (const name in counts) counts[name as keyof Counts] = 0;
    const start = phone.getBusyTime();
    await action();
    const milliseconds = phone.getBusyTime() - start;
    const views = phone.listViews().filter(({ name }) => name !== 'RCTRawText').length;
    samples.push({ ...counts, milliseconds, views, fibers: stage.countFibers() });
  }
  const show = (): Promise<void> => phone.run(() => stage.show(() => scene(trial.argument)));
  const hide = (): Promise<void> => phone.run(() => stage.show(() => null));

  if (trial.script !== 'mount') await show();
  const before = readHeap();
  for (let round = 0; round < trial.rounds; round++)
    await SCRIPTS[trial.script]({ phone, show, hide, time, round });
  if (phone.messages.length > 0) throw new Error(phone.messages.join('\n'));
  return { samples, bytes: readHeap() - before, result: phone.global.result, frames };
}

const [given, out] = process.argv.slice(2) as [string, string];
const { trial, frames } = JSON.parse(readFileSync(given, 'utf8'));
writeFileSync(out, JSON.stringify(await perform(trial, frames)));
