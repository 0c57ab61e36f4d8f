title: Serve the links
minutes: 45
continues: capstone/store
requests:
  - |-
    ### A good link
    POST /links
    Content-Type: application/json

    {"url": "https://example.com/talks/café.pdf", "code": "slides"}
  - GET /slides
  - GET /links
  - |-
    ### Bad URL, reserved code
    POST /links
    Content-Type: application/json

    {"url": "example.com/map", "code": "links"}
  - PUT /links/slides
hints:
  - Write the parsers first, then the five routes as if nothing could go wrong, with `/:code` last. Then work down the table of refusals.
  - '`z.url({ protocol: /^https?$/ })` checks a URL, and `.transform` can normalise it. `.refine(isCode)` checks a code. Four refusals do not come from your routes, but from `app.notFound`, `app.onError` and the options of `methodNotAllowed` and `bodyLimit`.'
  - Start with `methodNotAllowed` and its `onMethodNotAllowed`, and `bodyLimit` with its own `onError`. The POST route checks the media type, calls `c.req.json()` in a small `try` block, then `parseNewLink`, then `shorten`, and returns at the first failure. Leave the store's rejections to `app.onError`, and make the reference with `crypto.randomUUID()`.
mistakes:
  - why: A URL can parse and still not be a web address, so the service would store `javascript:` and `file:` links.
    file: input.ts
    replace: 'protocol: /^https?$/, '
    with: ''
    caughtBy: refuses a URL that is not an absolute http or https one
  - why: A browser may remember a 301, after which visits are not counted and removing the link does not stop it.
    file: api.ts
    replace: c.redirect(link.url, 302)
    with: c.redirect(link.url, 301)
    caughtBy: redirects with 302, and counts each visit
  - why: Without an `onError` of its own, `bodyLimit` throws, and the client's mistake is reported as the server's.
    file: api.ts
    replace: "onError: () => errorResponse(413, 'too_large', 'The body is too large.'),"
    with: ''
    caughtBy: answers 413 to a body of over 4,096 bytes
  - why: The message of an unexpected error was written for you, and can hold paths and SQL.
    file: api.ts
    replace: Something went wrong.
    with: ${error.message}.
    caughtBy: logs an unexpected failure once, and sends only a reference
