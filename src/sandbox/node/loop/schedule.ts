import type { Rejection } from './checkpoints.ts';

/** Thrown through Node's list of timers, to stop between two of them. It resumes where it was. */
export const BETWEEN_TIMERS = Symbol('between timers');

/** What the loop needs of Node's own timers and task queues. */
export interface Schedule {
  /** When the next timer is due, on the loop's clock. */
  timersDueAt: number;
  hasTicks: () => boolean;
  /** Whether there are timers, or immediates, that have not been unref'd. */
  needsTimers: () => boolean;
  needsImmediates: () => boolean;
  runTicks: () => void;
  /** Throws `BETWEEN_TIMERS`, or whatever a callback throws, and must then be called again. */
  runTimers: (now: number) => void;
  /** A task for each immediate that is waiting. */
  takeImmediates: () => Iterable<() => void>;
  /** A timer that fake timers cannot reach. */
  after: (ms: number, task: () => void) => void;
  noteRejection: (rejection: Rejection) => void;
  uncaught: (error: unknown) => void;
}
