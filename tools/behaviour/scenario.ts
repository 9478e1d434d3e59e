/** What the judge of behaviour does to a scenario, and what it sees. An element goes by its `data-testid`. */
import type { Point } from '../harness/fabric/surface.js';

/** An element's middle, or a point in the window. */
export type Place = string | [x: number, y: number];

export type Step =
  | ['tap' | 'hold', Place]
  /** With a mouse in Chromium. On the phone, a long press stands for it. */
  | ['hover', Place]
  /** The finger moves by this much. With `scroll`, the content under it moves just as far the other way. */
  | ['drag' | 'scroll', Place, Partial<Point>]
  | ['type', string]
  /** The back button, which is the escape key in a browser. */
  | ['back']
  | ['wait', number]
  /** One of the scenario's own functions, which sets state or calls a ref. */
  | ['call', unknown];

export interface Seen {
  /** Absent for a part of a line of text. */
  rect?: [x: number, y: number, width: number, height: number];
  /** Of a field, or of an element that holds no other with an id. */
  text?: string;
  /** As `[red, green, blue, alpha]`. */
  background: number[];
  opacity: number;
  /** The element that a finger meets at its middle. */
  under?: string;
}

export interface Observation {
  /** What the scenario has logged since the last step. */
  log: string[];
  picture: Record<string, Seen>;
  /** For each element, its role and the attributes that say its state. */
  attributes: Record<string, string>;
  /** Warnings and errors. */
  messages: string[];
}

export interface Device {
  open: (name: string) => Promise<void>;
  /** Then it waits for all to come to rest. */
  perform: (step: Step, index: number) => Promise<void>;
  observe: () => Promise<Observation>;
}

/** What a scenario's bundle gives the judge. */
export interface Stage {
  listSteps: () => Record<string, Step[]>;
  open: (name: string) => void;
  call: (index: number) => void;
  takeLog: () => string[];
  readAttributes: () => Record<string, string>;
}

export const WINDOW = { width: 390, height: 844 };

/** Longer than either platform waits for a long press. */
export const HOLD = 900;

/** `onStep` is called after each look, the first of which comes before any step. */
export async function play(
  device: Device,
  name: string,
  steps: readonly Step[],
  onStep?: (index: number) => unknown,
): Promise<Observation[]> {
  await device.open(name);
  const observations = [];
  for (let index = 0; index <= steps.length; index++) {
    if (index > 0) await device.perform(steps[index - 1]!, index - 1);
    observations.push(await device.observe());
    await onStep?.(index);
  }
  return observations;
}

/** In points, and in steps of a colour's channel. A font's own line is rounded otherwise on each side. */
const TOLERANCE = { rect: 2, background: 3, opacity: 0.02 };

function isAlike(key: string, a: unknown, b: unknown): boolean {
  const tolerance = TOLERANCE[key as keyof typeof TOLERANCE];
  const [first, second] = [[a].flat(), [b].flat()] as [number[], number[]];
  return tolerance
    ? first.every((one, index) => Math.abs(one - second[index]!) <= tolerance)
    : a === b;
}

function comparePictures(
  expected: Observation['picture'],
  actual: Observation['picture'],
): string[] {
  return Object.keys({ ...expected, ...actual }).flatMap((id) => {
    const [want, got] = [expected[id], actual[id]];
    if (!want || !got) return `${id} is shown ${want ? 'in Chromium' : 'on the phone'} alone`;
    const keys = [
      'background',
      'opacity',
      ...(want.text !== undefined && got.text !== undefined ? ['text'] : []),
      ...(want.rect && got.rect ? ['rect', 'under'] : []),
    ] as (keyof Seen)[];
    return keys.flatMap((key) =>
      isAlike(key, want[key], got[key])
        ? []
        : `${id} has ${key} ${JSON.stringify(got[key])}, and not ${JSON.stringify(want[key])}`,
    );
  });
}

function compareLogs(expected: readonly string[], actual: readonly string[]): string[] {
  const first = [...expected, undefined].findIndex((entry, index) => entry !== actual[index]);
  const print = (log: readonly string[]): string => log.slice(first, first + 4).join(', ');
  return first < 0
    ? []
    : [`after ${first} entries, the log goes on [${print(actual)}], and not [${print(expected)}]`];
}

/** Says in words where the phone differs from Chromium. */
export function compare(
  steps: readonly Step[],
  expected: readonly Observation[],
  actual: readonly Observation[],
): string[] {
  return expected.flatMap((want, index) => {
    const got = actual[index]!;
    const when =
      index === 0 ? 'at first' : `after step ${index}, ${JSON.stringify(steps[index - 1])}`;
    return [
      ...compareLogs(want.log, got.log),
      ...comparePictures(want.picture, got.picture),
      ...Object.keys(want.picture).flatMap((id) =>
        got.picture[id] && want.attributes[id] !== got.attributes[id]
          ? `${id} has <${got.attributes[id]}>, and not <${want.attributes[id]}>`
          : [],
      ),
      ...want.messages.map((message) => `Chromium says: ${message}`),
      ...got.messages.map((message) => `the phone says: ${message}`),
    ].map((difference) => `${when}: ${difference}`);
  });
}
