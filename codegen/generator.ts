import { resolve } from 'node:path';
import { buildTable, type Build, type BuildInput } from './build.js';
import { listStale, writeTable } from './output/write.js';
import { listPredeclared } from './predeclare.js';
import { getStamp } from './read-text.js';
import { extractCandidates, readSources, type SourceFile } from './sources/scan.js';
import { findThemeFile } from './theme/find.js';
import { loadTheme, type Theme } from './theme/load.js';
import type { Target } from './web/target.js';

export interface GenerateOptions {
  /** The Tailwind CSS file. By default, the one found under `cwd`. */
  css?: string;
  /** The folder for the table. */
  out: string;
  /** Where relative paths and Tailwind's own search for sources start. By default, the process's. */
  cwd?: string;
  /** Folders that are not scanned, such as a build's output. */
  ignore?: readonly string[];
  /** Hold the pre-declared set of classes, instead of those in the sources. */
  predeclare?: boolean;
  /** `stylex` makes a web table for apps on plain StyleX. */
  target?: Target;
  /** Write nothing; only find out which files are stale. */
  check?: boolean;
}

export interface GenerateResult {
  classes: number;
  /** Of all files of the table. */
  bytes: number;
  milliseconds: number;
  /** The files that were written or, with `check`, would have been. */
  changed: string[];
  /** One for each class that cannot be expressed on the web, and each rule that native ignores. */
  warnings: string[];
}

export interface Generator {
  /** Brings the table up to date. Calls take turns, and each reuses what has not changed. */
  run: () => Promise<GenerateResult>;
  /** What the last run read, even if it failed: files of the theme, and folders of sources. */
  listInputs: () => { files: string[]; folders: string[] };
}

export function createGenerator(
  options: GenerateOptions & Pick<BuildInput, 'live' | 'isWebOnly'>,
): Generator {
  const cwd = resolve(options.cwd ?? '.');
  const out = resolve(cwd, options.out);
  const { live, isWebOnly, predeclare = false, target = 'react-strict-dom' } = options;
  const ignore = (options.ignore ?? []).map((folder) => resolve(cwd, folder));
  const themeFiles = new Map<string, string>();
  let loaded: { theme: Theme; stamps: string } | undefined;
  let built: { theme: Theme; key: string; build: Build } | undefined;
  let scanned: { files: SourceFile[]; names: string[]; templates: string[] } | undefined;
  let folders = [cwd];
  let queue: Promise<unknown> = Promise.resolve();

  async function getTheme(): Promise<Theme> {
    const stampAll = (): string => [...themeFiles.keys()].map(getStamp).join();
    if (loaded?.stamps !== stampAll()) {
      loaded = undefined;
      const file = resolve(cwd, options.css ?? findThemeFile(cwd, ignore));
      // Taken first, so that a save during the load counts as a change.
      const before = new Map([file, ...themeFiles.keys()].map((path) => [path, getStamp(path)]));
      const theme = await loadTheme(file, cwd, themeFiles);
      loaded = {
        theme,
        stamps: [...themeFiles.keys()].map((path) => before.get(path) ?? getStamp(path)).join(),
      };
    }
    return loaded.theme;
  }

  function findClasses(theme: Theme): { names: string[]; templates: string[] } {
    if (predeclare) return listPredeclared(theme.system);
    const { files, globs } = readSources(theme.sources, ignore);
    folders = [
      ...new Set([
        ...globs.map(({ base }) => base),
        ...theme.sources
          .filter((one) => !one.negated && one.pattern === '**/*')
          .map(({ base }) => base),
      ]),
    ];
    const isSource = ({ path }: SourceFile): boolean => !path.endsWith('.css');
    // A file that has not changed is the same object, and one save often starts several runs.
    const isSame =
      scanned?.files.length === files.length &&
      files.every((file, at) => file === scanned!.files[at]);
    if (!scanned || !isSame) {
      const names = extractCandidates(files.filter(isSource)).sort();
      scanned = { files, names, templates: files.flatMap(({ templates }) => templates).sort() };
    }
    return scanned;
  }

  async function runOnce(): Promise<GenerateResult> {
    const start = performance.now();
    const theme = await getTheme();
    const { names, templates } = findClasses(theme);
    const getKey = ({ dependsOn }: Build): string =>
      [...names.filter(dependsOn), ...new Set(templates)].join(' ');
    if (built?.theme !== theme || built.key !== getKey(built.build)) {
      const build = await buildTable({
        theme,
        candidates: names,
        templates,
        target,
        predeclared: predeclare,
        live,
        isWebOnly,
      });
      built = { theme, key: getKey(build), build };
    }
    const { files, classes, warnings } = built.build;
    const changed = options.check ? listStale(out, files) : await writeTable(out, files);
    const bytes = Object.values(files).reduce((sum, text) => sum + Buffer.byteLength(text), 0);
    return { classes, bytes, changed, warnings, milliseconds: performance.now() - start };
  }

  return {
    run() {
      const result = queue.then(runOnce, runOnce);
      queue = result;
      return result;
    },
    listInputs: () => ({ files: [...themeFiles.keys()], folders: predeclare ? [] : folders }),
  };
}

/** Writes the table for a Tailwind CSS file and the classes in its sources. */
export function generate(options: GenerateOptions): Promise<GenerateResult> {
  return createGenerator(options).run();
}
