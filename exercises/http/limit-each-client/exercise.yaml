title: Limit each client
minutes: 15
requests:
  - |-
    ### As the scraper
    GET /forecast/whitby
    X-Client: scraper
  - |-
    ### As the scraper
    GET /forecast/oban
    X-Client: scraper
  - |-
    ### As the scraper
    GET /forecast/dover
    X-Client: scraper
  - |-
    ### As the lifeboat
    GET /forecast/whitby
    X-Client: lifeboat
hints:
  - What must you remember about each client between requests? Which of the two functions runs only once, and so can hold it?
  - Keep a `Map` from the key to a count and the time at which the window ends. Treat an entry whose time has come as if it were missing.
  - Find or open the window. If it is full, return `c.json(body, 429, headers)`. Otherwise add one, save what remains in a constant, `await next()`, and then set the header with `c.header`.
mistakes:
  - why: Without the await, the middleware finishes before the route has produced a response.
    file: limit.ts
    replace: await next();
    with: void next();
    caughtBy: lets requests within the limit through to the route
  - why: With one entry for everybody, one client can spend the allowance of all the others.
    file: limit.ts
    replace: options.keyOf(c)
    with: "'everybody'"
    caughtBy: gives each client its own allowance and its own window
  - why: Rounding down sends a polite client back while its window is still open.
    file: limit.ts
    replace: Math.ceil
    with: Math.floor
    caughtBy: gives the seconds left in Retry-After, rounded up
  - why: Counting after the route has answered lets any number of overlapping requests through.
    file: limit.ts
    replace: |-
      // Other requests run during the await, so do the arithmetic before it.
          window.used += 1;
          const remaining = limit - window.used;
          await next();
    with: |-
      const remaining = limit - window.used - 1;
          await next();
          window.used += 1;
    caughtBy: counts requests that are still being handled
  - why: Moving the end of the window at each refusal means that a client which keeps trying never gets back in.
    file: limit.ts
    replace: if (window.used >= limit) {
    with: |-
      if (window.used >= limit) {
            window.endsAt = time + windowMs;
    caughtBy: does not make the window longer when it refuses a request
