import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/integration', '**/node_modules'],
    globalSetup: 'test/support/global-setup.ts',
    // These guard against a hang. No test is about speed.
    testTimeout: 300_000,
    hookTimeout: 150_000,
    maxWorkers: 2,
    // Loading Babel, Tailwind and Playwright once for each file would take as long as many files do.
    isolate: false,
    server: { deps: { external: [/[\\/]dist[\\/]/] } },
  },
});
