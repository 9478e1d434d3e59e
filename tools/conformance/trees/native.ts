import { join } from 'node:path';
import { build } from 'esbuild';
import type { Browser } from 'playwright-core';
import type { ReactElement } from 'react';
import type { ReactTestRenderer, ReactTestRendererNode } from 'react-test-renderer';
import { formsStackingContext } from '../../harness/flattening.js';
import { loadNativeApp, type NativeApp, type NativeOptions } from '../../harness/native-app.js';
import { ROOT, type Project } from '../../harness/project.js';
import { openCanvas, type Canvas, type Painter } from './canvas.js';
import type { FontName } from './fonts.js';
import type { HostChild, HostEvent } from './model/host.js';
import { countComponents, type TreeElement } from './tree.js';

/** A layout that still changes after this many answers to `onLayout` would flicker on a phone. */
const MAX_ROUNDS = 12;

const DRAWN_PROPS =
  'src resizeMode nativeID numberOfLines ellipsizeMode multiline mode testID placeholder placeholderTextColor horizontal scrollEnabled contentOffset'.split(
    ' ',
  );

/** A model of a phone's screen: Yoga for layout, and Chromium for text and paint. */
export interface Screen extends Canvas {
  /** Lays out what is mounted, and answers `onLayout` and `onLoad` until nothing changes. */
  settle: (renderer: ReactTestRenderer) => Promise<void>;
}

async function bundleModel(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(ROOT, 'tools', 'conformance', 'trees', 'model', 'screen.ts')],
    bundle: true,
    write: false,
    globalName: 'model',
    logLevel: 'error',
  });
  return outputFiles[0]!.text;
}

export async function openScreen(
  browser: Browser,
  app: NativeApp<unknown>,
  font?: FontName,
): Promise<Screen> {
  const canvas = await openCanvas(
    browser,
    'body{margin:0} ::placeholder{color:var(--placeholder)}',
    { script: await bundleModel(), font },
  );
  /** As on a phone, a view hears of its frame only when that has changed. */
  const told = { onLayout: new WeakMap<object, string>(), onLoad: new WeakMap<object, string>() };

  async function drawOnce(renderer: ReactTestRenderer): Promise<boolean> {
    const handlers: Record<string, (event: object) => void>[] = [];
    function toHost(node: ReactTestRendererNode, isScrolled = false): HostChild {
      if (typeof node === 'string') return node;
      const { props } = node;
      const id = handlers.push(props) - 1;
      const type = node.type.replace(/^Animated\./, '');
      const style = app.host.readStyle(props.style);
      const children = (node.children ?? []).map((child) => toHost(child, type === 'ScrollView'));
      return {
        id,
        type,
        style,
        props: {
          ...Object.fromEntries(DRAWN_PROPS.map((name) => [name, props[name]])),
          value: props.value ?? props.defaultValue,
        },
        // `Pressable` and `ScrollView` tell their views not to collapse.
        isFlattened:
          type === 'LayoutConformance' ||
          (type === 'View' && !isScrolled && !formsStackingContext({ ...props, ...style })),
        children: type === 'Svg' ? [] : children,
      };
    }
    const hosts = [renderer.toJSON() ?? []].flat().map((root) => toHost(root));
    // Both lists are in the order of the tree. An instance lasts from one render to the next.
    const instances = renderer.root.findAll(({ type }) => typeof type === 'string');
    const events: HostEvent[] = await canvas.page.evaluate(
      `model.draw(${JSON.stringify(hosts)}, ${app.host.getDevice().fontScale}, "${app.host.Platform.OS}")`,
    );
    const news = events.filter(({ id, name, nativeEvent }) => {
      const text = JSON.stringify(nativeEvent);
      if (!handlers[id]![name] || told[name].get(instances[id]!) === text) return false;
      told[name].set(instances[id]!, text);
      return true;
    });
    await app.act(() => {
      for (const { id, name, nativeEvent } of news) handlers[id]![name]!({ nativeEvent });
    });
    return news.length === 0;
  }

  return {
    ...canvas,
    messages: app.messages,
    async resize(size) {
      await canvas.resize(size);
      await app.act(() => app.host.setDevice(size));
    },
    async settle(renderer) {
      for (let round = 0; round < MAX_ROUNDS; round++) if (await drawOnce(renderer)) return;
      throw new Error(`the layout still changes after ${MAX_ROUNDS} rounds`);
    },
  };
}

interface Paster {
  toElement: (tree: TreeElement) => ReactElement;
  mounts: { count: number };
}

export async function openNative(
  browser: Browser,
  project: Project,
  { font, ...options }: NativeOptions & { font?: FontName } = {},
): Promise<Painter> {
  const app = await loadNativeApp<Paster>(project, 'paste.js', options);
  const screen = await openScreen(browser, app, font);
  return {
    ...screen,
    async draw(tree) {
      const { mounts } = app.exports;
      mounts.count = 0;
      const renderer = await app.render(app.exports.toElement(tree));
      try {
        await screen.settle(renderer);
        if (mounts.count > countComponents(tree)) throw new Error('a component was mounted twice');
      } finally {
        await app.act(() => renderer.unmount());
      }
    },
  };
}
