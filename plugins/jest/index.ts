import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describeApp, type App } from '../shared/app.js';
import { generateSync, watchInBackground } from '../shared/codegen-process.js';
import { findLibraries, listLibraries } from '../../codegen/sources/libraries.js';
import { NATIVE_OUTPUT, splitOptions, wrapConfig, type Options } from '../shared/native.js';
import { findProject } from '../shared/project.js';
import { getStandInFile, RADIX } from '../shared/stand-ins.js';
import { BROWSER_ONLY, MISSING_PRIMITIVES } from '../../src/shared/browser-only.js';
import { isWithin } from '../../codegen/is-within.js';
import { PACKAGE_ROOT } from '../../codegen/package-root.js';

export type { Options };

/** The part of Jest's config that we touch. */
interface JestConfig {
  preset?: string;
  projects?: (string | JestConfig)[];
  moduleNameMapper?: object;
  setupFilesAfterEnv?: string[];
  transformIgnorePatterns?: string[];
}

const ELEMENTS = fileURLToPath(new URL('elements.cjs', import.meta.url));
const COLOR_SCHEME = fileURLToPath(new URL('color-scheme.cjs', import.meta.url));
const DOM_TAGS = fileURLToPath(new URL('dom-tags.cjs', import.meta.url));
const STYLESHEET = fileURLToPath(new URL('stylesheet.cjs', import.meta.url));

/** A config's patterns replace its preset's, so we have to start from those. */
function listIgnorePatterns(
  { preset, transformIgnorePatterns }: JestConfig,
  cwd: string,
): string[] {
  if (transformIgnorePatterns || !preset) return transformIgnorePatterns ?? ['/node_modules/'];
  const require = createRequire(join(cwd, 'index.js'));
  const name = preset.replace('<rootDir>', cwd);
  const loaded = require(/\.(json|[cm]?js)$/.test(name) ? name : `${name}/jest-preset`);
  return listIgnorePatterns({ ...(loaded.default ?? loaded), preset: undefined }, cwd);
}

/** A package of the workspace may resolve other copies of these than the app does. */
function pinPeers(cwd: string): Record<string, string> {
  const isLinked = [...findLibraries(cwd).values()].some(
    (folder) => !isWithin(join(cwd, 'node_modules'), folder),
  );
  const require = createRequire(join(cwd, 'index.js'));
  const findFolder = (name: string): string | undefined =>
    require.resolve
      .paths(name)
      ?.map((folder) => join(folder, name))
      .find(existsSync);
  const pins: Record<string, string> = {};
  for (const name of isLinked ? ['react', 'react-native'] : []) {
    const folder = findFolder(name);
    if (folder) pins[`^${name}(/.*)?$`] = `${realpathSync(folder)}$1`;
  }
  // These two have no file under their names, and only `exports` leads to one.
  const rsd = isLinked && findFolder('react-strict-dom');
  if (rsd) pins['^react-strict-dom$'] = join(realpathSync(rsd), 'dist', 'native', 'index.js');
  if (isLinked)
    pins['^strictwind/react$'] = join(PACKAGE_ROOT, 'dist', 'src', 'react', 'index.native.js');
  return pins;
}

/** Radix's packages, and those that need a browser. */
function mapTwins(): Record<string, string> {
  const primitives = readdirSync(RADIX).map((file) => basename(file, '.js'));
  const browserOnly = [
    ...Object.keys(BROWSER_ONLY),
    ...Object.keys(MISSING_PRIMITIVES).map((name) => `@radix-ui/react-${name}`),
  ];
  return {
    '^radix-ui$': join(RADIX, 'index.js'),
    [`^(?:@radix-ui/react-|radix-ui/)(${primitives.join('|')})$`]: join(RADIX, '$1.js'),
    ...Object.fromEntries(browserOnly.map((name) => [`^${name}(/.*)?$`, getStandInFile(name)])),
  };
}

function extendProject(config: JestConfig, app: App, elements: boolean): JestConfig {
  const { projects, moduleNameMapper, setupFilesAfterEnv = [] } = config;
  if (projects) {
    const extend = (one: string | JestConfig): string | JestConfig =>
      typeof one === 'string' ? one : extendProject(one, app, elements);
    return { ...config, projects: projects.map(extend) };
  }
  const isLayered = elements && !/\/(web|node)$/.test(config.preset ?? '');
  // These are ES modules, so Babel has to reach them whatever else it leaves out.
  const ours = ['strictwind', 'react-strict-dom', ...listLibraries(app.cwd)].join('|');
  return {
    ...config,
    moduleNameMapper: {
      // Without an extension, so that each platform finds its own table.
      '^strictwind$': join(app.out, 'index'),
      [`/${basename(app.css!).replace(/[^\w-]/g, '\\$&')}$`]: STYLESHEET,
      ...pinPeers(app.cwd),
      ...moduleNameMapper,
      ...(isLayered && mapTwins()),
    },
    setupFilesAfterEnv: [
      ...(isLayered ? [ELEMENTS, COLOR_SCHEME, DOM_TAGS] : elements ? [ELEMENTS] : []),
      ...setupFilesAfterEnv,
    ],
    transformIgnorePatterns: listIgnorePatterns(config, app.cwd).map(
      (pattern) => `^(?!.*/node_modules/(?:${ours})/(?!node_modules/)).*(?:${pattern})`,
    ),
  };
}

/** Gives tests what Metro gives the app: its table, and on native the element layer. */
export function withStrictwind<Config extends object>(config: Config, given: Options = {}): Config {
  const folder = findProject('jest');
  const { elements, options } = splitOptions(given);
  return wrapConfig(config, (resolved: JestConfig) => {
    const { app, error } = generateSync(describeApp('jest', folder, options, NATIVE_OUTPUT));
    if (error) throw error;
    if (process.argv.some((word) => /^--watch(All)?$/.test(word))) watchInBackground(app);
    return extendProject(resolved, app, elements);
  });
}

export default withStrictwind;
