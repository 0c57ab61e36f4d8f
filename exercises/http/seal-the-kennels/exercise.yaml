title: Seal the kennels
minutes: 18
requests:
  - GET /stays/2
  - |-
    ### Fully booked
    POST /stays
    Content-Type: application/json

    {"dog": "Pepper", "nights": 14}
  - |-
    ### The vet’s records fail
    POST /stays
    Content-Type: application/json

    {"dog": "Biscuit", "nights": 3}
  - |-
    ### Broken JSON
    POST /stays
    Content-Type: application/json

    {"dog": "Pepper",
  - DELETE /stays/1
hints:
  - Write one function that builds the envelope. Then take the table a row at a time, and find the place that knows for certain that this is what happened.
  - '`onError` cannot tell whose fault an error is from its class or its `status`, so answer everything else before it gets there. One route has a `try` block that it should not have, and the other lacks one. Three rows come from Hono, not from your routes.'
  - "Map a failed `Result` through a table of statuses. Put `c.req.json()` alone in a `try` block. Add `app.notFound`, give `bodyLimit` an `onError`, and give `methodNotAllowed` an `onMethodNotAllowed` that sets `Allow` to `methods.join(', ')`. `app.onError` then only logs and sends the 500."
mistakes:
  - why: The error's message was written for you, and may say anything.
    file: app.ts
    replace: Something went wrong. Please
    with: ${error.message}. Please
    caughtBy: reveals nothing about an unexpected error
  - why: A status on an error may come from a call that the server made, and says nothing about this request.
    file: app.ts
    replace: errorResponse(500,
    with: "errorResponse('status' in error ? Number(error.status) : 500,"
    caughtBy: does not blame the client for an error that looks like theirs
  - why: A reference is no use unless the log has the same one.
    file: app.ts
    replace: log(reference, error);
    with: log(newReference(), error);
    caughtBy: logs an unexpected error once, under the reference that it sends
  - why: bodyLimit throws an HTTPException, which this onError takes for a failure of the server.
    file: app.ts
    replace: ', onError: tooLarge'
    with: ''
    caughtBy: answers 413 for a body over 200 bytes
  - why: Supplying the response for a 405 makes the Allow header your job.
    file: app.ts
    replace: ', { Allow: allow }'
    with: ''
    caughtBy: answers 405 with Allow for a wrong method
