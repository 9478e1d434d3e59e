/**
 * Turbopack looks at a stylesheet's dependencies only after its build has succeeded. So it would
 * miss a table that changed during the build, and would keep an error, on disk too, after the fix.
 */
import type { Result, Root } from 'postcss';
import { getMessage } from '../../codegen/error.js';
import { getStamp } from '../../codegen/read-text.js';
import { getTableFile, type App } from '../shared/app.js';
import { waitForWatcher } from '../shared/handshake.js';
import type { Builder } from '../postcss/builder.js';

/** An import that cannot be resolved fails the build one step later, and Next shows its name. */
function printFailure(message: string): string {
  const [summary] = message.replace(/^strictwind: /, '').split('\n');
  return `@import "strictwind failed. ${summary!.replace(/["?#!]/g, "'").replaceAll('\\', '/')}";`;
}

export async function buildForNext(
  build: Builder,
  root: Root,
  result: Result,
  app: App,
): Promise<void> {
  async function stampTable(): Promise<string> {
    if (app.watcher) await waitForWatcher(app.watcher);
    return getStamp(getTableFile(app, 'web'));
  }

  let stamp = await stampTable();
  let builtFrom: string;
  let draft: Root;
  let failure: string | undefined;
  do {
    builtFrom = stamp;
    draft = root.clone();
    failure = await build(draft, result).then(() => undefined, getMessage);
    stamp = await stampTable();
  } while (stamp !== builtFrom);

  root.removeAll().append(failure ? printFailure(failure) : draft.nodes);
}
