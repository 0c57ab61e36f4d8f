import { inTimeZone } from '../process/time-zone.ts';
import { native } from './native.ts';

/** What a steady clock charges for one turn of the loop, and for one look at the time. */
const TURN_MS = 1 / 64;
const READING_MS = 1 / 1024;
/** Code that looks at the time this often in one turn is waiting for it, and gets the real pace. */
const CASUAL_READINGS = 32;
const LONGEST_GAP_MS = 1;

/**
 * The one source of time, for timers, `Date`, `performance` and `hrtime`. A program's is real. A suite's is
 * steady: it counts what the code waits for, and not how long the machine takes, so that a race between some
 * work and a timer ends the same way everywhere.
 */
export class Clock {
  /** The date, in milliseconds, at which `now` was 0. */
  origin = native.date() - native.now();
  #steady: number | undefined;
  #readings = 0;
  #lastReading = 0;

  get isSteady(): boolean {
    return this.#steady !== undefined;
  }

  steady(): void {
    this.#steady = Math.ceil(native.now());
    this.origin = native.date() - this.#steady;
  }

  /** The time as code reads it. */
  now(): number {
    if (this.#steady === undefined) return native.now();
    const real = native.now();
    // Whole steps add up exactly, so that a timer is never a rounding error short of due.
    const gap = Math.round(Math.min(real - this.#lastReading, LONGEST_GAP_MS) / READING_MS) * READING_MS;
    this.#lastReading = real;
    return (this.#steady += ++this.#readings > CASUAL_READINGS ? gap : READING_MS);
  }

  date(): number {
    return this.isSteady ? Math.floor(this.origin + this.now()) : native.date();
  }

  /** The time, without moving it. */
  peek(): number {
    return this.#steady ?? native.now();
  }

  /** libuv counts whole milliseconds, which would let chance into a steady clock. */
  forTimers(): number {
    return this.#steady ?? Math.floor(native.now());
  }

  turn(takesTime: boolean): void {
    this.#readings = 0;
    if (takesTime) this.skip(TURN_MS);
  }

  skip(ms: number): void {
    if (this.#steady !== undefined) this.#steady += Math.max(0, ms);
  }
}

/** Makes `Date` tell this clock's time. */
export function driveDate(clock: Clock): void {
  Date.now = function now(): number {
    return clock.date();
  };
  globalThis.Date = Date.prototype.constructor = new Proxy(Date, {
    construct: (Real, args, target) =>
      Reflect.construct(Real, args.length > 0 ? inTimeZone(args) : [clock.date()], target) as Date,
    apply: (Real) => new Real(clock.date()).toString(),
  });
}
