import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../tools/harness/chromium.js';
import { createProject, ROOT } from '../../tools/harness/project.js';
import { printDifferences } from '../../tools/conformance/report.js';

export const CLI = join(ROOT, 'dist', 'cli', 'index.js');

/** One browser for a test file. */
export function useBrowser() {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());
  return () => browser;
}

/** An app that lasts for the current test. */
export function useProject(files?, name?) {
  const project = createProject(files, name);
  onTestFinished(project.remove);
  return project;
}

/** Runs a script of an installed package in the app's folder. */
export function runTool(project, script, ...args) {
  return spawnSync(process.execPath, [join(ROOT, 'node_modules', script), ...args], {
    cwd: project.folder,
    encoding: 'utf8',
  });
}

export function runCli(project, ...args) {
  return spawnSync(process.execPath, [CLI, ...args], { cwd: project.folder, encoding: 'utf8' });
}

export function expectNoDifference(verdicts) {
  expect(verdicts.length).toBeGreaterThan(0);
  expect(
    verdicts.filter(({ differences }) => differences.length > 0).map(printDifferences),
  ).toEqual([]);
}
