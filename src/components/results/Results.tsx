import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Outcome } from '../../grader/verdict.ts';
import { DatabasePanel } from '../databases/DatabasePanel.tsx';
import { Timeline } from '../requests/Timeline.tsx';
import type { Activity } from './activity.ts';
import { Coverage } from './Coverage.tsx';
import { DownloadProgress } from './DownloadProgress.tsx';
import { Diagnostics, FailureCard } from './Failures.tsx';
import { FaultNotice } from './FaultNotice.tsx';
import { headlineFor } from './headline.ts';
import { CutNotice, Output } from './Output.tsx';
import { TestResults } from './TestResults.tsx';
import { Thrown } from './Thrown.tsx';
import { Warnings } from './Warnings.tsx';

export function Results({ activity }: { activity: Activity }): JSX.Element {
  const head = useRef<HTMLDivElement>(null);
  const headline = headlineFor(activity);

  // After a shortcut from the top of a long editor, the results would otherwise arrive off the screen.
  const busy = activity.kind === 'running' || activity.kind === 'grading';
  useEffect(() => {
    if (busy) head.current?.scrollIntoView({ block: 'nearest' });
  }, [busy]);

  return (
    <div class="results" data-empty={activity.kind === 'idle'}>
      <div ref={head} class="results-head">
        {/* Always in the page: a live region that arrives with its text is often not announced. */}
        <p class="headline" role="status" data-tone={headline?.tone}>
          {headline && <span key={headline.text}>{headline.text}</span>}
        </p>
        {activity.kind === 'running' && (
          <button type="button" class="button quiet" onClick={activity.stop}>
            Stop
          </button>
        )}
      </div>
      {busy && <DownloadProgress />}
      <Warnings activity={activity} />
      <Body activity={activity} />
      {(activity.kind === 'ran' || activity.kind === 'graded') && <Coverage activity={activity} />}
    </div>
  );
}

function Body({ activity }: { activity: Activity }): JSX.Element | null {
  switch (activity.kind) {
    case 'idle':
      return null;
    case 'fault':
      return <FaultNotice {...activity} />;
    case 'running':
      return activity.output.length > 0 ? <Output chunks={activity.output} /> : null;
    case 'ran':
      return <ProgramResults outcome={activity.outcome} />;
    // One shape for both, so that what the learner has opened stays open when the verdict comes.
    case 'grading':
    case 'graded': {
      const report = activity.kind === 'graded' ? activity.report : undefined;
      const outcome = activity.kind === 'graded' ? activity.report.outcome : activity.outcome;
      if (!outcome) return null;
      if (outcome.kind === 'compile-error')
        return <Diagnostics title="Compile errors" items={outcome.errors} />;
      return (
        <>
          <Diagnostics title="Type errors" items={report?.typeErrors ?? []} />
          <TestResults outcome={outcome} requirements={activity.requirements} bugs={report?.bugs} />
        </>
      );
    }
  }
}

function ProgramResults({ outcome }: { outcome: Outcome }): JSX.Element {
  if (outcome.kind === 'compile-error') return <Diagnostics title="Compile errors" items={outcome.errors} />;
  if (outcome.tests.length > 0) return <TestResults outcome={outcome} />;
  return (
    <>
      {outcome.output.length > 0 && <Output chunks={outcome.output} />}
      {outcome.outputCut && <CutNotice />}
      <Thrown thrown={outcome.thrown} logged={outcome.output} />
      <FailureCard failures={outcome.problems} />
      <Timeline title="Requests made" exchanges={outcome.exchanges} />
      <DatabasePanel {...outcome} />
    </>
  );
}
