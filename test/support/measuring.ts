/** React's test renderer with refs that measure at once, as React Native's do, and with `onLayout` on request. */
import { layOut } from './shadow-tree.js';

const MAX_ROUNDS = 12;

export async function openMeasuringScreen(app) {
  let last;

  /** The hosts that are committed, each with its frame. */
  function listHosts() {
    const hosts = [];
    function toNode(host) {
      if (typeof host === 'string') return { props: { text: host }, children: [] };
      const name = host.type.endsWith('Text') ? 'RCTText' : host.type;
      const node = { tag: hosts.length + 1, name, props: app.host.readStyle(host.props.style) };
      hosts.push({ ...node, given: host.props });
      return { ...node, children: (host.children ?? []).map(toNode) };
    }
    const roots = [renderer.toJSON() ?? []].flat().map(toNode);
    const key = JSON.stringify(roots);
    if (last?.key !== key) last = { key, frames: layOut(roots, app.host.getDevice()) };
    return hosts.map((host) => ({ ...host, frame: last.frames.get(host.tag) }));
  }

  const renderer = await app.render(null, {
    createNodeMock: ({ props: { ref } }) => ({
      measure(done) {
        const { width = 0, height = 0 } =
          listHosts().find(({ given }) => given.ref === ref)?.frame ?? {};
        done(0, 0, width, height);
      },
    }),
  });
  /** As on a phone, a view hears of its frame only when that has changed. */
  const told = new WeakMap();

  return {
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
