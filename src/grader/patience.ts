/**
 * Time limits that count only the time which the machine has really given. A clock cannot tell an endless loop
 * from a machine that is slow, busy or suspended. So a limit that is in doubt has laps of fixed work run beside
 * the code, and is reached once the clock and the laps both say so.
 */

/** Has one lap run, and gives the speed at which that went: 1 on an idle reference machine. */
export type Pace = () => Promise<number>;

export interface Limit {
  /** Rejects if the pace does. Once the limit is cancelled, it never settles. */
  reached: Promise<void>;
  cancel: () => void;
}

/** What a lap takes on the reference machine, which is one core of an ordinary server. */
export const LAP_MS = 50;
/** A limit that is longer than so many laps rests between them, and takes each as a sample of the speed. */
const LAPS = 40;
const LONGEST_LEAD_IN_MS = 2_000;
/** Time for a message that was sent within the limit to arrive. */
const DELIVERY_MS = 50;

/** A mix of arithmetic, look-ups and garbage, as most code is. Workers get its text, so it can refer to nothing. */
export function runLap(): number {
  const seen = new Map<number, number[]>();
  let state = 1;
  for (let i = 0; i < 2_600_000; i++) {
    state = (Math.imul(state, 1103515245) + 12345) >>> 8;
    seen.set(state & 1023, [i, state]);
  }
  return seen.size;
}

/** Times the laps that `run` runs. Whoever asks while one is under way shares it. */
export function paceOf(run: () => unknown): Pace {
  let lap: Promise<number> | undefined;
  async function measure(): Promise<number> {
    const start = performance.now();
    await run();
    return LAP_MS / (performance.now() - start);
  }
  return () => (lap ??= measure().finally(() => (lap = undefined)));
}

/** Starts a limit. Its lead-in is free and runs no lap, so work that ends in good time costs one timer. */
export function allow(ms: number, pace: Pace): Limit {
  const { promise, resolve, reject } = Promise.withResolvers<void>();
  let cancelled = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const rest = (ms: number): Promise<void> => new Promise((wake) => (timer = setTimeout(wake, ms)));

  async function count(): Promise<void> {
    const restMs = ms / LAPS - LAP_MS;
    await rest(Math.min(ms / 4, LONGEST_LEAD_IN_MS));
    const earliest = performance.now() + ms;
    for (let given = 0; given < ms;) {
      if (restMs > 0) await rest(restMs);
      const speed = await pace();
      if (cancelled) return;
      // A rest counts for what was asked and not for what it took, so a suspension adds nothing.
      given += LAP_MS + Math.max(restMs, 0) * Math.min(speed, 1);
    }
    await rest(Math.max(earliest - performance.now(), DELIVERY_MS));
    resolve();
  }
  count().catch((error: unknown) => cancelled || reject(error));

  return {
    reached: promise,
    cancel(): void {
      cancelled = true;
      clearTimeout(timer);
    },
  };
}

/** Settles as the work does, or if the limit is reached first, as `otherwise` does. */
export async function within<T, U>(limit: Limit, work: Promise<T>, otherwise: () => U): Promise<T | U> {
  try {
    return await Promise.race([work, limit.reached.then(otherwise)]);
  } finally {
    limit.cancel();
  }
}
