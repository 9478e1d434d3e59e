import { relative, sep } from 'node:path';
import { getMessage } from '../error.js';
import { readSources, type SourceFile } from '../sources/scan.js';
import { parseScript, SCRIPT_FILE } from '../sources/syntax.js';
import type { Theme } from '../theme/load.js';
import { toPosix } from '../theme/loaders.js';
import { findInputs } from './calls.js';
import { createImportTracer } from './imports.js';
import { createJudge, type Fault, type Platform } from './judge.js';
import { listUses, type Use } from './uses.js';

export interface Finding extends Omit<Fault, 'kind'> {
  /** Relative to the working folder. */
  file: string;
  /** Both count from 1. */
  line: number;
  column: number;
  kind: Fault['kind'] | 'syntax';
  class?: string;
}

/** A file that only one platform's bundler picks. */
const ONLY_FOR: Record<Platform, RegExp> = {
  web: /\.web\.\w+$/,
  native: /\.(native|ios|android)\.\w+$/,
};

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

/** Finds the classes in `tw()` calls that would be skipped on the platform. */
export function checkSources(
  theme: Theme,
  platform: Platform,
  cwd: string,
  hasLayer = true,
): { files: number; findings: Finding[] } {
  const isTw = createImportTracer();
  // What an installed package does is not for the app to mend.
  const files = readSources(theme.sources).files.filter(
    ({ path }) =>
      SCRIPT_FILE.test(path) && !relative(cwd, path).split(sep).includes('node_modules'),
  );
  const findings: Finding[] = [];
  const uses: [SourceFile, Use][] = [];

  for (const file of files.filter(({ text }) => /\b(import|require|tw)\b/.test(text))) {
    try {
      const inputs = findInputs(parseScript(file.text, file.path), (specifier, name) =>
        isTw(specifier, name, file.path),
      );
      // A constant may reach several calls.
      const byOffset = new Map(
        inputs
          .flatMap(([input, scope]) => listUses(input, scope, file.text))
          .map((use) => [use.offset, use]),
      );
      for (const use of byOffset.values()) uses.push([file, use]);
    } catch (error) {
      if (!/\btw\b/.test(file.text)) continue;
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
  for (const [file, { name, written, offset }] of uses) {
    const fault = judge(name, platform, written);
    if (!fault || (fault.kind === 'unsupported' && ONLY_FOR[other].test(file.path))) continue;
    findings.push({ ...locate(file, offset, cwd), class: written, ...fault });
  }
  findings.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column);
  return { files: files.length, findings };
}
