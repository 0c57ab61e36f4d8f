import { native } from '../node/loop/native.ts';

/** What is read of Hono's `Context`. */
export interface HonoContext {
  req: { method: string; url: string };
}

interface Caught {
  value: unknown;
  /** Where it was thrown, for a value that has no stack of its own. */
  site?: Error;
  /** The event loop's callback in which it was caught. */
  callback: number;
  /** A server catches only to answer, however long its error handler then takes. */
  byServer?: boolean;
  bySuite?: boolean;
  context?: HonoContext;
}

/** Something that was thrown, and the answer that was given in its place. */
export interface Swallowed extends Caught {
  status: number;
  request?: string;
}

interface Answer {
  status: number;
  request: string | undefined;
}

const MOST_KEPT = 20;

/**
 * Pairs what was caught with the 5xx that follows from it. It only listens: it reads nothing of what was thrown,
 * and handles no promise. Whose error it was is settled later, by whoever takes it.
 */
export class ThrownWatch {
  /** Called when a server has given an answer, and there is something to take. */
  onAnswered: (() => void) | undefined;
  #currentCallback: (() => number) | undefined;
  #swallowed: Swallowed[] = [];
  #caught: Caught | undefined;
  #literal: Pick<Caught, 'value' | 'site'> | undefined;
  /** What has happened since the running code last gave up the thread. */
  #justNow: { caught?: Caught; answer?: Answer } | undefined;

  /** Nothing is noted until this is called. */
  start(currentCallback: () => number): void {
    this.#currentCallback = currentCallback;
  }

  take(): Swallowed[] {
    return this.#swallowed.splice(0);
  }

  /** A setter, since an assignment can be put in front of a thrown value with nothing to close after it. */
  set throwing(value: unknown) {
    this.#literal = { value, site: new Error() };
  }

  caught<T>(value: T, how?: Pick<Caught, 'byServer' | 'bySuite' | 'context'>): T {
    if (!this.#currentCallback) return value;
    const known = [this.#caught, this.#literal].find((other) => other && Object.is(other.value, value));
    const caught = { ...known, value, callback: this.#currentCallback(), ...how };
    const justNow = this.#recently();
    this.#caught = justNow.caught = caught;
    // The handler answered, and then went on to throw.
    if (caught.bySuite && justNow.answer) this.#note(caught, justNow.answer);
    return value;
  }

  /** Hono has been given a request, which is not to be blamed for what was caught before. */
  began(): void {
    if (this.#justNow) this.#justNow.caught = undefined;
    this.#caught = undefined;
  }

  /** A `Response` is being made. A test makes them too, so it must come straight from the catch or its server. */
  made(status: unknown): void {
    const caught = this.#caught;
    if (!caught || typeof status !== 'number' || status === 200) return;
    if (status < 500) this.#caught = undefined;
    else if (caught.byServer || caught === this.#justNow?.caught)
      this.#note(caught, { status, request: caught.context && nameOf(caught.context) });
  }

  /** Hono has its final response, which a middleware may have put in the place of the error handler's. */
  responding<T>(response: T, context: HonoContext): T {
    if (!this.#caught && this.#swallowed.length === 0) return response;
    const status = statusOf(response);
    if (status === undefined) return response;
    if (status < 500) this.#swallowed = this.#swallowed.filter((other) => other.context !== context);
    this.#answered({ status, request: nameOf(context) });
    if (this.#caught?.context === context) this.#caught = undefined;
    return response;
  }

  /** The head of a response has been written to a socket. */
  sent(answer: Answer): void {
    if (!this.#currentCallback) return;
    const justNow = this.#recently();
    justNow.answer = answer;
    // A suite that has caught an error may simply end the response, with whatever status it had.
    if (justNow.caught?.bySuite && answer.status < 400) this.#note(justNow.caught, answer);
    this.#answered(answer);
  }

  #answered(answer: Answer): void {
    const caught = this.#caught;
    const isFresh = caught?.callback === this.#currentCallback?.();
    if (answer.status >= 500) {
      const unnamed = this.#swallowed.findLast(({ request, status }) => !request && status === answer.status);
      if (unnamed) unnamed.request = answer.request;
      else if (caught && isFresh) this.#note(caught, answer);
    }
    if (isFresh) this.#caught = undefined;
    if (this.#swallowed.length > 0) this.onAnswered?.();
  }

  #note(caught: Caught, answer: Answer): void {
    this.#swallowed = [...this.#swallowed, { ...caught, ...answer }].slice(-MOST_KEPT);
    this.began();
  }

  #recently(): { caught?: Caught; answer?: Answer } {
    if (!this.#justNow) native.queueMicrotask(() => (this.#justNow = undefined));
    return (this.#justNow ??= {});
  }
}

function nameOf({ req }: HonoContext): string {
  return `${req.method} ${req.url.replace(/^\w+:\/\/[^/]*/, '')}`;
}

/** A handler can return anything, and @hono/node-server's responses find their faults only when they are read. */
function statusOf(response: unknown): number | undefined {
  try {
    const { status } = response as { status: unknown };
    return typeof status === 'number' ? status : undefined;
  } catch {
    return undefined;
  }
}

/** The worker's one watch. Code that the engine or `markCatches` has edited finds it as `$trace.thrown`. */
export const thrownWatch = new ThrownWatch();
