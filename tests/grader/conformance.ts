import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { disagreement, type NodeResult, runOnNode } from '../../src/cli/check/oracle.ts';
import type { HeadlessGrader } from '../../src/cli/headless.ts';
import { readFolder } from '../../src/course/files.ts';
import { ran } from './headless.ts';

// The sandbox imitates Linux, so on Windows the suites must pass in it, but are not compared with Node.
const isWindows = process.platform === 'win32';
const workspace = { files: {}, given: {} };

/** Declares a test for each suite in tests/conformance. */
export function compareSuites(grader: HeadlessGrader, state: 'cold' | 'warm') {
  describe('each suite in tests/conformance', () => {
    const suites = Object.entries(readFolder(join(import.meta.dirname, '../conformance'), '*.suite.ts'));
    let onNode: (NodeResult | undefined)[];
    beforeAll(async () => {
      if (!isWindows) onNode = await runOnNode(suites.map(([, suite]) => ({ workspace, suite })));
    });

    const cases = suites.map(([name, suite], i) => ({ name, suite, i }));
    test.each(cases)(`$name has the same results in a ${state} sandbox as on Node`, async ({ suite, i }) => {
      if (state === 'warm') await grader.prepare(workspace, suite);
      const report = await grader.submit(workspace, suite);
      const { tests, problems } = ran(report.outcome);
      const surprises = tests.filter(({ name, status }) => /\bFAILS\b/.test(name) !== (status === 'failed'));

      expect(problems).toEqual([]);
      expect(surprises.map(({ name, failure }) => ({ name, ...failure }))).toEqual([]);
      expect(tests.length).toBeGreaterThan(0);
      if (!isWindows) expect(disagreement(report, onNode[i])).toBeUndefined();
    });
  });
}
