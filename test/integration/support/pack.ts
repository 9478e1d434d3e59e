import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../../tools/harness/project.js';
import { run } from './process.js';

/** Packs strictwind, and a component library that uses it, once for all test files. */
export default async function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'strictwind-'));
  // Metro's cache goes there too, so that no run depends on an earlier one.
  process.env.TMPDIR = folder;
  async function pack(source) {
    const output = await run(source, 'npm', 'pack', '--silent', '--pack-destination', folder);
    return join(folder, /\S+\.tgz/.exec(output)[0]);
  }
  provide('tarball', await pack(ROOT));
  provide('libraryTarball', await pack(join(ROOT, 'test/integration/fixtures/acme-ui')));
  return () => rmSync(folder, { recursive: true });
}
