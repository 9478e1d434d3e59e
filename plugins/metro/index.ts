import { describeApp, getTableFile, type PluginOptions } from '../shared/app.js';
import { assertPostcssConfig } from '../shared/check-postcss.js';
import { generateSync, watchInBackground } from '../shared/codegen-process.js';

export type { PluginOptions as Options };

type Resolver = (
  context: { resolveRequest: Resolver },
  name: string,
  platform: string | null,
) => unknown;

/** The part of Metro's config that we touch. */
interface MetroConfig {
  projectRoot?: string;
  resolver?: { resolveRequest?: Resolver | null };
  server?: { enhanceMiddleware?: (middleware: unknown, server: unknown) => unknown };
}

/** Where Expo's export and the native builds leave bundles. */
const OUTPUT = ['dist', 'ios', 'android'];

function extendConfig(config: MetroConfig, options: PluginOptions): MetroConfig {
  const { projectRoot = '.', resolver, server } = config;
  // Metro can bundle only the files that exist when it starts.
  const { app, error, warnings } = generateSync(describeApp('metro', projectRoot, options, OUTPUT));
  let isServing = false;
  let isWebChecked = false;

  function resolveTable(platform: string | null): string {
    if (error && !isServing) throw error;
    if (platform !== 'web') return getTableFile(app, 'native');
    if (!isWebChecked) {
      assertPostcssConfig(app.cwd);
      if (!isServing) for (const warning of warnings) console.warn(warning);
      isWebChecked = true;
    }
    return getTableFile(app, 'web');
  }

  return {
    ...config,
    resolver: {
      ...resolver,
      resolveRequest: (context, name, platform) =>
        name === 'strictwind'
          ? { type: 'sourceFile', filePath: resolveTable(platform) }
          : (resolver?.resolveRequest ?? context.resolveRequest)(context, name, platform),
    },
    server: {
      ...server,
      // The one hook that only a dev server calls.
      enhanceMiddleware(middleware, metro) {
        isServing = true;
        watchInBackground(app);
        return server?.enhanceMiddleware?.(middleware, metro) ?? middleware;
      },
    },
  };
}

/** Generates the app's table, and makes `import { tw } from 'strictwind'` use it. */
export function withStrictwind<Config extends object>(
  config: Config,
  options: PluginOptions = {},
): Config {
  // Metro also takes a promise of a config, and a function that returns one.
  if (config instanceof Promise)
    return config.then((resolved) => withStrictwind(resolved, options)) as Config;
  if (typeof config === 'function') {
    const load = config as (defaults: unknown) => object;
    return ((defaults: unknown) => withStrictwind(load(defaults), options)) as Config;
  }
  return extendConfig(config, options) as Config;
}

export default withStrictwind;
