import type { App } from '../shared/app.js';
import { compileTable } from '../shared/compile-table.js';

export interface LoaderOptions {
  app: App;
  /** Those of the app's babel-loader. */
  babel: object;
}

/** babel-loader takes these for itself, and Babel refuses them. */
const NOT_FOR_BABEL = /^(cache[A-Z]|customize$|metadataSubscribers$)/;

/** The last loader of the table, in Turbopack and in webpack. */
export default function loader(
  this: { getOptions: () => LoaderOptions },
  code: string,
): Promise<string> {
  const { app, babel } = this.getOptions();
  const options = Object.entries(babel).filter(([name]) => !NOT_FOR_BABEL.test(name));
  return compileTable(code, app, Object.fromEntries(options));
}
