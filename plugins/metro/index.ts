import { isWithin } from '../../codegen/is-within.js';
import { describeApp, getTableFile } from '../shared/app.js';
import { assertPostcssConfig } from '../shared/check-postcss.js';
import { generateSync, watchInBackground } from '../shared/codegen-process.js';
import { NATIVE_OUTPUT, splitOptions, wrapConfig, type Options } from '../shared/native.js';
import { RUNTIME } from '../shared/stand-ins.js';
import { keepStylesheetsOut, type CacheStores } from './cache.js';
import { requireStylesheet, type Serializer } from './check.js';
import { findNativeTwin, type Resolution, type Resolver } from './twins.js';

export type { Options };

/** The part of Metro's config that we touch. */
interface MetroConfig {
  projectRoot?: string;
  cacheStores?: CacheStores;
  serializer?: { customSerializer?: Serializer | null };
  resolver?: { resolveRequest?: Resolver | null };
  server?: { enhanceMiddleware?: (middleware: unknown, server: unknown) => unknown };
}

const PEERS = /^(expo-router|react|react-native(-safe-area-context|-svg)?|react-strict-dom)(\/|$)/;

function extendConfig(config: MetroConfig, given: Options): MetroConfig {
  const { elements, options } = splitOptions(given);
  const { projectRoot = '.', cacheStores, resolver, serializer, server } = config;
  // Metro can bundle only the files that exist when it starts.
  const { app, error, warnings } = generateSync(
    describeApp('metro', projectRoot, options, NATIVE_OUTPUT),
  );
  let isServing = false;
  let isWebChecked = false;

  function resolveTable(platform: string | null, isDev = true): string {
    // Expo starts a server for an export too.
    if (error && !(isServing && isDev)) throw error;
    if (platform !== 'web') return getTableFile(app, 'native');
    if (!isWebChecked) {
      assertPostcssConfig(app.cwd);
      if (!isServing) for (const warning of warnings) console.warn(warning);
      isWebChecked = true;
    }
    return getTableFile(app, 'web');
  }

  const resolveRequest: Resolver = (context, name, platform) => {
    if (name === 'strictwind')
      return { type: 'sourceFile', filePath: resolveTable(platform, context.dev) };
    const next = resolver?.resolveRequest ?? context.resolveRequest;
    // A linked strictwind may have a React of its own beside it, and the layer needs the app's.
    const isOwnPeer = PEERS.test(name) && isWithin(RUNTIME, context.originModulePath);
    const from = isOwnPeer
      ? { ...context, originModulePath: getTableFile(app, 'native') }
      : context;
    const resolve = (): Resolution => next(from, name, platform);
    const filePath = elements && platform !== 'web' && findNativeTwin(name, context, resolve);
    return filePath ? { type: 'sourceFile', filePath } : resolve();
  };

  // Only Expo has a serializer here, and only Expo bundles CSS.
  const customSerializer =
    serializer?.customSerializer && requireStylesheet(serializer.customSerializer, app);

  return {
    ...config,
    ...(cacheStores && { cacheStores: keepStylesheetsOut(cacheStores) }),
    ...(customSerializer && { serializer: { ...serializer, customSerializer } }),
    resolver: { ...resolver, resolveRequest },
    server: {
      ...server,
      // The one hook that only a server calls.
      enhanceMiddleware(middleware, metro) {
        isServing = true;
        watchInBackground(app);
        return server?.enhanceMiddleware?.(middleware, metro) ?? middleware;
      },
    },
  };
}

/** Generates the app's table, and makes `import { tw } from 'strictwind'` use it. On native it also switches the element layer on. */
export function withStrictwind<Config extends object>(
  config: Config,
  options: Options = {},
): Config {
  return wrapConfig(config, (given) => extendConfig(given, options));
}

export default withStrictwind;
