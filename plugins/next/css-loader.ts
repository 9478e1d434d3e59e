import type { Plugin } from 'postcss';
import { createPlugin } from '../postcss/plugin.js';
import { runPostcss } from '../shared/run-postcss.js';
import type { LoaderContext } from './loader.js';

/** By app, since a plugin keeps what it has compiled. */
const plugins = new Map<string, Plugin>();

/** Does the work of strictwind/postcss in an app whose PostCSS config does not name it. */
export default function cssLoader(this: LoaderContext, css: string, map?: unknown): void {
  const { app, babel } = this.getOptions();
  if (!plugins.has(app.cwd)) plugins.set(app.cwd, createPlugin({ cwd: app.cwd }, babel));
  const finish = this.async();
  runPostcss(plugins.get(app.cwd)!, css, this.resourcePath, {
    watchFile: (file) => this.addDependency(file),
    watchFolder: (folder) => this.addContextDependency(folder),
    warn: (message) => this.emitWarning(new Error(message)),
  }).then((built) => finish(null, built, built === css ? map : undefined), finish);
}
