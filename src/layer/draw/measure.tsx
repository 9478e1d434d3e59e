/** What an element learns from React Native's layout, where CSS needs a size that Yoga has no way to use. */
import { useMemo, useState, type ReactNode } from 'react';
import { View, type LayoutChangeEvent } from 'react-native';
import type { Context, Measured, Survey } from '../layout/slot.js';
import type { Size } from '../style/values.js';

export interface Measurer {
  setOwn: (size: Size) => void;
  setContainer: (size: Size) => void;
  setNatural: (size: Size) => void;
  reportItem: Context['reportItem'];
  endSurvey: (survey: Survey) => void;
  requestSize: () => void;
}

const NOTHING: Measured = {};

/** Rounding to device pixels moves a size by less than this. */
const NOISE = 0.6;

function isSame(a: Size | undefined, b: Size): boolean {
  return (
    a !== undefined && Math.abs(a.width - b.width) < NOISE && Math.abs(a.height - b.height) < NOISE
  );
}

export function readSize({ nativeEvent: { layout } }: LayoutChangeEvent): Size {
  return { width: layout.width, height: layout.height };
}

export function useMeasured(): [Measured, Measurer] {
  const [measured, update] = useState(NOTHING);
  const measurer = useMemo((): Measurer => {
    const reported: Record<string, Size> = {};
    return {
      setOwn: (own) =>
        update((old) =>
          old.own?.width === own.width && isSame(old.own, own) ? old : { ...old, own },
        ),
      setContainer: (container) =>
        update((old) => (isSame(old.container, container) ? old : { ...old, container })),
      setNatural: (natural) => update((old) => ({ ...old, natural })),
      requestSize: () => update((old) => (old.isAsked ? old : { ...old, isAsked: true })),
      reportItem: (key, size) => void (reported[key] = size),
      endSurvey({ axis, name }) {
        update((old) => ({
          ...old,
          surveys: { ...old.surveys, [axis]: { name, sizes: { ...reported } } },
        }));
      },
    };
  }, []);
  return [measured, measurer];
}

const FILL = { position: 'absolute', top: 0, bottom: 0, start: 0, end: 0 } as const;

/** As an absolute sibling, it has the size of an element's containing block. */
export function drawProbe(onSize: (size: Size) => void): ReactNode {
  return <View style={FILL} pointerEvents="none" onLayout={(event) => onSize(readSize(event))} />;
}

const POINT = { position: 'absolute' } as const;

/**
 * React Native tells only those views whose frame has changed, and always a new one. So this view,
 * which comes last, marks the end of a layout even if no item has moved.
 */
export function drawSurveyEnd(survey: Survey, { endSurvey }: Measurer): ReactNode {
  return (
    <View key={`${survey.axis} ${survey.name}`} style={POINT} onLayout={() => endSurvey(survey)} />
  );
}
