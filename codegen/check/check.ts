import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { isStyleProperty } from '../../src/shared/style-key.js';
import { getMessage } from '../error.js';
import { isWithin } from '../is-within.js';
import { getPage } from '../native/page/page.js';
import type { SourceFile } from '../sources/scan.js';
import { parseScript } from '../sources/syntax.js';
import type { Theme } from '../theme/load.js';
import { toPosix } from '../theme/loaders.js';
import { listBrowserNeeds } from './browser-only.js';
import { findCalls } from './calls.js';
import { isInstalled, listScripts } from './files.js';
import { createImportTracer } from './imports.js';
import { createJudge, type Fault, type Platform } from './judge.js';
import { listUses, type Use } from './uses.js';

export interface Finding extends Omit<Fault, 'kind'> {
  /** Relative to the working folder. */
  file: string;
  /** Both count from 1. */
  line: number;
  column: number;
  kind: Fault['kind'] | 'syntax' | 'foreign' | 'ignored' | 'browser';
  class?: string;
}

/** A file that only one platform's bundler picks. */
const ONLY_FOR: Record<Platform, RegExp> = {
  web: /\.web\.\w+$/,
  native: /\.(native|ios|android)\.\w+$/,
};

/** By its own name, or because Metro takes another file in its place. */
const isKeptFromNative = (path: string): boolean =>
  ONLY_FOR.web.test(path) ||
  (!ONLY_FOR.native.test(path) &&
    ['js', 'jsx', 'ts', 'tsx'].some((extension) =>
      existsSync(path.replace(/\.\w+$/, `.native.${extension}`)),
    ));

function locate(
  { path, text }: SourceFile,
  offset: number,
  cwd: string,
): Pick<Finding, 'file' | 'line' | 'column'> {
  const lines = text.slice(0, offset).split('\n');
  return {
    file: toPosix(relative(cwd, path)),
    line: lines.length,
    column: lines.at(-1)!.length + 1,
  };
}

/** What native ignores of the app's own stylesheets, or of those among the named files and folders. */
function listIgnoredRules(theme: Theme, cwd: string, names: readonly string[]): Finding[] {
  const isWanted = (file: string): boolean =>
    !isInstalled(file, cwd) &&
    (names.length === 0 || names.some((name) => isWithin(resolve(cwd, name), file)));
  return getPage(theme)
    .ignored()
    .filter(({ file, isPlugin }) => !isPlugin && isWanted(file))
    .map(({ file, line, column, message }) => ({
      file: toPosix(relative(cwd, file)),
      line,
      column,
      kind: 'ignored',
      message,
    }));
}

/** Finds the classes in `tw()` calls that would be skipped on the platform, and misplaced results. */
export function checkSources(
  theme: Theme,
  platform: Platform,
  cwd: string,
  hasLayer = true,
  /** Files and folders, in place of Tailwind's sources. */
  names: readonly string[] = [],
): { files: string[]; findings: Finding[] } {
  const isTw = createImportTracer();
  const files = listScripts(theme, cwd, names);
  const findings: Finding[] = [];
  const uses: [SourceFile, Use][] = [];

  for (const file of files.filter(({ text }) =>
    /\b(import|require|export|tw|clsx|cn|cva|tv)\b/.test(text),
  )) {
    try {
      const script = parseScript(file.text, file.path);
      if (platform === 'native' && !isKeptFromNative(file.path))
        for (const { offset, message } of listBrowserNeeds(script, file))
          findings.push({ ...locate(file, offset, cwd), kind: 'browser', message });
      const { inputs, misuses } = findCalls(script, file, (specifier, name) =>
        isTw(specifier, name, file.path),
      );
      for (const { offset, message } of misuses)
        findings.push({ ...locate(file, offset, cwd), kind: 'foreign', message });
      // A constant may reach several calls.
      const byOffset = new Map(
        inputs
          .flatMap(([input, scope]) => listUses(input, scope, file.text))
          .map((use) => [use.offset, use]),
      );
      for (const use of byOffset.values()) uses.push([file, use]);
    } catch (error) {
      if (!/\btw\b|\b(clsx|cn|cva|tv)\(/.test(file.text)) continue;
      const message = `this file cannot be parsed, so its classes are not checked: ${getMessage(error).split('\n')[0]}`;
      findings.push({
        ...locate(file, (error as { pos?: number }).pos ?? 0, cwd),
        kind: 'syntax',
        message,
      });
    }
  }

  const judge = createJudge(theme, [...new Set(uses.map(([, { name }]) => name))], hasLayer);
  const other = platform === 'web' ? 'native' : 'web';
  for (const [file, { name, written, offset, isKey }] of uses) {
    const fault = judge(name, platform, written);
    // On native a plain object can be a style.
    const isNative = platform === 'native' || ONLY_FOR.native.test(file.path);
    if (isKey && isNative && fault?.kind === 'unknown' && isStyleProperty(name)) continue;
    if (!fault || (fault.kind === 'unsupported' && ONLY_FOR[other].test(file.path))) continue;
    findings.push({ ...locate(file, offset, cwd), class: written, ...fault });
  }
  if (platform === 'native') findings.push(...listIgnoredRules(theme, cwd, names));
  findings.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column);
  return { files: files.map(({ path }) => path), findings };
}
