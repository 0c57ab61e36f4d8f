import type { JSX } from 'preact';
import { plural } from '../plural.ts';
import { showDay } from '../show-time.ts';
import type { Catalogue } from '../site/course.ts';
import { redoUrl } from '../workbench/redo.tsx';
import { Round } from './Round.tsx';
import { type Due, useDue } from './use-due.ts';

const ROUND_LENGTH = 15;

export function Review({ modules, titles }: Catalogue): JSX.Element | null {
  const lessons = modules.flatMap((module) => module.lessons);
  const due = useDue(lessons);
  if (!due) return null;
  const round = due.questions.slice(0, ROUND_LENGTH);

  return (
    <>
      <h2>Questions</h2>
      <p>{describe(due)}</p>
      <Round
        label={round.length > 0 ? `Review ${plural(round.length, 'question')}` : undefined}
        choose={() => round}
      />

      <h2>Exercises to try again</h2>
      <p>
        {due.exercises.length > 0
          ? 'You passed these after reading the solution. Try each from a clean starter, to see whether it has stuck. Your earlier work is kept.'
          : 'None. An exercise appears here if you pass it only after reading its solution.'}
      </p>
      <ul class="rows" hidden={due.exercises.length === 0}>
        {lessons.flatMap(({ url, title, exercises }) =>
          exercises
            .filter((id) => due.exercises.includes(id))
            .map((id) => (
              <li class="row">
                <a href={redoUrl(url, id)}>{titles[id]}</a> <span class="aside">{title}</span>
              </li>
            )),
        )}
      </ul>
    </>
  );
}

function describe({ questions, next }: Due): string {
  if (questions.length > 0) return `${plural(questions.length, 'question')} left to review.`;
  if (next) return `Nothing is due. The next question comes back on ${showDay(next)}.`;
  return 'Nothing yet. Answer a lesson’s quiz, and its questions will come back here.';
}
