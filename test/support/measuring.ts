/** React's test renderer with refs that measure at once, as React Native's do, and with `onLayout` on request. */
import { createMeasuringRefs } from '../../tools/harness/measuring-refs.js';

const MAX_ROUNDS = 12;

export async function openMeasuringScreen(app) {
  const { listHosts, createNodeMock } = createMeasuringRefs(() => renderer, app.host);
  /** The text of each host that has been given a ref. */
  const measured = [];
  const renderer = await app.render(null, {
    createNodeMock(element) {
      if (typeof element.props.children === 'string') measured.push(element.props.children);
      return createNodeMock(element);
    },
  });
  /** As on a phone, a view hears of its frame only when that has changed. */
  const told = new WeakMap();

  return {
    measured,
    show: (element) => app.act(() => renderer.update(element)),
    close: () => app.act(() => renderer.unmount()),
    /** The frames of all texts and painted boxes. */
    read: () =>
      listHosts()
        .filter(
          ({ name, props }) => name === 'RCTText' || props.backgroundColor || props.borderColor,
        )
        .flatMap(({ frame }) => (frame ? [Object.values(frame)] : [])),
    async sendLayouts() {
      for (let round = 0; round < MAX_ROUNDS; round++) {
        const instances = renderer.root.findAll(({ type }) => typeof type === 'string');
        const news = listHosts().filter(({ given, frame }, index) => {
          const text = JSON.stringify(frame);
          if (!given.onLayout || !frame || told.get(instances[index]) === text) return false;
          return told.set(instances[index], text);
        });
        if (news.length === 0) return;
        await app.act(() => {
          for (const { given, frame } of news) given.onLayout({ nativeEvent: { layout: frame } });
        });
      }
      throw new Error(`the layout still changes after ${MAX_ROUNDS} rounds`);
    },
  };
}
