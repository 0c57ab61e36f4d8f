- id: error-as-json
  kind: predict
  section: translate-at-the-edge
  prompt: This puts a whole error into the envelope. What does the client receive?
  code: |
    class BookingError extends Error {
      code = 'pitch_taken';
      heldBy = 'customer 41';
    }

    const error = new BookingError('Taken.');
    const response = Response.json({ error }, { status: 409 });
    console.log(await response.text());
  options:
    - text: '{"error":{"code":"pitch_taken","message":"Taken."}}'
      why: That is the envelope that was wanted, but nothing here picks out those two properties.
    - text: '{"error":{}}'
      why: A plain `Error` does come out as `{}`. Fields that a subclass adds are ordinary properties, and are included.
    - text: '{"error":"Error: Taken."}'
      why: That is what `String(error)` gives. `JSON.stringify` does not call `toString`.
    - text: '{"error":{"code":"pitch_taken","heldBy":"customer 41"}}'
      correct: true
      why: The message is not enumerable, so it is skipped, and a fact about another customer is published. Name the properties that you send.

- id: someone-elses-401
  kind: single
  section: a-500-gives-nothing-away
  prompt: Your routes read files, check data with zod and call a payment service. Each of these errors reaches `app.onError`. Which one can it safely blame on the client, with a 4xx?
  options:
    - text: A library's error whose `status` is 401
      why: That status may be the payment service's answer to you. The camper would be asked to log in again, and no alert would notice the outage.
    - text: A `SyntaxError` thrown by `JSON.parse`
      why: It may come from a corrupt file of your own as easily as from the request. Answer 400 at the place where you parse the body.
    - text: A `ZodError` that names a missing field
      why: Schemas also check your own files and other services' replies. Only the code that ran the schema knows whose data it was.
    - text: An `HTTPException` whose `status` is 413
      correct: true
      why: Hono's `bodyLimit` throws this in order to refuse the request, so the status was meant for your client. The others could all be your own failures, and get a 500.

- id: which-are-4xx
  kind: multiple
  section: the-status-says-whose-move-it-is
  prompt: Which of these should be answered with a status in the 400s?
  options:
    - text: The request's body is not valid JSON.
      correct: true
      why: The client has to change what it sends, so this is a 400.
    - text: The server's own price list is not valid JSON.
      why: It is the same `SyntaxError`, but nothing that the client changes will help. This is a 500.
    - text: The last pitch was booked by someone else a second ago.
      correct: true
      why: Nobody made a mistake, but the server is working and the next move is the client's. This is a 409.
    - text: A search for free pitches finds none.
      why: The search worked, and its answer is an empty list. That is a 200.
    - text: Bookings are switched off for ten minutes of maintenance.
      why: It is planned, but it is still the server that cannot do the work. Send 503, with `Retry-After`.

- id: unknown-path-and-on-error
  kind: single
  section: the-errors-that-you-did-not-write
  prompt: All the routes of a Hono app use the envelope, and so does its `onError`. Nothing else is set up. A client misspells a path. What does it get?
  options:
    - text: A 404 in plain text.
      correct: true
      why: Nothing was thrown, so `onError` is not involved. Hono's default answers until you call `app.notFound`.
    - text: A 404 in the envelope.
      why: Hono knows nothing of your envelope. It has to be given a response for this case with `app.notFound`.
    - text: A 500 in the envelope.
      why: That is the fate of an `HTTPException` that `onError` does not recognise. A path with no route does not throw.
