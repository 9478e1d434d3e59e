/** A finger and a keyboard on a phone. */
import { FRAME } from './event-loop.js';
import { hitTest, isModal, isScrollView, isTextInput, type Mounted } from './mounting.js';
import type { Phone } from './phone.js';
import type { Point, View } from './surface.js';

export interface User {
  /** `inside` is a nested `Text` at that point, whose own place the model does not know. */
  press: (at: Point, duration?: number, inside?: View) => Promise<void>;
  drag: (from: Point, by: Point) => Promise<void>;
  /** Into the focused field. A line feed is the return key, and `\b` is backspace. */
  type: (text: string) => Promise<void>;
  back: () => Promise<void>;
}

/** How far a finger moves before a scroll view takes it. */
const SLOP = 12;

export function createUser(phone: Phone): User {
  const { controls } = phone;

  async function press(at: Point, duration = 3 * FRAME, inside?: View): Promise<void> {
    const hit = hitTest(phone.mount(), at)[0]?.view;
    if (!hit) return;
    const target = inside && phone.listAncestors(inside).includes(hit) ? inside : hit;
    await phone.touch('Start', target, at);
    await phone.wait(duration);
    await phone.touch('End', target, at);
    if (isTextInput(hit) && hit.props.editable !== false)
      await phone.run(() => controls.focus(hit));
  }

  /** A responder above a scroll view keeps the touch from it, and so does one inside that asks to. */
  function findScrollView(path: readonly Mounted[], axis: keyof Point): View | undefined {
    const { tag, blocks } = phone.getResponder() ?? {};
    const views = phone
      .listViews()
      .filter((view) => isScrollView(view) && view.props.scrollEnabled !== false);
    const found = path
      .flatMap((one) => views.find((view) => view.tag === one.view.tag) ?? [])
      .find((view) => controls.getRange(view)[axis] > 0);
    // On the native side, a `Modal` is above nothing.
    const isAbove =
      found && phone.listAncestors(found).some((one) => one.tag === tag && !isModal(one));
    const isBlocked = tag !== found?.tag && (blocks || isAbove);
    return isBlocked ? undefined : found;
  }

  async function drag(from: Point, by: Point): Promise<void> {
    const path = hitTest(phone.mount(), from);
    const target = path[0]?.view;
    if (!target) return;
    const along = (share: number): Point => ({
      x: from.x + by.x * share,
      y: from.y + by.y * share,
    });
    await phone.touch('Start', target, from);
    const scroller = findScrollView(path, Math.abs(by.x) > Math.abs(by.y) ? 'x' : 'y');
    await phone.touch('Move', target, along(scroller ? SLOP / Math.hypot(by.x, by.y) : 1));
    if (scroller) {
      const { x, y } = phone.offsets.get(scroller.tag) ?? { x: 0, y: 0 };
      await phone.run(() => phone.dispatch(scroller, 'topScrollBeginDrag'));
      await phone.run(() => controls.scrollTo(scroller, { x: x - by.x, y: y - by.y }));
    }
    await phone.touch(scroller && phone.os === 'android' ? 'Cancel' : 'End', target, along(1));
    if (scroller) await phone.run(() => phone.dispatch(scroller, 'topScrollEndDrag'));
  }

  async function pressKey(view: View, key: string): Promise<void> {
    const { multiline, maxLength, submitBehavior } = view.props;
    const text = controls.readText(view);
    if (key === '\n' && !multiline) {
      await phone.run(() => phone.dispatch(view, 'topSubmitEditing', { text }));
      return phone.run(() => submitBehavior === 'submit' || controls.focus(undefined));
    }
    await phone.run(() =>
      phone.dispatch(view, 'topKeyPress', {
        key: { '\n': 'Enter', '\b': 'Backspace' }[key] ?? key,
      }),
    );
    const next = key === '\b' ? text.slice(0, -1) : text + key;
    if (next !== text && next.length <= ((maxLength as number | null) ?? Infinity))
      await phone.run(() => controls.edit(view, next));
  }

  return {
    press,
    drag,
    async type(text) {
      for (const key of text) {
        const view = controls.getFocused();
        if (view) await pressKey(view, key);
      }
    },
    back() {
      const modal = phone.listViews().findLast(isModal);
      return modal
        ? phone.run(() => phone.dispatch(modal, 'topRequestClose'))
        : phone.emit('hardwareBackPress');
    },
  };
}
