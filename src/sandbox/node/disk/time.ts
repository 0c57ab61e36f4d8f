import type { Clock } from '../loop/clock.ts';

export type Time = readonly [seconds: number, nanoseconds: number];

let source: Clock | undefined;

/** Fake timers do not reach a disk, so it is given the runtime's own clock. */
export function useClock(clock: Clock): void {
  source = clock;
}

/** It only peeks, since a steady clock that is read often takes the machine's pace. */
export function date(): number {
  if (!source) throw new Error('The disk has no clock.');
  return source.isSteady ? Math.floor(source.origin + source.peek()) : source.date();
}

export function now(): Time {
  const ms = date();
  return [Math.floor(ms / 1000), (ms % 1000) * 1e6];
}

export const isAfter = (a: Time, b: Time): boolean => (a[0] - b[0] || a[1] - b[1]) > 0;

export function toTime(seconds: number): Time {
  const whole = Math.trunc(seconds);
  const nanoseconds = Math.trunc((seconds - whole) * 1e9);
  return nanoseconds < 0 ? [whole - 1, nanoseconds + 1e9] : [whole, nanoseconds];
}
