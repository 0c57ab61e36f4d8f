/** Runs every `<n>/hidden.test.ts` in a folder under Vitest, and writes results.json there. */
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { startVitest } from 'vitest/node';
import { SUITE } from '../../grader/layout.ts';
import type { NodeResult } from './oracle.ts';

/** Vitest goes by the clock. It is given suites that the sandbox has held to their limits, so it need not hurry. */
const TEST_MS = 60_000;

const [root = '', isolate] = process.argv.slice(2);
const results: Record<string, NodeResult> = {};

const vitest = await startVitest([], {
  root,
  config: false,
  watch: false,
  isolate: isolate === 'true',
  include: [`*/${SUITE}`],
  silent: true,
  // Where the variable CI is set, Vitest would otherwise fail `.only` and a snapshot that is not yet written.
  allowOnly: true,
  update: 'new',
  maxWorkers: availableParallelism(),
  testTimeout: TEST_MS,
  hookTimeout: TEST_MS,
  teardownTimeout: TEST_MS,
  reporters: [
    {
      onTestRunEnd(modules, unhandled): void {
        for (const module of modules) {
          const errors = [
            ...[module, ...module.children.allSuites()].flatMap((suite) => suite.errors()),
            ...unhandled.filter((error) => error.VITEST_TEST_PATH === module.moduleId),
          ];
          results[basename(dirname(module.moduleId))] = {
            tests: [...module.children.allTests()].map((test) => ({
              name: test.fullName,
              status: test.result().state,
              message: test.result().errors?.[0]?.message ?? '',
            })),
            problems: errors.map((error) => error.message),
          };
        }
      },
    },
  ],
});
await vitest.close();
writeFileSync(join(root, 'results.json'), JSON.stringify(results));
// Failing suites are results here, not a failure of this process.
process.exit(0);
