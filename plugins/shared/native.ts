/** What the wrappers for Metro and Jest share. */
import { StrictwindError } from '../../codegen/error.js';
import type { PluginOptions } from './app.js';

export interface Options extends PluginOptions {
  /** Whether `react-strict-dom` gives the element layer's `html` and `compat` on native. By default it does. */
  elements?: boolean;
}

/** Where Expo's export and the native builds leave bundles. */
export const NATIVE_OUTPUT = ['dist', 'ios', 'android'];

export function splitOptions({ elements = true, ...options }: Options): {
  elements: boolean;
  options: PluginOptions;
} {
  if (typeof elements !== 'boolean')
    throw new StrictwindError(`the "elements" option must be true or false, not "${elements}".`);
  return { elements, options };
}

/** A config may also be a promise of one, or a function that returns one. */
export function wrapConfig<Config extends object>(
  config: Config,
  extend: (config: object) => object,
): Config {
  if (config instanceof Promise)
    return config.then((resolved) => wrapConfig(resolved, extend)) as Config;
  if (typeof config === 'function') {
    const load = config as (defaults: unknown) => object;
    return ((defaults: unknown) => wrapConfig(load(defaults), extend)) as Config;
  }
  return extend(config) as Config;
}
