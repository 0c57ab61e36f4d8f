title: A patient client
minutes: 20
hints:
  - There are three separate jobs here, and each can be a small function. One makes an attempt, one says whether the request is safe to repeat, and one turns a failure into a pause or a decision to stop.
  - An attempt sends `request.clone()`. A `signal` option replaces the request's own signal, so join `request.signal` and a new timeout with `AbortSignal.any`. After `n` failures, the ceiling before the cap is `baseMs * 2 ** (n - 1)`.
  - Begin the `catch` block with `request.signal.throwIfAborted()`. Give up if the attempts are spent, the request is unsafe, or the error is a `StatusError` with the wrong status or too long a `retryAfterMs`. Otherwise cap the ceiling, multiply by `random()`, take the greater of that and `retryAfterMs ?? 0`, and pass it to `sleep` with `request.signal`.
mistakes:
  - why: Repeating a POST that may have been acted on orders a second taxi.
    file: send.ts
    replace: 'safeToRepeat && '
    with: ''
    caughtBy: sends a POST or PATCH without a key only once
  - why: A 400 says that the request is wrong, and it will be just as wrong next time.
    file: send.ts
    replace: '!TRANSIENT.has(error.status)'
    with: error.status < 400
    caughtBy: gives up at once on any other status
  - why: Capping after the jitter puts most of the long pauses exactly on the cap, and clients fall into step again.
    file: send.ts
    replace: ceiling * policy.random()
    with: Math.min(policy.baseMs * 2 ** (failed - 1) * policy.random(), policy.maxMs)
    caughtBy: caps the ceiling before it applies the jitter
  - why: Shortening Retry-After to the cap comes back before the server is ready.
    file: send.ts
    replace: 'asked > policy.maxMs ? undefined :'
    with: 'asked > policy.maxMs ? policy.maxMs :'
    caughtBy: gives up when Retry-After asks for more than maxMs
  - why: Without a look at the caller's signal, a cancellation is reported as one more failed attempt.
    file: send.ts
    replace: |-
      // Ask the signal, not the error: the caller's reason can be anything.
            request.signal.throwIfAborted();
            failures.push(error);
    with: failures.push(error);
    caughtBy: stops during an attempt
