- id: only-a-log-line
  kind: single
  section: a-signal-asks-you-to-stop
  prompt: This is the only shutdown code in a running server. What happens when its supervisor stops it?
  code: |
    process.on('SIGTERM', () => console.log('shutting down'));
  options:
    - text: It logs the line, and Node then ends the process at once.
      why: A listener replaces the default. It does not run ahead of it.
    - text: It logs the line, finishes its requests and exits with 0.
      why: Node does not drain for you. Nothing has closed the server, so it is still accepting connections.
    - text: It logs the line, and serves until `SIGKILL` arrives.
      correct: true
      why: The listening server keeps the process alive. Every deployment takes the whole grace period, and still ends by dropping requests.
    - text: It ends without logging, since `SIGTERM` cannot be handled.
      why: That is true of `SIGKILL`. `SIGTERM` is sent first precisely so that you can handle it.

- id: awaiting-close
  kind: predict
  section: stop-accepting-then-wait
  prompt: A request is in flight when the shutdown starts. What does this print?
  code: |
    import { createServer } from 'node:http';
    import type { AddressInfo } from 'node:net';

    let database = 'open';

    async function shutDown() {
      await server.close();
      database = 'closed';
    }

    const server = createServer((_request, response) => {
      void shutDown();
      response.setHeader('Connection', 'close');
      setTimeout(() => response.end(`database ${database}`), 50);
    });

    server.listen(0, async () => {
      const { port } = server.address() as AddressInfo;
      const reply = await fetch(`http://localhost:${port}`).then(
        (response) => response.text(),
        () => 'cut off',
      );
      console.log(reply);
    });
  options:
    - text: database closed
      correct: true
      why: '`close` returns the server, so the `await` does not wait for the drain. The request survives, but what it needed has gone.'
    - text: database open
      why: That needs a promise which settles in the callback of `close`. Awaiting anything that is not a promise carries straight on.
    - text: cut off
      why: '`close` leaves requests in flight alone. It is `closeAllConnections` that cuts them off.'

- id: pick-a-deadline
  kind: single
  section: do-not-wait-for-ever
  prompt: A service runs under Docker, with the default grace period. After `SIGTERM` it goes on listening for 3 seconds, for its load balancer, and then starts to drain. Normal requests take up to 2 seconds, and cleanup takes up to 3. Which deadline do you give the drain?
  options:
    - text: 3 seconds
      correct: true
      why: Docker waits 10 seconds. The pause and the cleanup take 6 of them, and this leaves normal requests time to finish within the other 4.
    - text: 6 seconds
      why: That would fit if the grace period began with the drain. It begins at the signal, so `SIGKILL` would arrive during the cleanup.
    - text: 10 seconds
      why: That is the whole of Docker's grace period. One stuck request would mean no cleanup at all.
    - text: 20 seconds
      why: That would suit Kubernetes, which waits 30 seconds. Docker sends `SIGKILL` after 10.

- id: what-times-out
  kind: multiple
  section: timeouts-for-slow-clients
  prompt: A server has a `headersTimeout` of 5 seconds and a `requestTimeout` of 15, and checks them every second. Which of these does it cut short?
  options:
    - text: A client sends one line of its headers every second, and never finishes them.
      correct: true
      why: The limit is on the total time for the headers, so a steady trickle does not reset it.
    - text: A request arrives at once, and its handler waits a minute for the database.
      why: Both limits are about receiving. Once the request is in, neither is counting.
    - text: An honest customer takes a minute to upload a photograph.
      correct: true
      why: '`requestTimeout` covers the body, and cannot tell a poor signal from malice. Allow for the largest upload that you accept.'
    - text: A client takes a minute to download a large timetable.
      why: That is time spent sending the response, which neither option measures.
