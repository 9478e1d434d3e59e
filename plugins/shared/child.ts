/** The program that `codegen-process.ts` starts. */
import { existsSync, rmSync, utimesSync, writeSync } from 'node:fs';
import { getMessage } from '../../codegen/error.js';
import { createGenerator, type Generator } from '../../codegen/generator.js';
import { getStamp } from '../../codegen/read-text.js';
import { watchGenerator } from '../../codegen/watch.js';
import { getFailureFile, getTableFile, type App } from './app.js';
import type { Outcome } from './codegen-process.js';
import { answerHandshakes } from './handshake.js';
import { createLog } from './log.js';
import { ensureTable, prepare } from './prepare.js';

const REPLY_DESCRIPTOR = 3;

/** A live table reports a missing class late, which would be after a test has ended. */
const createAppGenerator = (app: App): Generator =>
  createGenerator({
    ...app,
    css: app.isCssFound ? undefined : app.css,
    live: app.bundler !== 'jest',
  });

async function generateOnce(given: App): Promise<Outcome> {
  let app: App | undefined;
  try {
    app = prepare(given);
    return { app, warnings: (await createAppGenerator(app).run()).warnings };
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
  const generator = createAppGenerator(app);
  let lastTheme: string | undefined;

  /** Metro knows nothing of a stylesheet's imports, but rebuilds CSS when any module changes. */
  function touchForStylesheet(): void {
    const theme = generator.listInputs().files.map(getStamp).join();
    // Any change may be the one that mends a failed stylesheet.
    const hasFailed = existsSync(getFailureFile(app));
    rmSync(getFailureFile(app), { force: true });
    if (hasFailed || theme !== (lastTheme ?? theme))
      utimesSync(getTableFile(app, 'web'), new Date(), new Date());
    lastTheme = theme;
  }

  const watching = watchGenerator(generator, {
    onError(error) {
      log.error(error);
      touchForStylesheet();
    },
    onResult(result) {
      log.result(result);
      touchForStylesheet();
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
