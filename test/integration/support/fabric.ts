import { expect, onTestFinished } from 'vitest';
import { launch } from '../../../tools/harness/fabric/phone.js';
import { layOut } from '../../../tools/harness/shadow-tree.js';

/** Runs an iOS bundle, and starts one of its registered components. It must log nothing. */
export async function openScreen(bundle, component, version?) {
  /** For each picture that the user has seen: the frames and props of the views that have a test id. */
  const paints = [];
  function onPaint() {
    const named = phone.listViews().filter(({ props }) => props.testID);
    const read = (view) => ({
      frame: Object.values(phone.getFrame(view)).map(Math.round),
      props: { ...view.props },
    });
    paints.push(Object.fromEntries(named.map((view) => [view.props.testID, read(view)])));
  }
  const phone = launch(bundle, { layOut, version, onPaint });
  onTestFinished(() => expect(phone.messages).toEqual([]));
  await phone.start(component);
  const touch = (phase, id, y = 10) => phone.touch(phase, phone.get(id), { x: 10, y });
  return {
    ...phone,
    paints,
    touch,
    tap: (id) => touch('Start', id).then(() => touch('End', id)),
    find: (matches) => phone.listViews().find(matches),
    readDriven: (id) => phone.driver.readStyle(phone.get(id).tag),
  };
}
