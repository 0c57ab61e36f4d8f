/** When a question comes back. It is worked out from the answers each time, so there is no schedule to store or merge. */
import { DefaultScheduler, Rating } from 'ts-fsrs';
import { calendarDay, startOf } from './clock.ts';
import type { Answer } from './question.ts';

/** A retry straight after reading the explanation says nothing about memory. */
const SITTING_MS = 60 * 60 * 1000;
const LAST_TIME = Date.UTC(9999, 0);

export interface Clock {
  now: number;
  /** When a recorded time was first seen to lie in the future, if it ever was. */
  seenAt: (time: number) => number | undefined;
}

/** The start of the local day on which a question with these answers is due, if it has any. */
export type DueAt = (answers: Answer[], clock: Clock) => number | undefined;

/**
 * When each answer counts as given. The list's order is sure, and its times are not. An answer from the future
 * counts from when that was first seen. Its own time is believed again once it has come, since it may be the
 * present clock that is behind, unless the learner has gone on answering in between.
 */
function timesOf(answers: Answer[], { now, seenAt }: Clock): number[] {
  let previous = 0;
  return answers.map(({ at }, i) => {
    const seen = Math.min(seenAt(at) ?? now, now);
    const overtaking = answers.slice(i + 1).flatMap((later) => (later.at < at ? later.at : []));
    const wasAhead = at > now || overtaking.some((time) => time > seen + SITTING_MS);
    return (previous = Math.max(previous, wasAhead ? Math.min(seen, ...overtaking) : at));
  });
}

export async function createSchedule(): Promise<DueAt> {
  const scheduler = await DefaultScheduler({
    version: 'FSRS-6',
    enableShortTerm: false,
    learningSteps: [],
    relearningSteps: [],
    maximumInterval: 365,
  });
  return (answers, clock) => {
    let card: ReturnType<typeof scheduler.newCard> | undefined;
    let counted = -Infinity;
    // A wrong clock can have recorded any time at all.
    const dated = answers.filter(({ at }) => at > 0 && at < LAST_TIME);
    const times = timesOf(dated, clock);
    for (const [i, { at, correct }] of dated.entries()) {
      // The scheduler counts days in UTC, so it is given the learner's own dates.
      const now = calendarDay(times[i] ?? at);
      // What is missed just before midnight is due just after it, and answering it then must count.
      if (card && now < card.dueAt && Math.abs(at - counted) < SITTING_MS) continue;
      counted = at;
      const grade = correct ? Rating.Good : Rating.Again;
      card = scheduler.review({ card: card ?? scheduler.newCard({ now }), grade, now }).card;
    }
    return card && startOf(card.dueAt);
  };
}
