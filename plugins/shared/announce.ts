import { isWithin } from '../../codegen/is-within.js';
import type { App } from './app.js';

/**
 * How a bundler plugin tells strictwind/postcss about its table. The environment reaches every
 * worker and child process of the bundler and, unlike a file, it ends with the bundler.
 */
const VARIABLE = 'STRICTWIND_APPS';

function listApps(): App[] {
  return JSON.parse(process.env[VARIABLE] || '[]');
}

/** Takes back what was said of an app, for a process that goes on without its plugin. */
export function withdraw({ cwd }: App): void {
  process.env[VARIABLE] = JSON.stringify(listApps().filter((app) => app.cwd !== cwd));
}

export function announce(app: App): void {
  withdraw(app);
  process.env[VARIABLE] = JSON.stringify([app, ...listApps()]);
}

/** The app that a stylesheet belongs to. One process may build several. */
export function findAnnounced(stylesheet: string, cwd: string): App | undefined {
  const apps = listApps();
  const innermostFirst = apps.toSorted((a, b) => b.cwd.length - a.cwd.length);
  return (
    apps.find((app) => app.css === stylesheet) ??
    innermostFirst.find((app) => isWithin(app.cwd, stylesheet)) ??
    apps.find((app) => app.cwd === cwd)
  );
}
