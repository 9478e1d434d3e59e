/** CSS Easing 1. React Native's own `Easing.ease` is another curve than CSS's. */
import { Easing } from 'react-native';
import type { Value } from '../style/values.js';

const CURVES: Readonly<Record<string, number[]>> = {
  ease: [0.25, 0.1, 0.25, 1],
  'ease-in': [0.42, 0, 1, 1],
  'ease-out': [0, 0, 0.58, 1],
  'ease-in-out': [0.42, 0, 0.58, 1],
};

/** Section 2.3. Nothing, for a smooth curve. */
export function readSteps(text: Value): { count: number; position: string } | undefined {
  const [, count, position = 'end'] =
    /^steps\((\d+)(?:, ?(?:jump-)?(\w+))?\)$/.exec(
      `${text}`.replace(/^step-(\w+)$/, 'steps(1, $1)'),
    ) ?? [];
  return count ? { count: +count, position } : undefined;
}

export function readEasing(text: Value): (time: number) => number {
  const steps = readSteps(text);
  if (steps) {
    const { count, position } = steps;
    const jumps = count + (position === 'both' ? 1 : position === 'none' ? -1 : 0);
    return (time) =>
      Math.min(1, (Math.floor(time * count) + Number(/start|both/.test(position))) / jumps);
  }
  const points =
    CURVES[text] ?? /^cubic-bezier\((.*)\)$/.exec(`${text}`)?.[1]!.split(',').map(Number);
  return points ? Easing.bezier(...(points as [number, number, number, number])) : Easing.linear;
}
