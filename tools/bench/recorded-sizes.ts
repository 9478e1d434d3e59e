/** On a phone, a mount goes on to measure. Yoga's answers are recorded beforehand, so that its time is not counted. */
import { createMeasuringRefs, type MeasuringRef } from '../harness/measuring-refs.js';
import { runBundle } from '../harness/native-app.js';
import type { Answers, Scene } from './native-measure.js';

/** The first mount measures its fonts too, and the second may still lay out what that has changed. */
const MOUNTS = 3;

/** For each of the first mounts of a subject in a process. All later ones ask what the last of them does. */
export function recordSizes(bundle: string, subject: number): Answers[] {
  const { subjects, create, host } = runBundle<Scene>(bundle);
  return Array.from({ length: MOUNTS }, () => {
    const answers: Answers = [];
    const refs = createMeasuringRefs(() => renderer, host);
    const createNodeMock = (element: { props: unknown }): MeasuringRef => ({
      measure: (done) =>
        refs.createNodeMock(element).measure((x, y, width, height) => {
          answers.push([width, height]);
          done(x, y, width, height);
        }),
    });
    const renderer = create(null, { createNodeMock });
    renderer.unstable_flushSync(() => renderer.update(subjects[subject]!()));
    renderer.unstable_flushSync(() => renderer.unmount());
    return answers;
  });
}
