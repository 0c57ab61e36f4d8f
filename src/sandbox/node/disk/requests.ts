import type { Runtime } from '../runtime.ts';

/** What a thread of the pool does. If it returns `AGAIN`, there is more, which takes another request. */
export type Work = (isAsync: boolean) => unknown;
/** A native function. It checks its arguments at once, even when the work is for later. */
export type Call = (...args: never[]) => Work;

export const AGAIN = Symbol('again');

/** Node passes one of these two to a native function, to ask for a promise or a callback instead of a result. */
export const kUsePromises = Symbol('kUsePromises');
export class FSReqCallback {
  oncomplete?: (error: unknown, result?: unknown) => void;
}

type Done = (error: Error | null, result?: unknown) => void;
export type Schedule = (task: () => void, args: unknown[]) => void;

/** Gives a call its three forms: synchronous, with a callback, and with a promise. */
export function inAllForms(call: Call, schedule: Schedule): (...args: unknown[]) => unknown {
  function submit(work: Work, args: unknown[], done: Done): void {
    schedule(() => {
      let result: unknown;
      try {
        result = work(true);
      } catch (error) {
        return done(withoutFrames(error as Error));
      }
      if (result === AGAIN) return submit(work, args, done);
      return result === undefined ? done(null) : done(null, result);
    }, args);
  }

  return (...args) => {
    const request = args.find((arg) => arg === kUsePromises || arg instanceof FSReqCallback);
    const work = call(...(args as never[]));
    if (request instanceof FSReqCallback)
      return submit(work, args, (...outcome) => request.oncomplete?.(...outcome));
    if (request) {
      return new Promise((resolve, reject) =>
        submit(work, args, (error, result) => (error ? reject(error) : resolve(result))),
      );
    }
    let result: unknown;
    do result = work(false);
    while (result === AGAIN);
    return result;
  };
}

export const onThreadPool =
  ({ loop }: Runtime): Schedule =>
  (task) =>
    loop.later(task);

/** No JavaScript is running when a request fails, so Node prints its error in brackets, with no stack. */
function withoutFrames(error: Error): Error {
  error.stack = `${error.name}: ${error.message}`;
  return error;
}
