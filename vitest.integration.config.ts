import { defineConfig } from 'vitest/config';

const MINUTE = 60_000;

export default defineConfig({
  test: {
    include: ['test/integration/*.test.ts'],
    globalSetup: 'test/integration/support/pack.ts',
    // Each file runs a bundler that takes every core.
    fileParallelism: false,
    hookTimeout: 10 * MINUTE,
    testTimeout: 10 * MINUTE,
    expect: { poll: { timeout: MINUTE, interval: 200 } },
    server: { deps: { external: [/[\\/]dist[\\/]/] } },
    reporters: 'verbose',
  },
});
