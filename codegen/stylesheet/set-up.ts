/** Finds the app's StyleX, without loading it. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { TransformOptions } from '@babel/core';
import { COMPILERS, type Target } from '../web/target.js';
import { canKeep } from './cache.js';

export interface SetUp {
  /** Resolves from the app, or else from strictwind. */
  require: NodeJS.Require;
  /** The path of the target's Babel preset or plugin. */
  compiler: string;
  /** Outside development, Babel runs this compiler and nothing else. Only then is any short cut safe. */
  isSelfContained: boolean;
}

function canResolve(require: NodeJS.Require, id: string): boolean {
  try {
    return Boolean(require.resolve(id));
  } catch {
    return false;
  }
}

/** Nothing, if the target's package is not installed. */
export function findSetUp(
  target: Target,
  cwd: string,
  babelConfig: TransformOptions | undefined,
): SetUp | undefined {
  const entry = COMPILERS[target];
  const require = [join(cwd, 'index.js'), import.meta.url]
    .map((from) => createRequire(from))
    .find((one) => canResolve(one, entry));
  if (!require) return undefined;
  const compiler = require.resolve(entry);
  return { require, compiler, isSelfContained: canKeep([entry, compiler], babelConfig) };
}
