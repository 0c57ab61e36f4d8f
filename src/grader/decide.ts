import type { BugResult, Diagnostic, Outcome, Verdict } from './verdict.ts';

export function allPassed(outcome: Outcome): boolean {
  if (outcome.kind !== 'ran' || outcome.ending !== 'finished') return false;
  const counted = outcome.tests.filter((test) => test.status !== 'skipped');
  const clean = outcome.problems.length + outcome.missingExports.length === 0;
  return clean && counted.length > 0 && counted.every((test) => test.status === 'passed');
}

export function decide(outcome: Outcome, typeErrors: Diagnostic[], bugs: BugResult[] = []): Verdict {
  if (outcome.kind === 'compile-error') return 'compile-error';
  if (outcome.ending === 'timeout') return 'timeout';
  if (outcome.ending !== 'finished') return 'crashed';
  if (!allPassed(outcome) || bugs.some((bug) => !bug.caught)) return 'failed';
  return typeErrors.length > 0 ? 'type-error' : 'passed';
}

/** Whether tests ran to their end, passing or not. */
export function testsFinished(outcome: Outcome): boolean {
  if (outcome.kind !== 'ran' || outcome.ending !== 'finished') return false;
  return outcome.tests.some(({ status }) => status === 'passed' || status === 'failed');
}
