import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { needsRedoing } from '../../progress/exercise.ts';
import { createSchedule, type DueAt } from '../../progress/schedule.ts';
import { store } from '../store.ts';
import { useProgress } from '../use-progress.ts';

export interface Due {
  /** The longest overdue first. */
  questions: string[];
  /** The start of the day on which the first of the other answered questions comes back. */
  next: number | undefined;
  exercises: string[];
}

const MINUTE_MS = 60_000;

/** The setting that says when a time was first seen to lie in the future. The answer itself is never changed. */
const noteOn = (time: number): string => `seen-ahead/${time}`;

function seenAt(time: number): number | undefined {
  const value = store.read('setting', noteOn(time))?.value;
  return typeof value === 'number' ? value : undefined;
}

/** Renders again on the minute, and so at midnight. One long timer would not survive sleep or a change of clock. */
function useMinutes(): void {
  const [looks, setLooks] = useState(0);
  useLayoutEffect(() => {
    const look = (): void => setLooks(looks + 1);
    const timer = setTimeout(look, MINUTE_MS - (Date.now() % MINUTE_MS));
    document.addEventListener('visibilitychange', look);
    addEventListener('focus', look);
    return () => {
      clearTimeout(timer);
      document.removeEventListener('visibilitychange', look);
      removeEventListener('focus', look);
    };
  }, [looks]);
}

/** What is ready for review, once that is known. */
export function useDue(lessons: { questions: string[]; exercises: string[] }[]): Due | undefined {
  const { progress } = useProgress();
  const [dueAt, setDueAt] = useState<DueAt>();
  useEffect(() => void createSchedule().then((schedule) => setDueAt(() => schedule)), []);
  useMinutes();

  const now = Date.now();
  const answered = lessons
    .flatMap(({ questions }) => questions)
    .map((id) => ({ id, answers: progress.read('question', id)?.answers ?? [] }));
  useLayoutEffect(() => {
    for (const { at } of answered.flatMap(({ answers }) => answers))
      if (at > now && seenAt(at) === undefined) store.update('setting', noteOn(at), () => ({ value: now }));
  });
  if (!dueAt) return undefined;

  const scheduled = answered
    .flatMap(({ id, answers }) => {
      const at = dueAt(answers, { now, seenAt });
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
