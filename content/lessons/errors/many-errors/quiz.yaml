- id: after-all-rejects
  kind: predict
  section: wait-for-every-outcome
  prompt: Both jobs fail, and `b` fails sooner. What does this print?
  code: |
    async function job(name: string, ms: number): Promise<void> {
      await new Promise((resolve) => setTimeout(resolve, ms));
      console.log(`${name} ran`);
      throw new Error(name);
    }

    await Promise.all([job('a', 50), job('b', 10)]).catch((error) =>
      console.log(`caught ${error.message}`),
    );
  options:
    - text: |-
        b ran
        caught b
      why: That would need `Promise.all` to cancel `a`. It only stops waiting for it, and the job runs to its end.
    - text: |-
        b ran
        a ran
        caught a
      why: '`Promise.all` rejects with the first failure in time, not the first in the array, and it does not wait for the rest.'
    - text: |-
        b ran
        caught b
        a ran
      correct: true
      why: The first rejection is reported at once. `a` carries on, and its own failure is never reported at all.
    - text: |-
        b ran
        caught b
        a ran
        caught a
      why: A promise settles once, so the handler runs once. The second rejection is discarded.

- id: unread-outcomes
  kind: single
  section: wait-for-every-outcome
  prompt: Two of the three calls to `purge` reject. What does `purgeAll` do?
  code: |
    declare function purge(cache: string): Promise<void>;

    async function purgeAll(): Promise<string> {
      try {
        await Promise.allSettled(['pages', 'images', 'feeds'].map(purge));
        return 'purged';
      } catch {
        return 'failed';
      }
    }
  options:
    - text: It catches an `AggregateError` of the two failures.
      why: '`allSettled` builds no error. If you want an `AggregateError`, you pick out the rejected outcomes and throw it yourself.'
    - text: It waits for all three, then catches the first error.
      why: It does wait for all three, but then it fulfils, however many of them were rejected.
    - text: It returns `'purged'`, and neither error is ever reported.
      formerly: ['13c0rhe']
      correct: true
      why: The failures are in the array that `allSettled` resolved to, and nothing reads it.
    - text: It ends the process with an unhandled rejection.
      why: '`allSettled` attaches a handler to every promise, so Node considers both rejections handled.'

- id: nothing-to-report
  kind: predict
  section: one-error-that-holds-several
  prompt: Every size is valid. What does this print?
  code: |
    function check(sizes: number[]): Error | undefined {
      const problems = sizes
        .filter((size) => size < 0)
        .map((size) => new RangeError(`${size} is negative`));
      return problems ? new AggregateError(problems, 'bad sizes') : undefined;
    }

    try {
      console.log(check([4, 9])?.message ?? 'all valid');
    } catch {
      console.log('check threw');
    }
  options:
    - text: all valid
      why: An empty array is truthy, so the guard does nothing. And where Go's `errors.Join` gives `nil` for an empty list, `new` always gives an object.
    - text: bad sizes
      correct: true
      why: An `AggregateError` with no members is still an error. `check` should return it only when `problems.length > 0`.
    - text: check threw
      why: The constructor accepts an empty list without complaint, which is why this bug is easy to miss.

- id: what-to-throw
  kind: single
  section: a-retry-has-many-errors-too
  prompt: Callers of `upload` search the chain of its error for a `TokenError`, one link at a time. You add a retry, which meets a reset connection and then a `TokenError`, and gives up. Both are in `failures`. What should it throw, so that those callers keep working?
  options:
    - text: "`new AggregateError(failures, 'gave up')`"
      formerly: ['3s9tz5']
      why: Both errors are kept, but in `errors`. A search follows `cause`, and does not look there.
    - text: "`new AggregateError(failures, 'gave up', { cause: failures })`"
      why: This cause is an array. The search stops at the first link that is not an `Error`, and never looks inside it.
    - text: "`new AggregateError(failures, 'gave up', failures.at(-1))`"
      why: The third argument is the options object. An error in its place is not taken as the cause, so the `TokenError` stays out of the chain.
    - text: "`new AggregateError(failures, 'gave up', { cause: failures.at(-1) })`"
      correct: true
      why: The history is in `errors` for the log, and the failure that ended the loop is in the chain for the callers.
