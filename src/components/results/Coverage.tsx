import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { testsFinished } from '../../grader/decide.ts';
import { getGrader } from '../grading.ts';
import { loadCode } from '../load-code.ts';
import type { Activity, Tested } from './activity.ts';

/** Where the learner writes the tests, finds the lines that they never ran. Elsewhere it is nothing, and loads nothing. */
export function Coverage({
  activity,
}: {
  activity: Activity & { kind: 'ran' | 'graded' };
}): JSX.Element | null {
  const [view, setView] = useState<JSX.Element | null>(null);
  const [tries, setTries] = useState(0);

  useEffect(() => {
    const { tested } = activity;
    const { outcome } = activity.kind === 'ran' ? activity : activity.report;
    if (!tested || !testsFinished(outcome)) return undefined;
    const stopper = new AbortController();
    const { signal } = stopper;
    const show = (next: JSX.Element): void => void (signal.aborted || setView(next));
    const trouble = (
      <p class="aside">
        Could not find out which lines your tests ran.{' '}
        <button type="button" class="link" onClick={() => setTries(tries + 1)}>
          Try again
        </button>
      </p>
    );

    async function measure({ workspace, loadSuite }: Tested): Promise<void> {
      // Run works without the suite, and until it has come nothing says that there are lines to show.
      const { probed } = await loadSuite().catch(() => ({ probed: undefined }));
      if (!probed) return;
      show(<p class="aside">Finding the lines that your tests never ran…</p>);
      const [grader, { measureCoverage, UnrunLines }] = await Promise.all([
        getGrader(),
        loadCode('the list of lines', () => import('./UnrunLines.tsx')),
      ]);
      if (signal.aborted) return;
      const files = await measureCoverage(workspace, probed, (probed) => grader.runTests(probed, { signal }));
      show(files ? <UnrunLines files={files} /> : trouble);
    }
    measure(tested).catch(() => show(trouble));

    return () => {
      stopper.abort();
      setView(null);
    };
  }, [activity, tries]);

  return view;
}
