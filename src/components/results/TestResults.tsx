import type { JSX } from 'preact';
import type { ShownRequirement } from '../../course/outline.ts';
import type { BugResult, Ran } from '../../grader/verdict.ts';
import { BugList } from './Bugs.tsx';
import { accountFor, standingsByBugs, standingsByTests } from './checklist.ts';
import { FailureCard } from './Failures.tsx';
import { CutNotice, Output } from './Output.tsx';
import { Requirements } from './Requirements.tsx';
import { TestList } from './TestList.tsx';

interface Props {
  outcome: Ran;
  requirements?: ShownRequirement[];
  bugs?: BugResult[];
}

export function TestResults({ outcome, requirements = [], bugs }: Props): JSX.Element {
  const { tests, missingExports, problems, output, outputCut } = outcome;
  const standings = standingsByTests(requirements, tests);
  return (
    <>
      <FailureCard failures={missingExports} />
      <FailureCard title={tests.length > 0 ? 'Outside the tests' : undefined} failures={problems} />
      {bugs && <PlantedBugs requirements={requirements} bugs={bugs} />}
      {accountFor(standings, tests) ? (
        <Requirements standings={standings} />
      ) : (
        tests.length > 0 && (
          <div>
            {bugs && <p class="label">Your tests, on the right code</p>}
            <TestList tests={tests} />
          </div>
        )
      )}
      {output.length > 0 && (
        <div>
          <p class="label">Logged outside the tests</p>
          <Output chunks={output} />
        </div>
      )}
      {outputCut && <CutNotice />}
    </>
  );
}

function PlantedBugs({ requirements, bugs }: Required<Omit<Props, 'outcome'>>): JSX.Element {
  const standings = standingsByBugs(requirements, bugs);
  if (accountFor(standings, bugs)) return <Requirements standings={standings} />;
  return (
    <div>
      <p class="label">Planted bugs</p>
      <BugList bugs={bugs} numbered />
    </div>
  );
}
