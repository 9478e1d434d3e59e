/** What an element learns from React Native's layout, where CSS needs a size that Yoga has no way to use. */
import type { ReactNode } from 'react';
import { View, type LayoutChangeEvent } from 'react-native';
import type { Measured, Survey } from '../layout/slot.js';
import type { Size } from '../style/values.js';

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

export class Measurer {
  private readonly update: (change: (old: Measured) => Measured) => void;
  private reported?: Record<string, Size>;

  constructor(update: Measurer['update']) {
    this.update = update;
  }

  setOwn(own: Size): void {
    this.update((old) =>
      old.own?.width === own.width && isSame(old.own, own) ? old : { ...old, own },
    );
  }

  setContainer(container: Size): void {
    this.update((old) => (isSame(old.container, container) ? old : { ...old, container }));
  }

  setNatural(natural: Size): void {
    this.update((old) => ({ ...old, natural }));
  }

  requestSize(): void {
    this.update((old) => (old.isAsked ? old : { ...old, isAsked: true }));
  }

  reportItem(key: string, size: Size): void {
    (this.reported ??= {})[key] = size;
  }

  endSurvey({ axis, name }: Survey): void {
    this.update((old) => ({
      ...old,
      surveys: { ...old.surveys, [axis]: { name, sizes: { ...this.reported } } },
    }));
  }
}

const FILL = { position: 'absolute', top: 0, bottom: 0, start: 0, end: 0 } as const;

/** As an absolute sibling, it has the size of an element's containing block. */
export function drawProbe(measurer: Measurer): ReactNode {
  return (
    <View
      style={FILL}
      pointerEvents="none"
      onLayout={(event) => measurer.setContainer(readSize(event))}
    />
  );
}

const POINT = { position: 'absolute' } as const;

/**
 * React Native tells only those views whose frame has changed, and always a new one. So this view,
 * which comes last, marks the end of a layout even if no item has moved.
 */
export function drawSurveyEnd(survey: Survey, measurer: Measurer): ReactNode {
  return (
    <View
      key={`${survey.axis} ${survey.name}`}
      style={POINT}
      onLayout={() => measurer.endSurvey(survey)}
    />
  );
}
