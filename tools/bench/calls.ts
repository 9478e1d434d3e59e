import { generate } from 'strictwind/codegen';
import { bundleNative } from '../harness/native-app.js';
import { createProject, importTheme } from '../harness/project.js';
import { bundleScript } from '../harness/web-app.js';
import { runInChild } from './child.js';
import type { Corpus } from './corpus.js';
import { asNanoseconds, bound, compare, type Row } from './row.js';

type Call = (...inputs: unknown[]) => unknown;
type Timings = Record<
  'map' | 'seen' | 'peerSeen' | 'composed' | 'mergeComposed' | 'first' | 'peerFirst' | 'bytes',
  number
>;

/** Runs in a child. Every figure is the median of rounds that take turns, in nanoseconds a call. */
function measure(
  { texts, isNative }: { texts: string[]; isNative: boolean },
  require: NodeJS.Require,
): Timings {
  const { extendTailwindMerge } = require('tailwind-merge');
  const load = (file: string): (() => Record<string, Call>) => {
    const run = new Function('module', 'require', require('node:fs').readFileSync(file, 'utf8'));
    return () => {
      const module = { exports: {} };
      run(module, require);
      return module.exports;
    };
  };
  const primed = (call: Call): Call => (call('flex'), call);
  // On native both sides start from fresh modules, so that neither keeps a cache or compiled code.
  const [loadOurs, loadTwrnc] = [load('../ours.cjs'), load('../twrnc.cjs')];
  const createOurs = (): Call => primed(loadOurs().tw!);
  const createPeer = (): Call =>
    primed(
      isNative
        ? (loadTwrnc().create!() as { style: Call }).style
        : extendTailwindMerge({ cacheSize: 0 }),
    );

  // A loop of its own for each subject, so that none shares type feedback with another.
  const createLoop = (
    call: string,
  ): ((subject: unknown, passes: number, extra?: unknown) => number) =>
    new Function(
      'texts',
      `return (subject, passes, extra) => { /* ${Math.random()} */
        let kept;
        const start = performance.now();
        for (let pass = 0; pass < passes; pass++) for (let i = 0; i < texts.length; i++) kept = ${call};
        globalThis.kept = kept;
        return ((performance.now() - start) * 1e6) / passes / texts.length;
      }`,
    )(texts);

  const [tw, composer, peer] = [createOurs(), createOurs(), createPeer()];
  const map = new Map(texts.map((text) => [text, {}]));
  const merge = extendTailwindMerge({ cacheSize: texts.length * 2 });
  const earlier = composer(texts[0]);
  const passes = Math.ceil(100_000 / texts.length);
  const single = 'subject(texts[i])';
  const several = 'subject(texts[i], i % 2 === 0 && texts[1], extra)';
  const subjects: Record<string, [string, () => unknown, number, unknown?]> = {
    map: ['subject.get(texts[i])', () => map, passes],
    seen: [single, () => tw, passes],
    peerSeen: [single, () => (isNative ? peer : merge), 4],
    composed: [several, () => composer, 10, earlier],
    mergeComposed: [several, () => merge, 10, texts[0]],
    first: [single, createOurs, 1],
    peerFirst: [single, createPeer, 1],
  };

  const loops = Object.entries(subjects).map(([name, subject]) => ({
    name,
    subject,
    loop: createLoop(subject[0]),
    times: [] as number[],
  }));
  for (let round = 0; round < 31; round++) {
    for (const { subject, loop, times } of loops)
      times.push(loop(subject[1](), subject[2], subject[3]));
  }
  globalThis.gc!();
  const before = process.memoryUsage().heapUsed;
  loops[1]!.loop(tw, passes);
  const bytes = (process.memoryUsage().heapUsed - before) / passes / texts.length;
  const medians = loops.map(({ name, times }) => [name, times.slice(10).sort((a, b) => a - b)[10]]);
  return { ...Object.fromEntries(medians), bytes };
}

export async function benchCalls(corpus: Corpus, flags: string[]): Promise<Row[]> {
  const rows: Row[] = [];
  for (const platform of ['web', 'native'] as const) {
    const isNative = platform === 'native';
    const { texts, theme } = corpus[platform];
    const entry = "export { tw } from './generated';";
    const project = createProject({
      'app.css': importTheme(theme),
      'strings.txt': texts.join('\n'),
      'entry.js': entry,
    });
    await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
    project.write({
      '../ours.cjs': isNative
        ? await bundleNative(project, entry, { production: true })
        : await bundleScript(project, 'entry.js', { esbuild: { format: 'cjs' } }),
      '../twrnc.cjs': isNative
        ? await bundleNative(project, "export { create } from 'twrnc';", {
            production: true,
            esbuild: { platform: 'node' },
          })
        : '',
    });
    // Room for all that the loop could allocate, so that no collection hides it.
    const timings = runInChild(project, measure, { texts, isNative }, [
      '--min-semi-space-size=32',
      ...flags,
    ]);
    project.remove();

    const peer = isNative ? 'twrnc' : 'tailwind-merge';
    rows.push(
      compare(
        `Seen string, ${platform}`,
        timings.seen,
        ['`Map.get`', timings.map],
        asNanoseconds,
        1.5,
      ),
      ...(isNative
        ? [compare('Seen string, native', timings.seen, [peer, timings.peerSeen], asNanoseconds)]
        : []),
      bound(
        `Allocated by a seen string, ${platform}`,
        Math.max(0, Math.round(timings.bytes)),
        (bytes) => `${bytes} B`,
        0,
      ),
      compare(
        `Seen \`tw(a, cond && b, result)\`, ${platform}`,
        timings.composed,
        ['tailwind-merge, cached', timings.mergeComposed],
        asNanoseconds,
        1,
      ),
      compare(
        `New string, ${platform}`,
        timings.first,
        [isNative ? 'twrnc, first call' : `${peer}, uncached`, timings.peerFirst],
        asNanoseconds,
        1,
      ),
    );
  }
  return rows;
}
