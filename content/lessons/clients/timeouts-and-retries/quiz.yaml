- id: one-signal-for-all
  kind: single
  section: give-every-request-a-limit
  prompt: The server ignores the first request, and would answer any later one at once. What does `fare` do?
  code: |
    async function fare(url: string): Promise<string> {
      const signal = AbortSignal.timeout(2000);
      for (let attempt = 1; ; attempt++) {
        try {
          return await (await fetch(url, { signal })).text();
        } catch (error) {
          if (attempt === 3) throw error;
        }
      }
    }
  options:
    - text: It returns the fare after about two seconds.
      why: That needs a new signal for the second attempt. Passing a signal to another `fetch` does not restart its clock.
    - text: It throws after about six seconds, having sent three requests.
      why: The two seconds belong to the signal, not to each call that uses it. They can run out only once.
    - text: It throws after about two seconds, having sent one request.
      correct: true
      why: The signal is already aborted when the second and third attempts begin, so `fetch` rejects without sending them.
    - text: It waits for five minutes, since no headers have arrived.
      why: That is the wait without a signal. A signal applies from the moment of the call.

- id: whose-timeout
  kind: predict
  section: let-the-caller-cancel
  prompt: The caller's signal aborts first. What does this print?
  code: |
    import { setTimeout as sleep } from 'node:timers/promises';

    const caller = AbortSignal.timeout(10);
    const own = AbortSignal.timeout(60_000);
    const signal = AbortSignal.any([caller, own]);

    await sleep(50);
    console.log(signal.reason?.name, own.aborted);
  options:
    - text: TimeoutError false
      correct: true
      why: The reason is passed on as it is. Code that took this name to mean "my attempt was slow" would retry for a caller who has run out of time.
    - text: AbortError false
      why: '`AbortError` is only the default reason of `abort()`. This caller used a timeout, and `any` keeps the reason that it finds.'
    - text: TimeoutError true
      why: Aborting flows from the sources to the combined signal, and never back to the other sources.
    - text: undefined false
      why: The combined signal does not wait for all of its sources. The first is enough.

- id: which-to-repeat
  kind: multiple
  section: what-is-worth-repeating
  prompt: The API honours idempotency keys. Which of these should a client send again by itself?
  options:
    - text: A `DELETE /rides/7` whose connection broke
      correct: true
      why: It changes something, but doing it twice changes no more than doing it once. Be ready for a 404 the second time.
    - text: A `POST /rides` with no key, which timed out
      why: The timeout says that you stopped listening. A taxi may be on its way already.
    - text: A `GET /fare` that got a 400
      why: It is harmless to repeat, and pointless. The request itself is at fault.
    - text: A `POST /rides` with a key, which got a 504
      correct: true
      why: The failure may pass, and if the first attempt did get through, the same key tells the server so.

- id: asked-to-wait
  kind: single
  section: how-long-to-pause
  prompt: "Your client's backoff is capped at two seconds, and its caller's signal will abort in ten. A `GET` comes back with a 429 and `Retry-After: 120`. What should the client do?"
  options:
    - text: Skip the pause, and fail with the server's 429.
      formerly: ['1t64oz7']
      correct: true
      why: You cannot wait as long as the server needs, so the most useful thing left is a prompt failure.
    - text: Pause for 120 milliseconds, and try again.
      why: The header counts in seconds. The server has asked for two minutes.
    - text: Pause for the capped two seconds, and try again.
      formerly: ['1stvewt']
      why: The cap is for your own backoff, and does not change when the server will be ready. Coming back early only earns another refusal.
    - text: Start the pause, and fail when the signal aborts.
      why: You already know how that ends. The caller would wait ten seconds for a timeout that hides the real reason.
