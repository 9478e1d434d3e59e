import type { PluginCreator } from 'postcss';
import type { Options } from './builder.js';
import { createPlugin } from './plugin.js';

export type { Options };

/** Stands where `react-strict-dom/postcss-plugin` stood, and compiles Tailwind as well. */
const strictwind: PluginCreator<Options> = Object.assign(
  (options: Options = {}) => createPlugin(options),
  { postcss: true as const },
);

export default strictwind;
