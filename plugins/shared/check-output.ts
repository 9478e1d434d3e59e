/** Judges what a bundler has made, which tells more than any reading of its config. */
import { StrictwindError } from '../../codegen/error.js';
import type { App } from './app.js';

/** The last property of a compiled style: StyleX's hashed key, and its first class name. */
const COMPILED_PROPERTY = /\bk\w{4,7}["'`]?:\s*["'`]([\w-]+)[^"'`]*["'`],\s*["'`]?\$\$css/g;

/** Whether CSS has the rule by which strictwind/postcss signs its output. */
export function isSigned(css: string): boolean {
  return css.includes('--strictwind:');
}

export function listClassNames(script: string): string[] {
  return [...script.matchAll(COMPILED_PROPERTY)].map(([, name]) => name!);
}

/** With Babel's `debug` option, a name starts with its property. */
function isDebugName(name: string): boolean {
  return name.includes('-');
}

/** Whether the stylesheet has this atom, but only under the name that it gets with the other `debug`. */
export function isMisnamed(name: string, css: string): boolean {
  if (css.includes(`.${name}`)) return false;
  return css.includes(isDebugName(name) ? `.${name.split('-').at(-1)}` : `-${name}`);
}

/** A name of each kind, with and without `debug`, of which the stylesheet has none. */
export function findStrayName(names: readonly string[], css: string): string | undefined {
  return [names.filter(isDebugName), names.filter((name) => !isDebugName(name))].find(
    (kind) => kind.length > 0 && !kind.some((name) => css.includes(`.${name}`)),
  )?.[0];
}

export function createMismatchError(file: string, name: string): Error {
  return new StrictwindError(
    `${file} has class names that the stylesheet lacks, such as "${name}", because Babel got other options for it ("debug", above all). Keep Babel's options in one config file, or pass the same ones to "strictwind/postcss" as "babelConfig".`,
  );
}

export function createNotImportedError({ css }: App): Error {
  return new StrictwindError(
    `the app uses tw(), but never imports ${css}, so its pages would be unstyled. Import that file in your entry file or root layout.`,
  );
}
