import type { Entry } from './format.ts';

export type ExerciseRecord = Entry<'exercise'>;

export const ATTEMPTS_TO_UNLOCK = 3;
export const UNTOUCHED: ExerciseRecord = { attempts: [], hints: 0 };

export function withAttempt(record: ExerciseRecord = UNTOUCHED, verdict: string, at: number): ExerciseRecord {
  const attempted = { ...record, attempts: [...record.attempts, { at, verdict }] };
  if (verdict !== 'passed' || hasPassed(record)) return attempted;
  // Any help so far came before this pass, whatever the clock said then.
  for (const help of ['hintedAt', 'solutionViewedAt'] as const)
    if ((record[help] ?? at) > at) attempted[help] = at;
  return { ...attempted, passedAt: at };
}

/** Help that follows a pass is recorded as later than it, whatever the clock says. */
function afterAnyPass({ passedAt = -Infinity }: ExerciseRecord, at: number): number {
  return Math.max(at, passedAt + 1);
}

export function withHint(record: ExerciseRecord = UNTOUCHED, available: number, at: number): ExerciseRecord {
  if (record.hints >= available) return record;
  const hintedAt = record.hints === 0 ? afterAnyPass(record, at) : record.hintedAt;
  return { ...record, hints: record.hints + 1, hintedAt };
}

export function withSolutionViewed(record: ExerciseRecord = UNTOUCHED, at: number): ExerciseRecord {
  return { ...record, solutionViewedAt: record.solutionViewedAt ?? afterAnyPass(record, at) };
}

export function hasPassed(record: ExerciseRecord = UNTOUCHED): boolean {
  return record.passedAt !== undefined;
}

/** 0 once the solution is unlocked. */
export function attemptsUntilUnlock(record: ExerciseRecord = UNTOUCHED): number {
  return hasPassed(record) ? 0 : Math.max(0, ATTEMPTS_TO_UNLOCK - record.attempts.length);
}

export function withRedone(record: ExerciseRecord = UNTOUCHED, at: number): ExerciseRecord {
  return { ...record, redoneAt: record.redoneAt ?? at };
}

/** Passed only after a look at the solution, and not since from a clean starter. */
export function needsRedoing({ passedAt, solutionViewedAt, redoneAt }: ExerciseRecord = UNTOUCHED): boolean {
  return passedAt !== undefined && (solutionViewedAt ?? Infinity) <= passedAt && redoneAt === undefined;
}

export type Standing = 'unaided' | 'helped' | 'attempted' | 'untouched';

/** Hints and the solution count as help only if they came before the pass. */
export function standingOf(record: ExerciseRecord = UNTOUCHED, hasDraft = false): Standing {
  const { passedAt, attempts, hints, hintedAt = 0, redoneAt } = record;
  if (passedAt === undefined) return attempts.length > 0 || hints > 0 || hasDraft ? 'attempted' : 'untouched';
  const hinted = hints > 0 && hintedAt <= passedAt && redoneAt === undefined;
  return hinted || needsRedoing(record) ? 'helped' : 'unaided';
}
