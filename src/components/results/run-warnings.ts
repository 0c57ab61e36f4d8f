import type { Workspace } from '../../grader/verdict.ts';
import { getGrader } from '../grading.ts';
import type { Activity } from './activity.ts';

/** Asks what Node would refuse only once a Run is over, so that its output waits for nothing. */
export function withWarnings(activity: Activity, workspace: Workspace): Activity {
  if (activity.kind !== 'ran' || activity.outcome.kind !== 'ran') return activity;
  // Without the checker there are no warnings, and Submit says why.
  const warnings = getGrader()
    .then(({ types }) => types.warnings(workspace))
    .catch(() => undefined);
  return { ...activity, warnings };
}
