- id: checked-but-not-used
  kind: predict
  section: parse-it-then-check-it
  prompt: What does this print?
  code: |
    import { z } from 'zod';

    const schema = z.object({ species: z.string() });
    const body = JSON.parse('{"species": "dodo", "verified": true}');

    const parsed = schema.safeParse(body);
    if (parsed.success) {
      const sighting = { verified: false, ...body };
      console.log(201, sighting.verified);
    } else {
      console.log(400);
    }
  options:
    - text: '400'
      why: '`z.strictObject` would refuse the extra key. `z.object` accepts the body, and leaves the key out of its result.'
    - text: 201 true
      correct: true
      why: The schema removed `verified` from `parsed.data`, but the record was built from `body`, which still has it.
    - text: 201 false
      why: That needs `...parsed.data`. A schema returns a new object, and does not clean the one that you passed in.

- id: does-it-protect-memory
  kind: multiple
  section: count-what-arrives
  prompt: A client gives `fetch` a stream of 2 GB as the body of its request. Which of these, each on its own, keep the server from holding it all in memory?
  options:
    - text: Answering 413 when `Content-Length` is over the limit.
      why: '`fetch` sends a stream in chunks, with no total. There is no such header on this request, so the check passes and the body is read.'
    - text: Adding up the chunks, and leaving the loop at the limit.
      formerly: ['1nfrnzd']
      correct: true
      why: The server never holds more than the limit and one chunk.
    - text: Calling `request.text()`, and answering 413 if the result is too long.
      why: There is no result to measure until the whole body has been collected.
    - text: Adding Hono's `bodyLimit` before the routes.
      correct: true
      why: When no length is declared, it counts the chunks and stops at the limit.
    - text: Putting `max` on every string and array in the schema.
      why: A schema sees the value only after it has been read and parsed.

- id: unlabelled-json
  kind: single
  section: ask-what-was-sent
  prompt: The server makes all four checks, and this sighting is valid and small. What does it answer?
  code: |
    await fetch('http://localhost:3000/sightings', {
      method: 'POST',
      body: JSON.stringify({ species: 'wren', count: 2 }),
    });
  options:
    - text: 201, because `fetch` labels the body as JSON.
      why: '`fetch` is given a string, and cannot know where it came from. It labels every string as `text/plain`.'
    - text: 415, because the body is labelled as text.
      correct: true
      why: The first check is of what the body claims to be. The client has to set `Content-Type` to `application/json`.
    - text: 400, because the body cannot be parsed.
      why: The text is good JSON, but the server never gets as far as parsing it.
    - text: 413, because no length has been declared.
      why: '`fetch` declares the length of a string by itself. A missing length would not make a body too large in any case: the server would count it.'

- id: two-values
  kind: single
  section: parse-it-then-check-it
  prompt: A client tries to save time by sending two valid sightings in one body, one on each line. The handler uses `c.req.json()` in a `try` block, and then the schema. What happens?
  options:
    - text: The first is saved, and the second is ignored.
      why: A streaming decoder such as Go's stops after one value. `JSON.parse` goes on to the end, and allows only white space there.
    - text: The second is saved, because the last one wins.
      why: That is the rule for a repeated key inside one object. It does not apply to whole values.
    - text: The schema is given an array, and refuses it.
      why: Values on separate lines are not an array. That needs brackets and a comma.
    - text: Parsing fails, and neither one is saved.
      correct: true
      why: A JSON text is exactly one value. The client gets a 400, and knows that nothing was stored.
