/** The modules that stand for others on native. `tools/build/write-stand-ins.ts` writes those that differ only by a name. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../codegen/package-root.js';
import { findBrowserOnly } from '../../src/shared/browser-only.js';

export const RUNTIME: string = join(PACKAGE_ROOT, 'dist', 'src');

/** They draw the DOM's tags. */
export const REACT_ENTRIES: ReadonlyMap<string, string> = new Map(
  ['react', 'react/jsx-runtime', 'react/jsx-dev-runtime'].map((name) => [
    name,
    join(RUNTIME, 'dom-tags', `${name.replace('react/', '')}.cjs`),
  ]),
);

export const RADIX: string = join(RUNTIME, 'radix', 'packages');

/** Nothing for those of its packages that need no browser, such as its icons. */
export function findRadix(specifier: string): string | undefined {
  const name =
    specifier === 'radix-ui'
      ? 'index'
      : /^(?:@radix-ui\/react-|radix-ui\/)([\w-]+)$/.exec(specifier)?.[1];
  const file = name && join(RADIX, `${name}.js`);
  return file && existsSync(file) ? file : undefined;
}

export const getStandInFile = (name: string): string =>
  join(RUNTIME, 'dom-tags', 'stand-ins', `${name.replace(/\W/g, '-')}.cjs`);

export function findStandIn(specifier: string): string | undefined {
  const [name] = findBrowserOnly(specifier) ?? [];
  return name && getStandInFile(name);
}
