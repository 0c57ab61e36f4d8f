import { allow, type Limit, paceOf, runLap } from '../grader/patience.ts';

const pace = paceOf(runLap);

/** Starts a limit on another process. It counts the time that this one is given, on the same machine. */
export function allowProcess(ms: number): Limit {
  return allow(ms, pace);
}
