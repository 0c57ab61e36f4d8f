title: Run the service
minutes: 45
continues: capstone/api
scripts:
  start: node solution/serve.ts
requests:
  - |-
    POST /links
    Authorization: Bearer development-token
    Content-Type: application/json

    {"url": "https://example.com/talks/slides.pdf", "code": "slides"}
  - GET /slides
  - |-
    ### No token
    GET /links
  - |-
    DELETE /links/slides
    Authorization: Bearer a-guess
  - |-
    ### With the token
    GET /links
    Authorization: Bearer development-token
hints:
  - Take the files in the task's order, since the first two have tests of their own. `runService` then reads from top to bottom as the life of the process, with an early return for each way of failing to start.
  - Drop the empty variables before a schema sees them. Hash both tokens with SHA-256, so that `timingSafeEqual` gets equal lengths. Hold the store with `using`, and it is closed on every way out, provided that you await the drain before you return.
  - Make a promise that either signal resolves, using `on`. Log `listening`, and await that promise. Then get the deadline, add an `abort` listener that calls `server.closeAllConnections()`, and await a promise that the callback of `server.close` resolves. The deadline's `aborted` decides the exit code.
mistakes:
  - why: An empty `LINKS_HOST` is taken at its word, and the service listens on every address.
    file: config.ts
    replace: value !== ''
    with: value !== undefined
    caughtBy: treats an empty variable as unset
  - why: Guarding only the paths that start with `/links` misses other spellings of them, which the router decodes.
    file: auth.ts
    replace: (method === 'GET' || method === 'HEAD') && isCode(path.slice(1))
    with: "path !== '/links' && !path.startsWith('/links/')"
    caughtBy: asks for the token on everything that is not plainly a visit
  - why: '`timingSafeEqual` throws when the lengths differ, so a token of the wrong length is a crash instead of a 401.'
    file: auth.ts
    replace: createHash('sha256').update(text).digest()
    with: Buffer.from(text)
    caughtBy: refuses a wrong token of any length
  - why: '`close` returns at once, so the store is closed under the requests that are still using it.'
    file: service.ts
    replace: await new Promise((resolve) => server.close(resolve));
    with: server.close();
    caughtBy: lets a request in flight finish before it closes the store
