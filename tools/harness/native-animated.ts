/** Stands in for React Native's Animated, without a clock. A timing ends at once, and a loop stays at its start. */
import type { ComponentType } from 'react';

type Output = number | string;
type Callback = (result: { finished: boolean }) => void;

/** Linear, between the numbers in two values of one shape, or between two hex colours. */
function mix(from: Output, to: Output, share: number): Output {
  if (share === 0 || share === 1) return share ? to : from;
  const between = (a: number, b: number): number => a + (b - a) * share;
  if (typeof from === 'number') return between(from, to as number);
  if (!from.startsWith('#'))
    return between(parseFloat(from), parseFloat(`${to}`)) + from.replace(/^[-\d.e]+/, '');
  const read = (color: Output, at: number): number => parseInt(`${color}ff`.slice(at, at + 2), 16);
  return `#${[1, 3, 5, 7]
    .map((at) =>
      Math.round(between(read(from, at), read(to, at)))
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

const getShape = (output: Output): string =>
  typeof output === 'number'
    ? 'number'
    : /^(#|rgb|[a-z]+$)/.test(output)
      ? 'colour'
      : output.replace(/[-\d.e]+(?=[a-z%]|$)/, '');

class Value {
  private listeners = new Map<string, (state: { value: number }) => void>();

  constructor(public value: number) {}

  setValue(value: number): void {
    this.value = value;
    for (const listener of this.listeners.values()) listener({ value });
  }

  stopAnimation(done?: (value: number) => void): void {
    done?.(this.value);
  }

  addListener(listener: (state: { value: number }) => void): string {
    const id = `${this.listeners.size}`;
    this.listeners.set(id, listener);
    return id;
  }

  removeListener(id: string): void {
    this.listeners.delete(id);
  }

  /** With the checks of React Native's own. */
  interpolate({
    inputRange,
    outputRange,
  }: {
    inputRange: number[];
    outputRange: Output[];
  }): object {
    if (new Set(outputRange.map(getShape)).size > 1)
      throw new Error(`Animated cannot mix the units of ${outputRange}`);
    if (inputRange.some((input, at) => input < inputRange[at - 1]!))
      throw new Error('inputRange must not decrease');
    const read = (): Output => {
      const next = inputRange.findIndex((input, at) => at > 0 && input >= this.value);
      const at = next < 0 ? inputRange.length - 1 : next;
      const [low, high] = [inputRange[at - 1]!, inputRange[at]!];
      return mix(
        outputRange[at - 1]!,
        outputRange[at]!,
        high === low ? 0 : (this.value - low) / (high - low),
      );
    };
    return Object.defineProperty({ from: outputRange[0], to: outputRange.at(-1) }, 'read', {
      value: read,
    });
  }
}

/** A style with each animated value in it as it stands now. */
export function readAnimated(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if ('read' in value) return (value.read as () => unknown)();
  return Array.isArray(value)
    ? value.map(readAnimated)
    : Object.fromEntries(Object.entries(value).map(([key, one]) => [key, readAnimated(one)]));
}

export interface Started {
  toValue: number;
  /** To move a loop by hand. */
  value: Value;
  iterations?: number;
  isStopped: boolean;
}

/** Every animation that was started, with its configuration. */
export const animations: Started[] = [];

function createAnimation(started: Started, onStart: (done?: Callback) => void) {
  return {
    started,
    start(done?: Callback): void {
      animations.push(started);
      onStart(done);
    },
    stop: (): void => void (started.isStopped = true),
  };
}

export const Animated = {
  View: 'Animated.View',
  Text: 'Animated.Text',
  Image: 'Animated.Image',
  createAnimatedComponent: (host: string | ComponentType): string | ComponentType =>
    typeof host === 'string' ? `Animated.${host}` : host,
  Value,
  timing: (value: Value, config: { toValue: number }) =>
    createAnimation({ ...config, value, isStopped: false }, (done) => {
      value.setValue(config.toValue);
      done?.({ finished: true });
    }),
  loop: ({ started }: { started: Started }, config: { iterations: number }) =>
    createAnimation({ ...started, ...config }, () => {}),
};

export const Easing = {
  linear: (time: number): number => time,
  /** A cubic Bézier curve from (0, 0) to (1, 1), solved by halving. */
  bezier(...points: [number, number, number, number]): (time: number) => number {
    const along = (first: number, second: number, t: number): number =>
      3 * (1 - t) ** 2 * t * first + 3 * (1 - t) * t ** 2 * second + t ** 3;
    function ease(time: number): number {
      let t = 0.5;
      for (let step = 0.25; step > 1e-7; step /= 2)
        t += along(points[0], points[2], t) < time ? step : -step;
      return along(points[1], points[3], t);
    }
    return Object.assign(ease, { points });
  },
};
