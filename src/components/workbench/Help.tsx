import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Files } from '../../grader/verdict.ts';
import { attemptsUntilUnlock, type ExerciseRecord, hasPassed, withHint } from '../../progress/exercise.ts';
import { Html } from '../Html.tsx';
import { Mistakes } from '../mistakes/Mistakes.tsx';
import { plural } from '../plural.ts';
import { store } from '../store.ts';
import { Solution } from './Solution.tsx';

interface Props {
  id: string;
  revision: string;
  /** As HTML. */
  hints: string[];
  record: ExerciseRecord;
  files: Files;
  ready: boolean;
  /** Whether a pass is on show. */
  justPassed: boolean;
}

/** Hints, one at a time, the solution once it is unlocked, and after a pass the ways in which the exercise goes wrong. */
export function Help({ id, revision, hints, record, files, ready, justPassed }: Props): JSX.Element {
  const [wanted, setWanted] = useState<'solution' | 'mistakes'>();
  useEffect(() => {
    if (justPassed) setWanted((shown) => shown ?? 'mistakes');
  }, [justPassed]);
  const remaining = attemptsUntilUnlock(record);
  const hintsLeft = Math.max(0, hints.length - record.hints);
  const open = wanted === 'solution' && remaining === 0;
  const showsMistakes = wanted === 'mistakes' && hasPassed(record);

  return (
    <div class="help">
      <ol class="hints" aria-live="polite">
        {hints.slice(0, record.hints).map((html) => (
          <li>
            <Html class="prose" html={html} />
          </li>
        ))}
      </ol>
      <div class="help-actions">
        <button
          type="button"
          class="button"
          disabled={!ready}
          aria-disabled={hintsLeft === 0}
          onClick={() => store.update('exercise', id, (latest) => withHint(latest, hints.length, Date.now()))}
        >
          Hint <small>{hintsLeft > 0 ? `${hintsLeft} left` : 'all shown'}</small>
        </button>
        <button
          type="button"
          class="button"
          disabled={remaining > 0}
          aria-expanded={open}
          onClick={() => setWanted(open ? undefined : 'solution')}
        >
          Show solution {remaining > 0 && <small>after {plural(remaining, 'more attempt')}</small>}
        </button>
        {hasPassed(record) && (
          <button
            type="button"
            class="button"
            aria-expanded={showsMistakes}
            onClick={() => setWanted(showsMistakes ? undefined : 'mistakes')}
          >
            Ways this goes wrong
          </button>
        )}
      </div>
      {showsMistakes && <Mistakes id={id} revision={revision} />}
      {open && <Solution id={id} revision={revision} files={files} passed={hasPassed(record)} />}
    </div>
  );
}
