import type { TransformOptions } from '@babel/core';
import { getTableFile, type App } from '../shared/app.js';
import { chooseBabelOptions } from '../shared/babel-options.js';
import { compileStyles, hasUncompiledStyles } from '../shared/compile-styles.js';
import { compileTable } from '../shared/compile-table.js';

export interface LoaderOptions {
  app: App;
  /** Those of the app's babel-loader. */
  babel?: TransformOptions;
}

export interface LoaderContext {
  resourcePath: string;
  getOptions: () => LoaderOptions;
  async: () => (error: unknown, code?: string, map?: unknown) => void;
  addDependency: (file: string) => void;
  addContextDependency: (folder: string) => void;
  emitWarning: (warning: Error) => void;
}

async function compile(
  code: string,
  file: string,
  { app, babel }: LoaderOptions,
): Promise<{ code: string; map?: unknown } | undefined> {
  if (file === getTableFile(app, 'web'))
    return { code: await compileTable(code, app, await chooseBabelOptions(app, babel)) };
  if (!hasUncompiledStyles(code)) return undefined;
  return compileStyles(code, file, app, await chooseBabelOptions(app, babel));
}

/** The last loader of the table and of each file that defines styles, in Turbopack and in webpack. */
export default function loader(this: LoaderContext, code: string, map?: unknown): void {
  const finish = this.async();
  compile(code, this.resourcePath, this.getOptions()).then(
    (result = { code, map }) => finish(null, result.code, result.map),
    finish,
  );
}
