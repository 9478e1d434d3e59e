import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { ROOT, type Project } from './project.js';

export interface DevServer {
  address: Promise<string>;
  stop: () => Promise<void>;
}

export function printViteConfig(imports: string, plugins: string): string {
  return `${imports}
import react from '@vitejs/plugin-react';
export default { cacheDir: '../cache', plugins: [${plugins}, react()] };`;
}

/** The set-up of an app whose script is main.jsx. */
export const VITE_APP: Readonly<Record<string, string>> = {
  'index.html': '<div id="root"></div><script type="module" src="/main.jsx"></script>',
  'vite.config.mjs': printViteConfig("import strictwind from 'strictwind/vite';", 'strictwind()'),
};

/** Runs Vite's dev server on the app, in a process of its own. */
export function startVite({ folder }: Project): DevServer {
  const vite = join(ROOT, 'node_modules', 'vite', 'bin', 'vite.js');
  const child = spawn(process.execPath, [vite, '--port', '0', '--host', '127.0.0.1'], {
    cwd: folder,
    env: { ...process.env, NODE_ENV: 'development', VITEST: undefined },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  return {
    address: new Promise((resolve, reject) => {
      child.on('exit', () => reject(new Error('Vite stopped.')));
      child.stdout.on('data', (chunk) => {
        const found = /http:\S+/.exec(stripVTControlCharacters(`${chunk}`));
        if (found) resolve(found[0]);
      });
    }),
    async stop() {
      if (child.kill()) await once(child, 'exit');
    },
  };
}
