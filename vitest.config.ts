import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/**
 * These files change their process for good: they mock a module, set the time zone or the log, or load a driver of their
 * own. Each gets a new process. The other files follow one another in a few, which load the product once.
 */
const ISOLATED = [
  'test/{database,system}/**/*.test.ts',
  'test/engine/core/jobs/schedule.test.ts',
  'test/renderer/{keys,library-import}.test.ts',
];

/** The long files start first, so that none is left to run alone at the end. The first one waits for cron's minute. */
const LONGEST_FIRST = ['renderer/jobs', 'windows/', 'repository/kills', 'renderer/', 'cli/', ''];

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    // A process lives on only while the next file can share it, so the isolated files come last.
    const rank = ({ moduleId, project }: TestSpecification): number =>
      project.config.isolate
        ? LONGEST_FIRST.length
        : LONGEST_FIRST.findIndex((start) => moduleId.includes(`/test/${start}`));
    return (await super.sort(files)).sort((one, other) => rank(one) - rank(other));
  }
}

// Node reads these certificates at every start. The tests start it hundreds of times, and trust only their own servers.
delete process.env.NODE_EXTRA_CA_CERTS;

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'common', include: ['test/**/*.test.ts'], exclude: ISOLATED, isolate: false } },
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
    ],
    setupFiles: ['test/support/each-file.ts'],
    // Many tests wait for a server or a time limit, so one more file than there are cores keeps them all busy.
    maxWorkers: availableParallelism() + 1,
    sequence: { sequencer: LongestFirst },
    // The time limits only end a test that hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
