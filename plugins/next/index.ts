import { StrictwindError } from '../../codegen/error.js';
import { describeApp, type PluginOptions } from '../shared/app.js';
import { generateSync, watchInBackground } from '../shared/codegen-process.js';
import { createAddress } from '../shared/handshake.js';
import { findProject } from '../shared/project.js';
import { extendConfig, type NextConfig } from './config.js';

export type { PluginOptions as Options };

type Loader<Config> = (
  phase: string,
  context: { defaultConfig: never },
) => Config | Promise<Config>;

const DEVELOPMENT = 'phase-development-server';

/** The other phases, such as `next start`, may run where there are no sources and no right to write. */
const BUNDLING = [DEVELOPMENT, 'phase-production-build', 'phase-analyze'];

/**
 * Generates the app's table, and makes `import { tw } from 'strictwind'` use it. The result is a
 * config function, so this goes outside other wrappers.
 */
export function withStrictwind<Config extends object>(
  config: Loader<Config> | Promise<Config> | Config = {} as Config,
  options: PluginOptions = {},
): (phase: string, context: { defaultConfig: unknown }) => Promise<Config> {
  const root = findProject('next');

  async function load(phase: string, context: { defaultConfig: unknown }): Promise<Config> {
    const given: Config & NextConfig = await (typeof config === 'function'
      ? config(phase, context as never)
      : config);
    if (!BUNDLING.includes(phase)) return given;

    const { app, error, warnings } = generateSync(
      describeApp('next', root, options, [given.distDir ?? '.next', 'out']),
    );
    if (phase === DEVELOPMENT) watchInBackground({ ...app, watcher: createAddress() });
    else if (error) throw error;
    else for (const warning of warnings) console.warn(warning);
    return extendConfig(given, app) as Config;
  }

  // A wrapper that spreads its argument would drop the function, and the whole config with it.
  return Object.defineProperty(load, 'webpack', {
    enumerable: true,
    get(): never {
      throw new StrictwindError(
        'withStrictwind() returns a function, which another wrapper took for an object. Put it outermost: withStrictwind(withOther(config)).',
      );
    },
  });
}

export default withStrictwind;
