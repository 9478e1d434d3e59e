import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    // These guard against a hang. No test is about speed.
    testTimeout: 150_000,
    hookTimeout: 150_000,
    maxWorkers: 2,
    server: { deps: { external: [/[\\/]dist[\\/]/] } },
  },
});
