/** How each of a task's requirements stands after a Submit. */
import type { ShownRequirement } from '../../course/outline.ts';
import { namesTest } from '../../grader/test-names.ts';
import type { BugResult, TestResult } from '../../grader/verdict.ts';

export type Status = TestResult['status'] | 'not-checked';

export interface Standing {
  requirement: ShownRequirement;
  status: Status;
  tests: TestResult[];
  bugs: BugResult[];
}

/** A requirement stands as the worst of its tests does. */
const WORST_FIRST = ['failed', 'timeout', 'not-run', 'passed', 'skipped'] as const;

export const isUnmet = (status: Status): boolean => status === 'failed' || status === 'timeout';

export function standingsByTests(requirements: ShownRequirement[], results: TestResult[]): Standing[] {
  return requirements.map((requirement) => {
    const tests = results.filter((test) => requirement.tests.some((name) => namesTest(name, test.name)));
    const worst = WORST_FIRST.find((status) => tests.some((test) => test.status === status));
    return {
      requirement,
      status: requirement.checked ? (worst ?? 'not-run') : 'not-checked',
      tests,
      bugs: [],
    };
  });
}

/** Where the learner writes the tests, a requirement is met when they catch every bug that breaks it. */
export function standingsByBugs(requirements: ShownRequirement[], results: BugResult[]): Standing[] {
  return requirements.map((requirement) => {
    const bugs = results.filter((_, i) => requirement.bugs.includes(i));
    const status =
      bugs.length === 0 ? 'not-checked' : bugs.every(({ caught }) => caught) ? 'passed' : 'failed';
    return { requirement, status, tests: [], bugs };
  });
}

/** Whether the standings account for every result. If not, a checklist would hide some. */
export function accountFor(standings: Standing[], results: (TestResult | BugResult)[]): boolean {
  const shown = new Set<unknown>(standings.flatMap(({ tests, bugs }) => [...tests, ...bugs]));
  return results.length > 0 && results.every((result) => shown.has(result));
}
