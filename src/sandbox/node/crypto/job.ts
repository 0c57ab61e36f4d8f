import type { EventLoop } from '../event-loop.ts';
import { copyOf } from './bytes.ts';
import { JOB } from './constants.ts';
import { isRefusal } from './errors.ts';

/**
 * What Node would do on its thread pool. It is given the browser's Web Crypto when nobody is blocked on it and
 * the browser has one, and may then return that one's promise.
 */
export type Work = (browser?: SubtleCrypto) => unknown;

/** Checks a job's arguments at once, and returns the work still to be done. */
export type Prepare = (...args: never[]) => Work;

type Outcome = [error: unknown, result?: unknown];

/** Bytes leave a job as an ArrayBuffer. */
function attempt(work: Work, browser?: SubtleCrypto): Outcome {
  try {
    const result = work(browser);
    return [undefined, result instanceof Uint8Array ? copyOf(result).buffer : result];
  } catch (error) {
    return [error];
  }
}

/** OpenSSL's errors lose their codes on the way back from the thread pool. */
const bare = (error: unknown): unknown =>
  error instanceof Error && 'library' in error ? new Error(error.message) : error;

function operationError(cause: unknown): unknown {
  if (isRefusal(cause)) return cause;
  const options = { name: 'OperationError', cause };
  return new DOMException('The operation failed for an operation-specific reason', options as never);
}

/** Makes a class of job that Node runs at once, with a callback, or for a promise of Web Crypto's. */
export function jobClass(
  loop: EventLoop,
  browser: SubtleCrypto | undefined,
  prepare: Prepare,
  isSlow: boolean,
): object {
  function start(work: Work, finish: (outcome: Outcome) => void): void {
    loop[isSlow ? 'muchLater' : 'later'](() => {
      const [error, result] = attempt(work, browser);
      if (!(result instanceof Promise)) return finish([bare(error), result]);
      // What the browser declines is done here after all.
      void loop.track(result).then(
        (value) => loop.later(() => finish([undefined, value])),
        () => loop.later(() => finish(attempt(work))),
      );
    });
  }

  return class Job {
    ondone?: (...outcome: Outcome) => void;
    readonly #mode: number;
    readonly #work: Work;

    constructor(mode: number, ...args: never[]) {
      this.#mode = mode;
      try {
        this.#work = prepare(...args);
      } catch (error) {
        // Web Crypto would hide a refusal behind an error of its own.
        if (mode !== JOB.kCryptoJobWebCrypto || !isRefusal(error)) throw error;
        this.#work = (): never => {
          throw error;
        };
      }
    }

    run(): Outcome | Promise<unknown> | void {
      if (this.#mode === JOB.kCryptoJobSync) return attempt(this.#work);
      if (this.#mode === JOB.kCryptoJobAsync)
        return start(this.#work, (outcome) => this.ondone?.(...outcome));
      const { promise, resolve, reject } = Promise.withResolvers();
      start(this.#work, ([error, result]) => (error ? reject(operationError(error)) : resolve(result)));
      return promise;
    }
  };
}
