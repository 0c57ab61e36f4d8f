import { byRecency } from './clock.ts';
import { hasPassed } from './exercise.ts';
import type { Entry, Kind } from './format.ts';
import { isSolved } from './question.ts';

export interface Reader {
  read: <K extends Kind>(kind: K, id: string) => Entry<K> | undefined;
}

interface Lesson {
  id: string;
  exercises: string[];
  questions: string[];
}

export interface LessonProgress {
  passed: number;
  solved: number;
  /** Every exercise is passed, and every question has been answered correctly. */
  finished: boolean;
}

export function progressIn({ exercises, questions }: Lesson, store: Reader): LessonProgress {
  const passed = exercises.filter((id) => hasPassed(store.read('exercise', id))).length;
  const solved = questions.filter((id) => isSolved(store.read('question', id))).length;
  return { passed, solved, finished: passed === exercises.length && solved === questions.length };
}

/** The first unfinished lesson from the one last visited onwards, wrapping round. None if all are finished. */
export function lessonToContinue<L extends Lesson>(
  lessons: L[],
  store: Reader,
  now = Date.now(),
): L | undefined {
  const visits = lessons.map(({ id }) => store.read('lesson', id)?.visitedAt);
  const latest = visits
    .filter((at) => at !== undefined)
    .sort((a, b) => byRecency(a, b, now))
    .at(-1);
  const last = visits.indexOf(latest);
  return [...lessons.slice(last), ...lessons.slice(0, last)].find(
    (lesson) => !progressIn(lesson, store).finished,
  );
}
