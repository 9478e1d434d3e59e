import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import type { ReactElement } from 'react';
import type { ReactTestRenderer, TestRendererOptions } from 'react-test-renderer';
import type * as Host from './native-host.js';
import { ROOT, type Project } from './project.js';

const HOST = join(ROOT, 'tools', 'harness', 'native-host.ts');

const SVG = join(ROOT, 'tools', 'harness', 'native-svg.ts');

const hostLayer: Plugin = {
  name: 'react-native',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^react-native$/ }, () => ({ path: HOST }));
    onResolve({ filter: /^react-native-svg$/ }, () => ({ path: SVG }));
    onResolve({ filter: /^react-native\// }, ({ path }) => ({ path, namespace: 'host' }));
    onLoad({ filter: /./, namespace: 'host' }, ({ path }) => ({
      contents: `export { ${path.endsWith('TextAncestor') ? 'TextAncestor' : 'View'} as default } from 'react-native';`,
      resolveDir: ROOT,
    }));
  },
};

export interface NativeOptions {
  os?: 'ios' | 'android';
  production?: boolean;
  esbuild?: BuildOptions;
}

/** Bundles source as Metro would resolve it: by the `react-native` condition and `.native.js`. */
export async function bundleNative(
  project: Project,
  source: string,
  { production, esbuild }: NativeOptions = {},
): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: project.folder, loader: 'tsx' },
    bundle: true,
    write: false,
    format: 'cjs',
    jsx: 'automatic',
    logLevel: 'silent',
    conditions: ['react-native'],
    resolveExtensions: ['.native.js', '.tsx', '.ts', '.jsx', '.js'],
    define: {
      __DEV__: `${!production}`,
      'process.env.NODE_ENV': JSON.stringify(production ? 'production' : 'development'),
    },
    ...esbuild,
    plugins: [...(esbuild?.plugins ?? []), hostLayer],
  });
  return outputFiles![0]!.text;
}

/** Bundled, React's `act` waits on a MessageChannel that it never closes, and Node would not exit. */
class Channel {
  port1 = { onmessage() {} };
  port2 = { postMessage: () => setImmediate(() => this.port1.onmessage()) };
}

/** Runs a CommonJS bundle, and collects what it logs. */
export function runBundle<Exports>(code: string, messages: string[] = []): Exports {
  const module = { exports: {} };
  const log = (message: unknown): unknown =>
    /react-test-renderer is deprecated/.test(`${message}`) || messages.push(`${message}`);
  const run = new Function('module', 'exports', 'require', 'console', 'MessageChannel', code);
  run(
    module,
    module.exports,
    createRequire(import.meta.url),
    { ...console, warn: log, error: log },
    Channel,
  );
  return module.exports as Exports;
}

export interface NativeApp<Exports> {
  exports: Exports;
  host: typeof Host;
  /** What was logged as a warning or an error. */
  messages: string[];
  act: (action: () => unknown) => Promise<void>;
  render: (element: ReactElement, options?: TestRendererOptions) => Promise<ReactTestRenderer>;
}

/** Loads a module of the app under React Strict DOM's native build, with a React of its own. */
export async function loadNativeApp<Exports>(
  project: Project,
  entry: string,
  options: NativeOptions = {},
): Promise<NativeApp<Exports>> {
  const source = `export * as host from 'react-native';
    export { act, create } from 'react-test-renderer';
    export const load = () => require(${JSON.stringify(`./${entry}`)});`;
  const messages: string[] = [];
  const { host, create, load, ...react } = runBundle<{
    host: typeof Host;
    act?: (action: () => Promise<unknown>) => Promise<void>;
    create: (element: ReactElement, options?: TestRendererOptions) => ReactTestRenderer;
    load: () => Exports;
  }>(await bundleNative(project, source, options), messages);
  // React's production build has no `act`.
  const act =
    react.act ??
    (async (action: () => Promise<unknown>): Promise<void> => {
      await (
        create(null as never) as unknown as { unstable_flushSync: (run: unknown) => unknown }
      ).unstable_flushSync(action);
    });
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  host.Platform.OS = options.os ?? 'ios';

  return {
    exports: load(),
    host,
    messages,
    act: async (action) => act(async () => action()),
    async render(element, rendererOptions) {
      let renderer: ReactTestRenderer | undefined;
      await act(async () => (renderer = create(element, rendererOptions)));
      return renderer!;
    },
  };
}
