/** What a phone's JavaScript pays for real screens, and for what happens on them. */
import type { Corpus } from '../corpus.js';
import { asMegabytes, asMilliseconds, bound, compare, type Row } from '../row.js';
import { buildApp, rehearse, timeInTurns, type Figures } from './app.js';
import type { Sample, Side, Trial } from './trial.js';

const PEERS: [Side, string][] = [
  ['strict', "RSD's `html` with `tw()`"],
  ['uniwind', 'Uniwind'],
  ['hand', 'hand-written views'],
];

const SIDES: Side[] = ['ours', ...PEERS.map(([side]) => side)];

const COUNTS: [keyof Sample, string][] = [
  ['commits', 'commits'],
  ['measurements', 'measurements'],
  ['createdViews', 'views and strings made'],
  ['changedViews', 'views changed'],
];

/** `limit` is against React Strict DOM. */
function compareTimes(what: string, [ours, ...theirs]: Sample[], limit?: number): Row[] {
  return [
    ...PEERS.map(([side, peer], index) =>
      compare(
        what,
        ours!.milliseconds,
        [peer, theirs[index]!.milliseconds],
        asMilliseconds,
        side === 'strict' ? limit : undefined,
      ),
    ),
    ...COUNTS.map(([key, name]) => listCounts(`Its ${name}`, [ours!, ...theirs], key)),
  ];
}

function listCounts(what: string, [ours, ...theirs]: Sample[], key: keyof Sample): Row {
  const against = PEERS.map(([side], index) => `${side}: ${theirs[index]![key]}`).join(', ');
  return { what, ours: `${ours![key]}`, against, target: '' };
}

const getLater = ({ later }: Figures): Sample => later;

export async function benchScreens(corpus: Corpus): Promise<Row[]> {
  const project = await buildApp(corpus);
  const onAllSides = (trial: Omit<Trial, 'side'>, processes: number): Figures[] =>
    timeInTurns(
      project,
      SIDES.map((side) => ({ ...trial, side })),
      processes,
    );
  const interact = (what: string, script: Trial['script']): Row[] =>
    compareTimes(what, onAllSides({ scene: 'interactive', script, rounds: 40 }, 3).map(getLater));

  const mounts = onAllSides({ scene: 'screens', script: 'mount', rounds: 6 }, 21);
  const [few, many] = timeInTurns(
    project,
    [100, 1000].map((argument) => ({
      side: 'ours',
      scene: 'counter',
      argument,
      script: 'tick',
      rounds: 120,
    })),
    5,
  ).map(({ later }) => later.milliseconds);
  const moving = { side: 'ours', scene: 'moving', script: 'animate', rounds: 100_000 } as const;
  const rows = [
    ...compareTimes(
      'The first mount',
      mounts.map(({ first }) => first),
      1.2,
    ),
    ...compareTimes('A later mount', mounts.map(getLater), 0.75),
    listCounts('Fibers', mounts.map(getLater), 'fibers'),
    listCounts('Views', mounts.map(getLater), 'views'),
    ...interact('A press', 'press'),
    ...interact('A keystroke', 'type'),
    ...interact('A tick', 'tick'),
    compare('A tick beside 1,000 rows', many!, ['100', few!], asMilliseconds, 2),
    bound(
      'Heap kept after 100,000 frames of a moving width',
      rehearse(project, moving).bytes,
      asMegabytes,
      15e6,
    ),
  ];
  project.remove();
  return rows;
}
