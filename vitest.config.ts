import { availableParallelism } from 'node:os';
import { defineConfig, type Plugin } from 'vitest/config';
import { Sequencer } from './test/support/sequencer.ts';

const HOSTED = ['test/cli/**', 'test/browser/**', 'test/vectors/**', 'test/install/**'];
const globalSetup = 'test/support/build.ts';
/** Snapshots make much garbage, and there is no core to spare for a collector's own threads. */
const FEWER_COLLECTIONS = ['--min-semi-space-size=32', '--max-semi-space-size=32', '--single-threaded-gc'];
/** These reload the page and open tabs by the dozen, which would take `npm test` past three minutes. */
const LONG_VISITS = ['test/browser/keeping.test.ts', 'test/browser/recovery.test.ts'];
const IN_BROWSER = {
  globalSetup,
  setupFiles: 'test/browser/hooks.ts',
  isolate: false,
  testTimeout: 180_000,
  hookTimeout: 60_000,
  expect: { poll: { timeout: 20_000, interval: 80 } },
};

/** The runner makes each use of an import a call to a getter, which slows the CPU's loops several times over. */
const importsAsConstants: Plugin = {
  name: 'imports-as-constants',
  enforce: 'post',
  transform(code, path) {
    if (!/\/src\/(?!web\/state).*\.ts$/.test(path)) return undefined;
    const constants = code.replace(
      /^import \{([^}]*)\} from (".*");$/gm,
      (_, names: string, from: string, at: number) =>
        `import * as module${at} from ${from}; const {${names.replaceAll(' as ', ': ')}} = module${at};`,
    );
    return { code: constants, map: null };
  },
};

export default defineConfig({
  test: {
    // No core need be left spare, but each worker beyond them only loads and warms up everything once more.
    maxWorkers: Math.max(2, availableParallelism()),
    sequence: { sequencer: Sequencer },
    projects: [
      {
        plugins: [importsAsConstants],
        test: {
          name: 'unit',
          execArgv: FEWER_COLLECTIONS,
          include: ['test/**/*.test.ts'],
          exclude: HOSTED,
          isolate: false,
          testTimeout: 60_000,
        },
      },
      {
        plugins: [importsAsConstants],
        test: {
          name: 'cli',
          include: ['test/cli/*.test.ts'],
          globalSetup,
          setupFiles: 'test/cli/hooks.ts',
          isolate: false,
          testTimeout: 60_000,
        },
      },
      { test: { ...IN_BROWSER, name: 'browser', include: ['test/browser/*.test.ts'], exclude: LONG_VISITS } },
      { test: { ...IN_BROWSER, name: 'visits', include: LONG_VISITS } },
      { test: { name: 'install', include: ['test/install/*.test.ts'], testTimeout: 600_000 } },
      { test: { name: 'vectors', include: ['test/vectors/*.test.ts'], testTimeout: 60_000 } },
    ],
  },
});
