import type { ChildProcess } from 'node:child_process';
import { allow, type Limit, paceOf, runLap } from '../grader/patience.ts';

const pace = paceOf(runLap);

/** Starts a limit on another process. It counts the time that this one is given, on the same machine. */
export function allowProcess(ms: number): Limit {
  return allow(ms, pace);
}

/** Waits for a child's end, and brings that about if it has been given `ms`. */
export function awaitProcess<T>(child: ChildProcess, end: Promise<T>, ms: number): Promise<T> {
  const limit = allowProcess(ms);
  void limit.reached.then(() => child.kill('SIGKILL'));
  return end.finally(limit.cancel);
}
