import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * The folder of the config file that is calling us. Next and Jest do not pass it to a config, and
 * after `next build apps/web` it is not the working directory.
 */
export function findProject(tool: 'next' | 'jest'): string {
  const { prepareStackTrace } = Error;
  const trace: { stack?: NodeJS.CallSite[] } = {};
  Error.prepareStackTrace = (_, sites) => sites;
  Error.captureStackTrace(trace);
  const files = trace.stack?.map((site) => site.getFileName() ?? '') ?? [];
  Error.prepareStackTrace = prepareStackTrace;

  const config = files.findLast((file) => basename(file).startsWith(`${tool}.config.`));
  if (!config) return process.cwd();
  return dirname(config.startsWith('file:') ? fileURLToPath(config) : config);
}
