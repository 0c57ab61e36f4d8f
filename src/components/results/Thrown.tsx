import type { JSX } from 'preact';
import { introduce, isLogged } from '../../grader/thrown.ts';
import type { Chunk, Thrown as Swallowed } from '../../grader/verdict.ts';
import { FailureView } from './Failures.tsx';
import './thrown.late.css';

/** What a server turned into an answer. An error that is in `logged` already is left out. */
export function Thrown({
  thrown = [],
  logged = [],
}: {
  thrown?: Swallowed[];
  logged?: Chunk[];
}): JSX.Element {
  return (
    <>
      {thrown
        .filter((one) => !isLogged(one, logged))
        .map((one) => (
          <div class="swallowed" data-thrown>
            <p class="swallowed-title">{introduce(one)}</p>
            <FailureView failure={one} />
          </div>
        ))}
    </>
  );
}
