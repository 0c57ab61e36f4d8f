import { useEffect, useState } from 'preact/hooks';
import { needsRedoing } from '../../progress/exercise.ts';
import { createSchedule, type DueAt } from '../../progress/schedule.ts';
import { useProgress } from '../use-progress.ts';

export interface Due {
  /** The longest overdue first. */
  questions: string[];
  /** When the first of the other answered questions comes back. */
  next: number | undefined;
  exercises: string[];
}

const LOOK_AGAIN_MS = 60_000;

/** What is ready for review, once that is known. */
export function useDue(lessons: { questions: string[]; exercises: string[] }[]): Due | undefined {
  const { progress } = useProgress();
  const [dueAt, setDueAt] = useState<DueAt>();
  const [, setLooked] = useState(0);
  useEffect(() => {
    void createSchedule().then((schedule) => setDueAt(() => schedule));
    const timer = setInterval(() => setLooked(Date.now()), LOOK_AGAIN_MS);
    return () => clearInterval(timer);
  }, []);
  if (!dueAt) return undefined;

  const now = Date.now();
  const scheduled = lessons
    .flatMap(({ questions }) => questions)
    .flatMap((id) => {
      const at = dueAt(progress.read('question', id)?.answers ?? []);
      return at === undefined ? [] : [{ id, at }];
    })
    .sort((a, b) => a.at - b.at);
  return {
    questions: scheduled.filter(({ at }) => at <= now).map(({ id }) => id),
    next: scheduled.find(({ at }) => at > now)?.at,
    exercises: lessons
      .flatMap(({ exercises }) => exercises)
      .filter((id) => needsRedoing(progress.read('exercise', id))),
  };
}
