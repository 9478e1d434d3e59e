import type { GenerateResult } from '../../codegen/index.js';

type Logger = Record<'info' | 'warn' | 'error', (message: string) => void>;

export interface Log {
  result: (result: GenerateResult) => void;
  error: (error: Error) => void;
}

/** A watcher runs on every save, so this shows only what is news. */
export function createLog(logger: Logger): Log {
  let warnings: readonly string[] = [];
  let failure: string | undefined;
  return {
    result(result) {
      if (failure) logger.info('strictwind: the table is up to date again.');
      failure = undefined;
      for (const warning of result.warnings) if (!warnings.includes(warning)) logger.warn(warning);
      warnings = result.warnings;
    },
    error({ message }) {
      if (message !== failure) logger.error(message);
      failure = message;
    },
  };
}
