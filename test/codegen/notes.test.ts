/** A table's notes are what the messages of development are made from. */
import { afterEach, expect, test, vi } from 'vitest';
import { buildTable } from '../../codegen/build.js';
import { loadTheme } from '../../codegen/theme/load.js';

afterEach(() => vi.unstubAllEnvs());

test.each([
  { mode: 'production', isWebOnly: true, hasNotes: false },
  { mode: 'development', isWebOnly: true, hasNotes: true },
  // It may be stored, or serve a phone in development.
  { mode: 'production', isWebOnly: false, hasNotes: true },
])("only a bundler's production table for the web has none: %j", async (row) => {
  vi.stubEnv('NODE_ENV', row.mode);
  const { files } = await buildTable({
    theme: await loadTheme(undefined, '.'),
    candidates: ['p-4'],
    templates: [],
    target: 'react-strict-dom',
    predeclared: false,
    isWebOnly: row.isWebOnly,
  });
  expect(files['index.js']).toContain('p-4');
  expect(/\bnotes:/.test(files['index.js'])).toBe(row.hasNotes);
});
