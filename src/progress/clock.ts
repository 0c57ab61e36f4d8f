/** A recorded time is only as good as the clock was. One that has not come yet says nothing of when a thing happened. */

/** How far apart the clocks of two machines can be without either being wrong. */
const DRIFT_MS = 15 * 60 * 1000;

export function isAhead(time: number, now: number): boolean {
  return time > now + DRIFT_MS;
}

/** Earliest first. A time that is ahead counts as earlier than any that can be believed. */
export function byRecency(a: number, b: number, now: number): number {
  return Number(isAhead(b, now)) - Number(isAhead(a, now)) || a - b;
}

/** The local calendar day on which a time falls, as midnight UTC of that date. Such days all have 24 hours. */
export function calendarDay(time: number): Date {
  const local = new Date(time);
  return new Date(Date.UTC(local.getFullYear(), local.getMonth(), local.getDate()));
}

/** When a calendar day begins here. Where a change of the clocks skips midnight, that is at 01:00. */
export function startOf(day: Date): number {
  return new Date(day.getUTCFullYear(), day.getUTCMonth(), day.getUTCDate()).getTime();
}
