import type { JSX } from 'preact';
import type { BugResult } from '../../grader/verdict.ts';
import { Row } from './Row.tsx';

/** Which of the planted bugs the learner's tests caught. */
export function BugList({ bugs, numbered }: { bugs: BugResult[]; numbered?: boolean }): JSX.Element {
  return (
    <ul class="rows" aria-label="Planted bugs">
      {bugs.map((bug, i) => {
        const name = numbered ? `Bug ${i + 1}` : 'A bug';
        return bug.caught ? (
          <Row
            status="passed"
            word="Caught"
            title={`${name} was caught${bug.by ? ` by “${bug.by}”` : ''}.`}
          />
        ) : (
          <Row status="failed" word="Survived" title={`${name} got past your tests. ${bug.nudge}`} />
        );
      })}
    </ul>
  );
}
