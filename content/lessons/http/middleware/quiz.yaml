- id: in-and-out
  kind: predict
  section: order-decides-who-sees-what
  prompt: The `gate` layer answers without calling `next`. What does this print?
  code: |
    type Handler = () => Promise<number>;

    const seen: string[] = [];

    const trace = (name: string, next: Handler): Handler => async () => {
      seen.push(`${name}-in`);
      const status = await next();
      seen.push(`${name}-out`);
      return status;
    };
    const gate = (next: Handler): Handler => async () => 429;

    await trace('a', trace('b', gate(trace('c', async () => 200))))();
    console.log(seen.join(' '));
  options:
    - text: a-in b-in
      why: Answering early skips the layers inside the gate. Those outside it are waiting for `next`, and carry on when it returns.
    - text: a-in b-in a-out b-out
      why: '`a` is waiting for `b`, so it cannot finish first. The way out is the way in, reversed.'
    - text: a-in b-in b-out a-out
      correct: true
      why: The request gets as far as the gate, and the 429 goes back through `b` and then `a`. Nothing calls `c`.
    - text: c-in c-out b-in b-out a-in a-out
      why: The innermost call to `trace` is evaluated first, but that only builds a handler. A request starts at the outermost one.

- id: shared-start
  kind: single
  section: wrap-the-handler
  prompt: One request arrives and takes 900 ms. A second arrives 800 ms after the first, and takes 300 ms. Roughly what does this middleware log for the two?
  code: |
    type Handler = (request: Request) => Response | Promise<Response>;

    function timing(next: Handler): Handler {
      let started = 0;
      return async (request) => {
        started = performance.now();
        const response = await next(request);
        console.log(performance.now() - started);
        return response;
      };
    }
  options:
    - text: 900, and then 300
      why: That needs a `started` for each request. `timing` runs once, when the server is assembled, so both requests share one.
    - text: 900, and then 1,100
      why: That would be so if `started` kept the first time that it was given. It is declared once, but assigned on every request.
    - text: 100, and then 300
      correct: true
      why: The second request overwrites `started` while the first is still waiting. Declare it in the inner function, and each has its own.
    - text: 0, and then 0
      why: That would happen without the `await`. `performance.now()` measures time passing, whether or not your code is running.

- id: catch-in-hono
  kind: predict
  section: wait-for-next
  prompt: The route throws. What does this print?
  code: |
    import { Hono } from 'hono';

    const app = new Hono();
    app.onError((_error, c) => c.text('sorry', 500));

    app.use(async (c, next) => {
      try {
        await next();
        console.log('finished', c.res.status);
      } catch {
        console.log('caught');
      }
    });

    app.get('/', () => {
      throw new Error('gauge is offline');
    });

    await app.request('/');
  options:
    - text: finished 500
      correct: true
      why: By the time `next` resolves, `onError` has turned the error into a response. Look at `c.error` to learn whether that happened.
    - text: caught
      why: A hand-written decorator would catch it. Hono gives the error to `onError` first, and `next` resolves normally.
    - text: finished 200
      why: That is what a missing `await` tends to log. This middleware waits, so it sees the real response.

- id: limit-that-leaks
  kind: multiple
  section: answer-without-calling-next
  prompt: Your limit is 100 requests a minute for each client, yet one client is getting far more through to the route. Which of these could explain it?
  options:
    - text: The counts are kept in the outer function.
      why: That is where they belong. A middleware's outer function runs once, so every request sees the same counts.
    - text: The count goes up on the line after `await next()`.
      correct: true
      why: Until a request finishes it has not been counted, so any number can be let in together.
    - text: The key is whatever the client sent in `X-Forwarded-For`.
      correct: true
      why: A client that chooses its own key can have a fresh allowance for every request.
    - text: Behind one proxy, the key is the address of the connection.
      why: That is a bug, but of the opposite kind. Every client has the proxy's address, so they all share one allowance.
    - text: The limit is registered below the route.
      correct: true
      why: The route answers first and never calls `next`, so the limit does not run.
