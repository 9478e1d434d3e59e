/** CSS Transitions 1 and CSS Animations 1, as data. */
import { TRANSFORM_PARTS } from '../../native/transform.js';
import { listLonghands } from './longhands.js';
import type { Value, Values } from './values.js';

/** What Animated can move. */
export const TRANSITIONED =
  /^(opacity|transform|color|(background|outline|border\w*)Color|border\w*Radius|(m(in|ax))?([wW]idth|[hH]eight)|top|right|bottom|left|inset\w*|(margin|padding)\w*)$/;

/** In milliseconds. */
function readTime(text: Value = '0s'): number {
  return parseFloat(`${text}`) * (`${text}`.endsWith('ms') ? 1 : 1000) || 0;
}

/** `duration|delay|easing`. Text, so that it can be inherited and compared as any value is. */
export function readTiming({
  transitionDuration,
  transitionDelay,
  transitionTimingFunction = 'ease',
}: Values): string | undefined {
  const duration = readTime(transitionDuration);
  return duration > 0
    ? `${duration}|${readTime(transitionDelay)}|${transitionTimingFunction}`
    : undefined;
}

export function listTransitioned(
  { transitionProperty = 'all' }: Values,
  all: readonly string[],
  isRtl: boolean,
): readonly string[] {
  const names = `${transitionProperty}`.split(/\s*,\s*/);
  return names.includes('all') ? all : names.flatMap((name) => listLonghands(name, isRtl));
}

export function readColorTransition(values: Values): string | undefined {
  const timing = values.transitionDuration === undefined ? undefined : readTiming(values);
  return timing && listTransitioned(values, ['color'], false).includes('color')
    ? timing
    : undefined;
}

export interface Keyframe {
  offset: number;
  /** What the frame declares, and the element's values with that on top. */
  keys: readonly string[];
  values: Values;
}

export interface Stop {
  offset: number;
  value: Value | undefined;
  /** Of the stretch that starts here. */
  easing: Value;
}

export interface Animation {
  name: string;
  isPaused: boolean;
  /** For each longhand, its stops from 0 to 1. */
  tracks: Record<string, Stop[]>;
  duration: number;
  delay: number;
  count: number;
  direction: string;
  fill: string;
  /** It translates by a percentage, which the native driver takes only in points. */
  needsSize: boolean;
}

/** Each word of the shorthand goes to the first longhand that takes it and is still free. */
const LONGHANDS: [key: string, takes: RegExp][] = [
  ['animationDuration', /^[\d.]+m?s$/],
  ['animationDelay', /^-?[\d.]+m?s$/],
  ['animationTimingFunction', /^(linear|ease(-in)?(-out)?|step-\w+)$|\(/],
  ['animationIterationCount', /^(infinite|[\d.]+)$/],
  ['animationDirection', /^(normal|reverse|alternate(-reverse)?)$/],
  ['animationFillMode', /^(none|forwards|backwards|both)$/],
  ['animationPlayState', /^(running|paused)$/],
  ['animationName', /./],
];

function expandShorthand(shorthand: Value = ''): Values {
  const values: Values = {};
  for (const word of `${shorthand}`.match(/[\w.-]+(\([^)]*\))?/g) ?? []) {
    const [key] = LONGHANDS.find(([name, takes]) => !(name in values) && takes.test(word)) ?? [];
    if (key) values[key] = word;
  }
  return values;
}

export function readAnimation(
  values: Values,
  color: string,
  listKeyframes: (name: string) => Keyframe[],
): Animation | undefined {
  if (values.animation === undefined && values.animationName === undefined) return undefined;
  const own = { ...expandShorthand(values.animation), ...values };
  const frames = listKeyframes(`${own.animationName}`).sort((a, b) => a.offset - b.offset);
  const duration = readTime(own.animationDuration);
  const count =
    own.animationIterationCount === 'infinite'
      ? Infinity
      : Number(own.animationIterationCount ?? 1);
  if (frames.length === 0 || duration <= 0 || count <= 0) return undefined;

  const easing = own.animationTimingFunction ?? 'ease';
  const tracks: Animation['tracks'] = {};
  for (const frame of frames) {
    const keys = frame.keys
      .flatMap((key) => listLonghands(key, false))
      .filter((key) => TRANSITIONED.test(key) || TRANSFORM_PARTS.includes(key));
    const ownEasing = frame.keys.includes('animationTimingFunction')
      ? frame.values.animationTimingFunction!
      : easing;
    for (const key of new Set(keys)) {
      const stops = (tracks[key] ??= []);
      if (stops.at(-1)?.offset === frame.offset) stops.pop();
      stops.push({ offset: frame.offset, value: frame.values[key], easing: ownEasing });
    }
  }
  // The parts of a transform move each in its own time, and are drawn together, in CSS's order.
  const parts = TRANSFORM_PARTS.some((part) => tracks[part])
    ? TRANSFORM_PARTS.filter((part) => tracks[part] ?? values[part])
    : [];
  for (const part of parts) {
    const stops = tracks[part] ?? [{ offset: 0, value: values[part], easing: 'linear' }];
    delete tracks[part];
    tracks[part] = stops;
  }
  // A missing first or last frame has the element's own value.
  for (const [key, stops] of Object.entries(tracks)) {
    const value = key === 'color' ? color : values[key];
    if (stops[0]!.offset > 0) stops.unshift({ offset: 0, value, easing });
    if (stops.at(-1)!.offset < 1) stops.push({ offset: 1, value, easing });
  }
  return {
    name: `${own.animationName}`,
    isPaused: own.animationPlayState === 'paused',
    tracks,
    duration,
    count,
    delay: readTime(own.animationDelay),
    direction: `${own.animationDirection ?? 'normal'}`,
    fill: `${own.animationFillMode ?? 'none'}`,
    needsSize: parts.some((part) => tracks[part]!.some(({ value }) => `${value}`.includes('%'))),
  };
}
