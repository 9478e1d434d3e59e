import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';

/** What Vitest, `npm run` and CI set, and a developer's shell does not. Metro does not watch in CI. */
const NOT_INHERITED =
  /^(NODE_ENV|NODE_PATH|CI|TEST|MODE|DEV|PROD|SSR|BASE_URL|VITEST.*|GIT_.*|npm_config_local_prefix)$/;

const COMMAND_LIMIT_MS = 8 * 60_000;
const START_LIMIT_MS = 2 * 60_000;

function listBinFolders(folder) {
  const parent = dirname(folder);
  return parent === folder ? [] : [join(folder, 'node_modules', '.bin'), ...listBinFolders(parent)];
}

function start(cwd, command, args) {
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
  const system = process.env.PATH.split(delimiter).filter((one) => !one.endsWith('.bin'));
  const env = {
    ...Object.fromEntries(inherited),
    PATH: [...listBinFolders(cwd), ...system].join(delimiter),
    NEXT_TELEMETRY_DISABLED: '1',
    EXPO_NO_TELEMETRY: '1',
    EXPO_OFFLINE: '1',
    EXPO_UNSTABLE_HEADLESS: '1',
    BROWSER: 'none',
    // For the installs that `init` starts.
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  };
  // In a group of its own, so that its workers can be stopped with it.
  const child = spawn(command, args, { cwd, env, detached: true, stdio: ['pipe', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  const closed = once(child, 'close');
  return {
    child,
    closed,
    getOutput: () => stripVTControlCharacters(output),
    async stop() {
      try {
        process.kill(-child.pid, 'SIGKILL');
      } catch (error) {
        if (error.code !== 'ESRCH') throw error;
      }
      await closed;
    },
  };
}

/** Resolves to the output once the command and all that it started have ended. Rejects if it fails. */
export async function run(cwd, command, ...args) {
  const { closed, getOutput, stop } = start(cwd, command, args);
  const timer = setTimeout(stop, COMMAND_LIMIT_MS);
  const [code] = await closed.finally(() => clearTimeout(timer));
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} gave ${code}:\n${getOutput()}`);
  return getOutput();
}

async function findFreePort() {
  const server = createServer().listen(0, 'localhost');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a command that takes `--port`, and resolves when it answers there. */
export async function serve(cwd, command, ...args) {
  const port = await findFreePort();
  const server = { ...start(cwd, command, [...args, '--port', `${port}`]), port };
  const url = `http://localhost:${port}`;
  const signal = AbortSignal.timeout(START_LIMIT_MS);
  while (!(await fetch(`${url}/status`, { signal }).catch(() => false))) {
    if (signal.aborted || server.child.exitCode !== null) {
      await server.stop();
      throw new Error(`${command} did not start:\n${server.getOutput()}`);
    }
    await sleep(200);
  }
  return { ...server, url };
}
