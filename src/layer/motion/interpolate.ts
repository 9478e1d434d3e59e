/** CSS Values 4, section 3: the values between two others, as far as Animated can give them. */
import type { Animated } from 'react-native';
import { parseHex, toHex } from '../../native/color.js';
import type { Value } from '../style/values.js';
import { parseTransform, type Transform } from '../style/host-style.js';

export type Animatable = Value | Transform;

const getUnit = (value: Value): string =>
  typeof value === 'number' ? '' : value.replace(/^[-\d.e]+/, '');
const isColor = (value: Value): value is string =>
  typeof value === 'string' && !/^[-\d.]/.test(value);

/** Animated throws where the units of its stops differ. */
function unifyUnits(stops: readonly Value[]): Value[] | undefined {
  if (stops.every(isColor)) return stops.includes('auto') ? undefined : [...stops];
  const converted = stops.map((stop) =>
    getUnit(stop) === 'rad' ? `${(parseFloat(`${stop}`) * 180) / Math.PI}deg` : stop,
  );
  const units = new Set(converted.filter((stop) => parseFloat(`${stop}`) !== 0).map(getUnit));
  if (units.size > 1) return undefined;
  const [unit = getUnit(converted[0]!)] = units;
  return converted.map((stop) => (unit ? parseFloat(`${stop}`) + unit : parseFloat(`${stop}`)));
}

/** Gives each list the functions of all, in one order, as identities where it lacked them. */
function alignFunctions(lists: readonly Transform[]): Transform[] {
  const nameAll = (list: Transform): [string, Value][] => {
    const entries = list.flatMap((call) => Object.entries(call));
    return entries.map(([name, value], at) => [
      `${name} ${entries.slice(0, at).filter(([other]) => other === name).length}`,
      value,
    ]);
  };
  const named = lists.map((list) => new Map(nameAll(list)));
  const order: string[] = [];
  for (const names of named.map((one) => [...one.keys()])) {
    names.forEach((name, at) => {
      if (order.includes(name)) return;
      const next = names.slice(at + 1).find((later) => order.includes(later));
      order.splice(
        next ? order.indexOf(next) : name.startsWith('translate') ? at : order.length,
        0,
        name,
      );
    });
  }
  return named.map((calls) =>
    order.map((key) => {
      const name = key.split(' ')[0]!;
      return {
        [name]:
          calls.get(key) ??
          (name.startsWith('scale') ? 1 : /^(rotate|skew)/.test(name) ? '0deg' : 0),
      };
    }),
  );
}

/**
 * Runs `combine` over the stops of a property, or of each function of a transform. Gives nothing
 * where they have no values between them.
 */
function mapStops<Result>(
  key: string,
  stops: readonly Animatable[],
  combine: (stops: Value[]) => Result,
): Result | Record<string, Result>[] | undefined {
  if (key !== 'transform') {
    const unified = unifyUnits(stops as Value[]);
    return unified && combine(unified);
  }
  const lists = alignStops(key, stops) as Transform[];
  const calls = lists[0]!.map((call, at) => {
    const [name] = Object.keys(call) as [string];
    const unified = name !== 'matrix' && unifyUnits(lists.map((list) => list[at]![name]!));
    return unified ? { [name]: combine(unified) } : undefined;
  });
  return calls.includes(undefined) ? undefined : (calls as Record<string, Result>[]);
}

export function canAnimate(key: string, stops: readonly Animatable[]): boolean {
  return mapStops(key, stops, () => true) !== undefined;
}

export function animate(
  key: string,
  stops: readonly Animatable[],
  progress: Animated.Value,
  inputRange = [0, 1],
): unknown {
  return mapStops(key, stops, (values) =>
    values.every((value) => value === values[0])
      ? values[0]
      : progress.interpolate({ inputRange, outputRange: values as string[] }),
  );
}

/** The value at one moment between two stops. */
export function mix(
  key: string,
  stops: readonly [Animatable, Animatable],
  share: number,
): Animatable {
  const between = (from: number, to: number): number => from + (to - from) * share;
  const mixed = mapStops(key, stops, ([from, to]): Value => {
    if (isColor(from!))
      return (
        toHex(parseHex(from).map((channel, at) => between(channel, parseHex(`${to}`)[at]!))) ??
        (share < 0.5 ? from : to!)
      );
    const amount = between(parseFloat(`${from}`), parseFloat(`${to}`));
    return getUnit(to!) ? amount + getUnit(to!) : amount;
  });
  return mixed ?? stops[1];
}

/** Gives both of a pair of transforms, and any others, the same functions. */
export function alignStops(key: string, stops: readonly Animatable[]): readonly Animatable[] {
  return key === 'transform'
    ? alignFunctions(stops.map((stop) => (Array.isArray(stop) ? stop : parseTransform(stop))))
    : stops;
}

/** The native driver moves these alone, and takes no percentage. */
export function suitsNativeDriver(key: string, stops: readonly Animatable[]): boolean {
  return key === 'opacity' || (key === 'transform' && !/%|skew/.test(JSON.stringify(stops)));
}

/** The value of a property that nothing sets, if there are values between that and another. */
export function getInitial(key: string): Value | undefined {
  if (key === 'opacity') return 1;
  if (key === 'transform') return '';
  if (key === 'backgroundColor') return '#00000000';
  return /^(margin|padding)|Radius$/.test(key) ? 0 : undefined;
}

/** It takes these too, on a view that it moves anyway. */
export const NATIVE_COLOR = /^(background|border(Top|Right|Bottom|Left)?)Color$/;
