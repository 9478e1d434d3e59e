/** Long lists of like elements, and how the cost grows with a screen. */
import type { Corpus } from '../corpus.js';
import { asMilliseconds, compare, type Row } from '../row.js';
import { buildApp, timeInTurns } from './app.js';
import type { Trial } from './trial.js';

const BY_HAND = 'RSD with `css.create()`';

const LIST: Trial = { side: 'ours', scene: 'list', script: 'mount', rounds: 6 };

export async function benchLists(corpus: Corpus): Promise<Row[]> {
  const project = await buildApp(corpus);

  /** Each trial is given by what it changes of the one before: ours of `LIST`, and theirs of ours. */
  function run(
    what: string,
    own: Partial<Trial>,
    peer = BY_HAND,
    other: Partial<Trial> = { side: 'strict' },
  ): Row {
    const trial = { ...LIST, ...own };
    const [ours, theirs] = timeInTurns(project, [trial, { ...trial, ...other }], 3).map(
      ({ later }) => later.milliseconds,
    );
    return compare(what, ours!, [peer, theirs!], asMilliseconds);
  }

  const rows = [
    run('Mounting 500 rows of four elements', {}),
    run('The same', {}, 'Uniwind', { side: 'uniwind' }),
    run('The same', {}, 'hand-written views', { side: 'hand' }),
    run('Rendering them again, unchanged', { script: 'rerender' }),
    run('A change of scheme', { script: 'scheme' }),
    run('Buttons with events', { scene: 'buttons' }),
    run('Links with `tabIndex` and `aria-expanded`', { scene: 'links' }),
    run('Elements with a ref', { scene: 'refs' }),
    run('Fields', { scene: 'fields' }),
    run('Rows styled by `css.create()` alone', { scene: 'styledList' }, BY_HAND, {
      side: 'strict',
      scene: 'list',
    }),
    run('The 500 rows without the layer', { side: 'strict', scene: 'classList' }, BY_HAND, {
      scene: 'list',
    }),
    run('5,000 rows', { argument: 5000, rounds: 3 }, '500', { argument: 500 }),
    run('200 deep', { scene: 'nested', argument: 200 }, '20', { argument: 20 }),
    run('Ten times the screens', { scene: 'tenfold' }, 'once', { scene: 'screens' }),
  ];
  project.remove();
  return rows;
}
