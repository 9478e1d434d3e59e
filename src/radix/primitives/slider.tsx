import {
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { HiddenInput, useForm, type FormProps } from '../shared/form-value.js';
import { createPart, draw, flag, type PartProps } from '../shared/part.js';
import { clamp, OPPOSITE, type Side } from '../shared/placement.js';
import { useEntries, useEntry, useRegistry, type Registry } from '../shared/registry.js';
import { createScope, useControlled, useLatest, type ValueProps } from '../shared/state.js';
import { useMeasured } from '../shared/use-measured.js';
import { useDirection } from './direction.js';

interface Own extends FormProps, ValueProps<number[]> {
  onValueCommit?: (values: number[]) => void;
  min?: number;
  max?: number;
  step?: number;
  minStepsBetweenThumbs?: number;
  orientation?: 'horizontal' | 'vertical';
  inverted?: boolean;
}

interface Slider extends Required<Pick<Own, 'min' | 'max' | 'orientation'>> {
  values: readonly number[];
  /** The edge at which the least value is. */
  start: Side;
  data: object;
  /** Set where it belongs to a form. */
  input: FormProps | undefined;
  thumbs: Registry<true>;
  /** By so many steps. */
  nudge: (index: number, steps: number) => void;
}

const [Scope, useSlider] = createScope<Slider>('Slider.Root');

export function Root(given: PartProps<Own>): ReactNode {
  const {
    min = 0,
    max = 100,
    step = 1,
    minStepsBetweenThumbs = 0,
    orientation = 'horizontal',
    inverted = false,
    dir,
    ...others
  } = given;
  const {
    value,
    defaultValue = [min],
    onValueChange,
    onValueCommit,
    name,
    form,
    disabled = false,
    ...props
  } = others;
  const [values, setValues] = useControlled(value, defaultValue, onValueChange);
  const ref = useRef<HTMLElement>(null);
  const latest = useLatest(values);
  const [drag] = useState<{ index?: number; from?: readonly number[] }>({});
  const direction = useDirection(dir);
  const isAcross = orientation === 'horizontal';
  const usual = isAcross ? (direction === 'rtl' ? 'right' : 'left') : 'bottom';
  const start = inverted ? OPPOSITE[usual] : usual;

  function move(index: number, wanted: number): number[] | undefined {
    const snapped = clamp(
      +(min + Math.round((wanted - min) / step) * step).toPrecision(12),
      min,
      max,
    );
    const next = latest.current
      .map((one, at) => (at === index ? snapped : one))
      .sort((a, b) => a - b);
    const isApart = next.every(
      (one, at) => at === 0 || one - next[at - 1]! >= minStepsBetweenThumbs * step,
    );
    if (!isApart || `${next}` === `${latest.current}`) return undefined;
    // One thumb may pass another.
    if (drag.index !== undefined) drag.index = next.indexOf(snapped);
    setValues(next);
    return next;
  }

  function readPointer({ clientX, clientY }: PointerEvent): number {
    const rect = ref.current!.getBoundingClientRect();
    const distance = (isAcross ? clientX : clientY) - rect[start];
    return min + ((max - min) * distance) / (rect[OPPOSITE[start]] - rect[start]);
  }

  const listeners = {
    onPointerDown(event: PointerEvent): void {
      const wanted = readPointer(event);
      const distances = values.map((one) => Math.abs(one - wanted));
      event.preventDefault();
      Object.assign(drag, { index: distances.indexOf(Math.min(...distances)), from: values });
      // A finger on the thumb moves nothing until it moves itself.
      if (!(event.target as HTMLElement).closest('[role=slider]')) move(drag.index!, wanted);
    },
    onPointerMove: (event: PointerEvent) =>
      drag.index !== undefined && move(drag.index, readPointer(event)),
    onPointerCancel: () => (drag.index = undefined),
    onPointerUp(): void {
      if (drag.index !== undefined && `${drag.from}` !== `${values}`) onValueCommit?.(values);
      drag.index = undefined;
    },
  };
  function nudge(index: number, steps: number): void {
    const next = disabled ? undefined : move(index, values[index]! + steps * step);
    if (next) onValueCommit?.(next);
  }

  const data = { 'data-orientation': orientation, 'data-disabled': flag(disabled) };
  const input = useForm(ref, form, values, setValues)
    ? { form, name: name && (values.length > 1 ? `${name}[]` : name) }
    : undefined;
  return (
    <Scope
      value={{ values, min, max, orientation, start, data, input, nudge, thumbs: useRegistry() }}
    >
      {draw(
        'span',
        { ref, dir: isAcross ? direction : undefined, 'aria-disabled': disabled || undefined },
        data,
        disabled ? {} : listeners,
        props,
      )}
    </Scope>
  );
}

const toPercent = (value: number, { min, max }: Slider): number =>
  clamp((100 * (value - min)) / (max - min), 0, 100);

export const Track = createPart('span', () => useSlider().data);

export const Range = createPart('span', () => {
  const slider = useSlider();
  const { values, start, data } = slider;
  const from = values.length > 1 ? toPercent(Math.min(...values), slider) : 0;
  return {
    ...data,
    style: {
      [start]: `${from}%`,
      [OPPOSITE[start]]: `${100 - toPercent(Math.max(...values), slider)}%`,
    },
  };
});

const STEPS: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

export function Thumb(props: PartProps): ReactNode {
  const slider = useSlider();
  const { values, min, max, orientation, start, data, input, thumbs, nudge } = slider;
  const [id, ref] = [useId(), useRef<HTMLElement>(null)];
  useEntry(thumbs, id, true);
  const index = [...useEntries(thumbs).keys()].indexOf(id);
  const value = values[index];
  const percent = toPercent(value ?? min, slider);
  const size =
    useMeasured(ref, (element) =>
      orientation === 'horizontal' ? element.offsetWidth : element.offsetHeight,
    ) ?? 0;
  const own = {
    ref,
    role: 'slider',
    'aria-valuemin': min,
    'aria-valuemax': max,
    'aria-valuenow': value,
    'aria-orientation': orientation,
    onKeyDown: ({ key }: KeyboardEvent) => nudge(index, STEPS[key] ?? 0),
  };
  // At either end it stays inside the track.
  const style = {
    position: 'absolute',
    [start]: `${percent}%`,
    [`margin${start[0]!.toUpperCase()}${start.slice(1)}`]: (-size * percent) / 100,
  } as const;
  return (
    <span style={style}>
      {draw('span', own, data, props, value === undefined ? { style: { display: 'none' } } : {})}
      {input && value !== undefined && <HiddenInput {...input} value={value} />}
    </span>
  );
}
