/** These run in a process of their own, so none may use an outer variable. */
import type { ReactElement } from 'react';
import type { ReactTestRenderer, TestRendererOptions } from 'react-test-renderer';
import type { MeasuringRef } from '../harness/measuring-refs.js';
import type * as Host from '../harness/native-host.js';

type Renderer = ReactTestRenderer & { unstable_flushSync: (action: () => unknown) => void };

export interface Scene {
  subjects: (() => ReactElement)[];
  create: (element: null, options?: TestRendererOptions) => Renderer;
  host: typeof Host;
}

export type Action = 'mount' | 'update' | 'scheme' | 'first mount';

/** For each of two subjects, the median time of an action, in turns. The first quarter of the rounds warms up. */
export async function time(
  { action, rounds, pair = [0, 1] }: { action: Action; rounds: number; pair?: [number, number] },
  require: NodeJS.Require,
): Promise<number[]> {
  const times: number[][] = [[], []];
  for (let round = 0; round < rounds; round++) {
    if (action === 'first mount') delete require.cache[require.resolve('./scene.cjs')];
    const { subjects, create, host } = require('./scene.cjs') as Scene;
    for (const index of round % 2 ? [0, 1] : [1, 0]) {
      const renderer = create(null);
      const render = (): void => renderer.update(subjects[pair[index]!]!());
      if (!action.endsWith('mount')) renderer.unstable_flushSync(render);
      const change = (): void => host.setDevice({ scheme: 'dark' });
      gc!();
      const start = process.cpuUsage();
      renderer.unstable_flushSync(action === 'scheme' ? change : render);
      const { user, system } = process.cpuUsage(start);
      times[index]!.push((user + system) / 1000);
      if (index === 0 && renderer.toJSON() === null) throw new Error('Nothing was rendered.');
      renderer.unstable_flushSync(() => renderer.unmount());
      host.setDevice({ scheme: 'light' });
      await new Promise(setImmediate);
    }
  }
  return times.map(
    (list) => list.slice(rounds / 4).sort((a, b) => a - b)[Math.floor(rounds * 0.375)]!,
  );
}

/** The sizes that one mount asks for, in their order. */
export type Answers = [width: number, height: number][];

interface Mounts {
  subject: number;
  count: number;
  /** Without them, no ref can measure. */
  recorded?: Answers[];
}

/** The times of a subject's first mounts in a process. The first holds all that it does for the first time. */
export function timeMounts(
  { subject, count, recorded }: Mounts,
  require: NodeJS.Require,
): number[] {
  const { subjects, create } = require('./scene.cjs') as Scene;
  return Array.from({ length: count }, (_, round) => {
    const answers = recorded?.[round] ?? recorded?.at(-1) ?? [];
    let asked = 0;
    const measure: MeasuringRef['measure'] = (done) => done(0, 0, ...answers[asked++]!);
    const renderer = create(null, recorded && { createNodeMock: () => ({ measure }) });
    gc!();
    const start = process.cpuUsage();
    renderer.unstable_flushSync(() => renderer.update(subjects[subject]!()));
    const { user, system } = process.cpuUsage(start);
    if (renderer.toJSON() === null) throw new Error('Nothing was rendered.');
    if (asked !== answers.length) throw new Error('It did not measure what was recorded.');
    renderer.unstable_flushSync(() => renderer.unmount());
    return (user + system) / 1000;
  });
}

/** For each subject, its hosts and the bytes that it holds while it is mounted. */
export function weigh(_: null, require: NodeJS.Require): { hosts: number; bytes: number }[] {
  const { subjects, create } = require('./scene.cjs') as Scene;
  return subjects.map((subject) => {
    const [warm, renderer] = [create(null), create(null)];
    warm.unstable_flushSync(() => warm.update(subject()));
    gc!();
    const before = process.memoryUsage().heapUsed;
    renderer.unstable_flushSync(() => renderer.update(subject()));
    gc!();
    const bytes = process.memoryUsage().heapUsed - before;
    const hosts = renderer.root.findAll(({ type }) => typeof type === 'string').length;
    for (const one of [warm, renderer]) one.unstable_flushSync(() => one.unmount());
    return { hosts, bytes };
  });
}

/** The rows of which some host gets new props when one is pressed. */
export function countPressed(_: null, require: NodeJS.Require): number {
  const { subjects, create } = require('./scene.cjs') as Scene;
  const renderer = create(null);
  renderer.unstable_flushSync(() => renderer.update(subjects[0]!()));
  const listRows = () =>
    renderer.root.findAll(({ type, props }) => typeof type === 'string' && props.onTouchStart);
  const listProps = () =>
    listRows().map((row) =>
      row.findAll(({ type }) => typeof type === 'string').map(({ props }) => props),
    );
  const before = listProps();
  renderer.unstable_flushSync(() => listRows()[250]!.props.onTouchStart({ nativeEvent: {} }));
  return listProps().filter((row, at) => row.some((props, index) => props !== before[at]![index]))
    .length;
}

export function readHosts(index: number, require: NodeJS.Require): unknown {
  const { subjects, create } = require('./scene.cjs') as Scene;
  const renderer = create(null);
  renderer.unstable_flushSync(() => renderer.update(subjects[index]!()));
  return renderer.toJSON();
}

/** For a press and a keystroke: the median time, and how many hosts get props that differ. */
export function timeInteractions(
  index: number,
  require: NodeJS.Require,
): { name: string; milliseconds: number; changed: number }[] {
  const { subjects, create } = require('./scene.cjs') as Scene;
  const renderer = create(null);
  renderer.unstable_flushSync(() => renderer.update(subjects[index]!()));
  const listProps = () =>
    renderer.root.findAll(({ type }) => typeof type === 'string').map(({ props }) => props);
  const actions: [
    string,
    string,
    (props: Record<string, (event: object) => void>, round: number) => void,
  ][] = [
    [
      'A press',
      'button',
      (props, round) => props[round % 2 ? 'onTouchEnd' : 'onTouchStart']!({ nativeEvent: {} }),
    ],
    [
      'A keystroke',
      'field',
      (props, round) => props.onChange!({ nativeEvent: { text: 'a'.repeat(round + 1) } }),
    ],
  ];
  return actions.map(([name, id, act]) => {
    let changed = 0;
    const times = Array.from({ length: 40 }, (_, round) => {
      const before = listProps();
      const props = before.find(({ testID }) => testID === id)!;
      const start = performance.now();
      renderer.unstable_flushSync(() => act(props, round));
      const milliseconds = performance.now() - start;
      changed = Math.max(changed, listProps().filter((one, at) => one !== before[at]).length);
      return milliseconds;
    });
    return { name, changed, milliseconds: times.sort((a, b) => a - b)[20]! };
  });
}
