/** The program that `codegen-process.ts` starts. */
import { utimesSync, writeSync } from 'node:fs';
import { getMessage } from '../../codegen/error.js';
import { createGenerator, type Generator } from '../../codegen/generator.js';
import { getStamp } from '../../codegen/read-text.js';
import { watchGenerator } from '../../codegen/watch.js';
import { getTableFile, type App } from './app.js';
import type { Outcome } from './codegen-process.js';
import { answerHandshakes } from './handshake.js';
import { createLog } from './log.js';
import { ensureTable, prepare } from './prepare.js';

const REPLY_DESCRIPTOR = 3;

const createLiveGenerator = (app: App): Generator =>
  createGenerator({ ...app, css: app.isCssFound ? undefined : app.css, live: true });

async function generateOnce(given: App): Promise<Outcome> {
  let app: App | undefined;
  try {
    app = prepare(given);
    return { app, warnings: (await createLiveGenerator(app).run()).warnings };
  } catch (error) {
    if (app) await ensureTable(app);
    return { app, error: getMessage(error), warnings: [] };
  }
}

async function watchUntilOrphaned(app: App): Promise<void> {
  process.on('disconnect', () => process.exit());
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());
  if (!process.connected) process.exit();
  const log = createLog(console);
  const generator = createLiveGenerator(app);
  let lastTheme: string | undefined;

  /** Metro knows nothing of a stylesheet's imports, but rebuilds CSS when any module changes. */
  function touchOnNewTheme(): void {
    const theme = generator.listInputs().files.map(getStamp).join();
    if (theme !== (lastTheme ?? theme))
      utimesSync(getTableFile(app, 'web'), new Date(), new Date());
    lastTheme = theme;
  }

  const watching = watchGenerator(generator, {
    onError(error) {
      log.error(error);
      touchOnNewTheme();
    },
    onResult(result) {
      log.result(result);
      touchOnNewTheme();
    },
  });
  if (app.watcher) answerHandshakes(app.watcher, async () => (await watching).refresh());
  await watching;
}

const [mode, json] = process.argv.slice(2);
if (mode === 'watch') await watchUntilOrphaned(JSON.parse(json!));
else {
  writeSync(REPLY_DESCRIPTOR, JSON.stringify(await generateOnce(JSON.parse(json!))));
  // A Tailwind plugin may have left something running.
  process.exit();
}
