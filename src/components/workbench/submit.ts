import type { SuiteData } from '../../course/outline.ts';
import type { Files } from '../../grader/verdict.ts';
import { starterId } from '../../progress/draft.ts';
import { withAttempt, withRedone } from '../../progress/exercise.ts';
import { withSubmission } from '../../progress/history.ts';
import type { Draft } from '../editor/draft.ts';
import { getGrader } from '../grading.ts';
import type { Activity } from '../results/activity.ts';
import { store } from '../store.ts';

/** The work of Submit. Only a verdict counts as an attempt: a fault is thrown before one is recorded. */
export async function submit(
  { id, draft, given, redoing }: { id: string; draft: Draft; given: Files; redoing: boolean },
  loadSuite: () => Promise<SuiteData>,
  show: (activity: Activity) => void,
): Promise<void> {
  const { files } = draft;
  show({ kind: 'grading' });
  const [grader, { suite, requirements }] = await Promise.all([getGrader(), loadSuite()]);
  const report = await grader.submit({ files, given }, suite, (outcome) =>
    show({ kind: 'grading', outcome, requirements }),
  );

  const { verdict } = report;
  const at = Date.now();
  store.update('exercise', id, (record) => {
    const attempted = withAttempt(record, verdict, at);
    return redoing && verdict === 'passed' ? withRedone(attempted, at) : attempted;
  });
  store.update('history', id, (history) =>
    withSubmission(history, { at, verdict, files, starter: starterId(draft.starter) }),
  );
  const attempt = store.read('exercise', id)?.attempts.length ?? 1;
  show({ kind: 'graded', report, attempt, requirements, tested: { workspace: { files, given }, loadSuite } });
}
