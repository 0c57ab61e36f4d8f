- id: assertion-in-the-handler
  kind: single
  section: a-server-for-one-test
  prompt: '`ping` should send a POST, and resolve whatever status comes back. Because of a bug it sends a GET. What happens to this test?'
  code: |
    import { expect, test } from 'vitest';

    declare function ping(base: string): Promise<void>;
    // The helper from this lesson.
    declare function startServer(
      handler: (request: Request) => Response,
    ): Promise<string>;

    test('sends a POST', async () => {
      const base = await startServer((request) => {
        expect(request.method).toBe('POST');
        return new Response('ok');
      });
      await ping(base);
    });
  options:
    - text: It fails, with a message that GET is not POST.
      formerly: ['1lyiwnm']
      why: The assertion does throw, but its caller is the server, not the test. The error never reaches the test's function.
    - text: It passes, because the assertion is never run.
      why: That is the danger when no request comes. This one does arrive, so the assertion runs and throws.
    - text: It times out, because no response is ever sent.
      formerly: ['17gaw54']
      why: '`serve` answers for a handler that throws, with status 500.'
    - text: It passes, because the server catches the error.
      formerly: ['154hd48']
      correct: true
      why: The server catches the error and answers 500, which `ping` accepts. Record the method in the handler, and assert after the `await`.

- id: needs-a-socket
  kind: multiple
  section: most-tests-need-no-socket
  prompt: Which of these can you test with `app.request`, and no server?
  options:
    - text: The authentication middleware refuses a request with no token.
      correct: true
      why: The request passes through the same middleware as one that came from the network.
    - text: A request in flight is allowed to finish during shutdown.
      why: Draining is done by the server and its connections, and `app.request` has neither.
    - text: A refused booking leaves the store as it was.
      correct: true
      why: Send the bad request and then a GET to the same app, or look in the fake store that you gave it.
    - text: A 500 does not reveal the database's error message.
      correct: true
      why: Give the app a store that throws, and read the body. The error handler is part of the app.
    - text: A request whose headers arrive too slowly gets a 408.
      why: That answer comes from Node's server, before your app is called. Only a real connection can be slow.

- id: flaky-start
  kind: single
  section: wait-for-the-event
  prompt: A test starts a search, sleeps for 50 ms, aborts it, and expects an `AbortError`. Its server never answers. On a busy build machine, the request has not yet been sent when the sleep ends. What happens?
  options:
    - text: It passes, though the server was never working on the search.
      correct: true
      why: "`fetch` rejects with the signal's reason at any stage, so the test no longer checks what it claims to. Have the handler resolve a promise, and await that before you abort."
    - text: It passes, since the abort waits for the request to arrive.
      why: An abort takes effect at once. Nothing orders it after the request, unless the test waits for the handler to say so.
    - text: It fails, since `fetch` rejects with a `TypeError` instead.
      why: That is how `fetch` reports a network failure. An aborted request rejects with the signal's reason, sent or not.
    - text: It times out, since the abort came too early to be noticed.
      why: A signal stays aborted, so it cannot be missed. Even a `fetch` that starts afterwards rejects at once.

- id: cleanup-order
  kind: predict
  section: a-server-for-one-test
  prompt: This helper tidies up with `using` instead of `onTestFinished`, and hands its stack to the test. What does the program print?
  code: |
    async function startServer() {
      using cleanup = new DisposableStack();
      console.log('listening');
      cleanup.defer(() => console.log('closed'));
      return { base: 'http://127.0.0.1:4817', cleanup };
    }

    const server = await startServer();
    console.log('request sent');
  options:
    - text: |-
        listening
        closed
        request sent
      correct: true
      why: "`using` belongs to the helper's block, and disposes as the helper returns. `onTestFinished` ties the cleanup to the end of the test."
    - text: |-
        listening
        request sent
        closed
      why: That is the order that you want, but `using` knows nothing of what the caller does next, or of who still holds the stack.
    - text: |-
        listening
        request sent
      why: Returning the stack does not hand over the duty to dispose of it. The block that declared it does that on every way out.
