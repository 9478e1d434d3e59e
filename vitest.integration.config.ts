import { defineConfig } from 'vitest/config';

const MINUTE = 60_000;

export default defineConfig({
  test: {
    include: ['test/integration/*.test.ts'],
    globalSetup: 'test/integration/support/pack.ts',
    // Installs and most bundlers keep one core busy.
    maxWorkers: 2,
    hookTimeout: 10 * MINUTE,
    testTimeout: 10 * MINUTE,
    expect: { poll: { timeout: MINUTE, interval: 200 } },
    server: { deps: { external: [/[\\/]dist[\\/]/] } },
    reporters: 'verbose',
  },
});
