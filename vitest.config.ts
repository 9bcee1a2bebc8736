import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const HOSTED = ['test/cli/**', 'test/browser/**', 'test/vectors/**', 'test/install/**'];
const globalSetup = 'test/support/build.ts';

export default defineConfig({
  test: {
    // Much of a test's time is spent waiting on a browser or a command, so no core need be left spare.
    maxWorkers: Math.max(3, availableParallelism()),
    projects: [
      { test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: HOSTED, isolate: false, testTimeout: 60_000 } },
      { test: { name: 'cli', include: ['test/cli/*.test.ts'], globalSetup, testTimeout: 60_000 } },
      {
        test: {
          name: 'browser',
          include: ['test/browser/*.test.ts'],
          globalSetup,
          setupFiles: 'test/browser/hooks.ts',
          isolate: false,
          testTimeout: 180_000,
          hookTimeout: 60_000,
          expect: { poll: { timeout: 20_000, interval: 80 } },
        },
      },
      { test: { name: 'install', include: ['test/install/*.test.ts'], testTimeout: 600_000 } },
      { test: { name: 'vectors', include: ['test/vectors/*.test.ts'], testTimeout: 60_000 } },
    ],
  },
});
