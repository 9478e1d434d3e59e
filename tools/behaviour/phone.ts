/** A scenario under React Native's own JavaScript. */
import { hitTest, isTextInput } from '../harness/fabric/mounting.js';
import { launch, type Phone, type PhoneOptions } from '../harness/fabric/phone.js';
import type { Point, View } from '../harness/fabric/surface.js';
import { createUser } from '../harness/fabric/user.js';
import { layOut, type Frame } from '../harness/shadow-tree.js';
import {
  HOLD,
  WINDOW,
  type Device,
  type Observation,
  type Place,
  type Stage,
  type Step,
} from './scenario.js';

export interface PhoneDevice extends Device {
  getPhone: () => Phone;
}

/** Transitions are over by then, and the next tap is no double one. */
const REST = 400;

export const readText = ({ props, children }: View): string =>
  props.display === 'none'
    ? ''
    : ((props.text as string | undefined) ?? children.map(readText).join(''));

/** React Native sends a colour as one number, with its alpha first. */
export function readColor(color: unknown): number[] {
  const [alpha, ...rest] = [24, 16, 8, 0].map((shift) => ((color as number) >>> shift) & 255);
  return [...rest.map((one) => (one * alpha!) / 255), alpha!];
}

const getMiddle = ({ x, y, width, height }: Frame): Point => ({
  x: x + width / 2,
  y: y + height / 2,
});

function listShown(phone: Phone): View[] {
  const isShown = (view: View): boolean =>
    [view, ...phone.listAncestors(view)].every(({ props }) => props.display !== 'none');
  return phone.listViews().filter((view) => view.props.testID && isShown(view));
}

function readPicture(phone: Phone): Observation['picture'] {
  const mounted = phone.mount();
  const shown = listShown(phone);
  const picture: Observation['picture'] = {};
  const findId = (view: View | undefined): unknown =>
    view && [view, ...phone.listAncestors(view)].find(({ props }) => props.testID)?.props.testID;
  for (const view of shown) {
    const { backgroundColor, opacity, testID } = phone.readProps(view);
    const own = (picture[`${testID}`] = {
      background: readColor(backgroundColor),
      opacity: (opacity as number | null) ?? 1,
    });
    const isLeaf = !shown.some((other) => phone.listAncestors(other).includes(view));
    const text = isTextInput(view)
      ? phone.controls.readText(view)
      : isLeaf
        ? readText(view).replace(/[\s\u200b-\u200d]/g, '')
        : undefined;
    Object.assign(own, { text });
    if (phone.listAncestors(view).some(({ name }) => name === 'RCTText')) continue;
    const rect = phone.locate(view, phone.readProps);
    Object.assign(own, {
      rect: Object.values(rect),
      under: findId(hitTest(mounted, getMiddle(rect))[0]?.view),
    });
  }
  return picture;
}

export function openPhone(
  bundle: string,
  pitch: number,
  options: Partial<PhoneOptions> = {},
): PhoneDevice {
  let phone: Phone;
  const getStage = (): Stage => phone.global.stage as Stage;

  function find(place: Place): [Point, View?] {
    if (typeof place !== 'string') return [{ x: place[0], y: place[1] }];
    const view = listShown(phone).find(({ props }) => props.testID === place);
    if (!view) throw new Error(`The phone does not show "${place}".`);
    const paragraph = phone.listAncestors(view).find(({ name }) => name === 'RCTText');
    return [getMiddle(phone.locate(paragraph ?? view, phone.readProps)), view];
  }

  function act(step: Step, index: number): Promise<void> {
    const user = createUser(phone);
    if (step[0] === 'call') return phone.run(() => getStage().call(index));
    if (step[0] === 'wait') return phone.wait(step[1]);
    if (step[0] === 'back') return user.back();
    if (step[0] === 'type') return user.type(step[1]);
    const [at, view] = find(step[1]);
    const { x = 0, y = 0 } = step[2] ?? {};
    if (step[0] !== 'drag' && step[0] !== 'scroll')
      return user.press(at, step[0] === 'tap' ? undefined : HOLD, view);
    return user.drag(at, step[0] === 'drag' ? { x, y } : { x: -x, y: -y });
  }

  return {
    getPhone: () => phone,
    async open(name) {
      phone = launch(bundle, {
        layOut: (...given) => layOut(...given, pitch),
        window: WINDOW,
        ...options,
      });
      await phone.start('Stage');
      await phone.run(() => getStage().open(name));
      await phone.wait(REST);
    },
    async perform(step, index) {
      await act(step, index);
      await phone.wait(REST);
    },
    observe: async () => ({
      log: [...getStage().takeLog()],
      picture: readPicture(phone),
      attributes: getStage().readAttributes(),
      messages: phone.messages.splice(0),
    }),
  };
}
