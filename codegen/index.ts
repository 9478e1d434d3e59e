export { generate, type GenerateOptions, type GenerateResult } from './generator.js';
export { watch, type Watcher, type WatchOptions } from './watch.js';
