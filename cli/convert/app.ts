/** The app that files are converted in. What its other files do decides what may be converted. */
import { realpathSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { readText } from '../../codegen/read-text.js';
import { extractCandidates, readSources } from '../../codegen/sources/scan.js';
import { SCRIPT_FILE } from '../../codegen/sources/syntax.js';
import type { Theme } from '../../codegen/theme/load.js';
import { NOT_SOURCE } from '../init/stylesheet.js';
import { createClassCheck, type ClassCheck } from './class-check.js';
import { createFlow } from './flow/flow.js';
import { openModules } from './flow/modules.js';
import type { Flow } from './flow/types.js';
import { writesClasses } from './scripts.js';

export interface App {
  theme: Theme;
  flow: Flow;
  classes: ClassCheck;
  /** The scripts that change the classes of some element, by path. */
  classWriters: ReadonlyMap<string, string>;
}

/** Files of these kinds can import a component too. */
const TEMPLATE_FILE = /\.(mdx|astro|vue|svelte)$/i;

/** `inputs` are the texts to convert, by their real paths. */
export function openApp(theme: Theme, inputs: ReadonlyMap<string, string>): App {
  const scanned = readSources(theme.sources).files;
  const given = [...inputs].map(([path, text]) => ({ path, text, stamp: '', templates: [] }));
  const texts = new Map([
    ...scanned.map(({ path, text }) => [realpathSync(path), text] as const),
    ...inputs,
  ]);
  const scripts = [...texts].filter(([path]) => SCRIPT_FILE.test(path));
  const templates = [...texts].filter(([path]) => TEMPLATE_FILE.test(path));
  const styleElements = [...texts.values()].flatMap((text) =>
    Array.from(text.matchAll(/<style\b[^>]*>(.*?)<\/style>/gis), ([, css]) => css!),
  );
  const styleFiles = globSync('**/*.{css,scss,less}', {
    ignore: NOT_SOURCE,
    followSymbolicLinks: false,
  })
    // A CSS module's classes get other names.
    .filter((file) => !/\.module\.\w+$/.test(file));
  return {
    theme,
    flow: createFlow(openModules(new Map([...scripts, ...templates]))),
    classes: createClassCheck(theme, {
      words: extractCandidates([...scanned, ...given]),
      stylesheets: [...styleFiles.map((file) => readText(file)), ...styleElements],
      scripts: scripts.map(([, text]) => text),
    }),
    classWriters: new Map(scripts.filter(([, text]) => writesClasses(text))),
  };
}
