- id: what-counts-as-success
  kind: predict
  section: an-answer-is-not-a-success
  prompt: What does this print?
  code: |
    const statuses = [200, 204, 300, 304, 404];
    const good = statuses.filter((status) => new Response(null, { status }).ok);
    console.log(good.join(' '));
  options:
    - text: '200'
      why: The reason phrase of a 200 is "OK", but the property covers the whole class. A 204 is a success with nothing to say.
    - text: 200 204
      correct: true
      why: '`ok` is true from 200 to 299, and for nothing else.'
    - text: 200 204 300 304
      why: That is `status < 400`. A 3xx is no error on the server's part, but it does not carry what you asked for.
    - text: 200 204 300 304 404
      why: '`fetch` would fulfil with every one of these. `ok` is how you tell them apart afterwards.'

- id: second-read
  kind: predict
  section: decode-the-refusal
  prompt: This is meant to fall back on the raw text when an error's body is not JSON. What does it print?
  code: |
    async function detail(response: Response): Promise<unknown> {
      try {
        return await response.json();
      } catch {
        return await response.text();
      }
    }

    const response = new Response('upstream is down', { status: 502 });
    console.log(await detail(response).catch((error) => error.name));
  options:
    - text: upstream is down
      why: '`json()` read the whole body before it tried to parse it, and a failure does not put it back.'
    - text: SyntaxError
      why: '`json()` does reject with one, but it is awaited inside the `try` block and caught. The error that escapes comes from the `catch` block.'
    - text: undefined
      why: A used body does not read as nothing. The second attempt is an error.
    - text: TypeError
      correct: true
      why: A body can be read once. Read it as text, and then try `JSON.parse` on your copy.

- id: type-argument
  kind: single
  section: one-helper-with-a-schema
  prompt: The cattery's team changes its replies without telling you. Your client cannot work without a stay's `pen` and `nights`. How should it read a stay?
  options:
    - text: As `get<Stay>(path)`, with both fields required by the type.
      why: The type argument is gone by the time that the program runs. It is only `as Stay`, moved out of sight.
    - text: Through a `z.strictObject` that requires both fields.
      why: That suits your own configuration file. Here, a harmless new field in the reply would stop your program.
    - text: Through a `z.object` that requires both fields.
      correct: true
      why: A field that goes missing or changes its type is refused, and one that has been added is dropped.
    - text: Through a `z.object` with a default for each field.
      why: When `pen` is renamed, every cat is quietly given the default one. A reply without what you need should be an error.

- id: missing-or-misaddressed
  kind: single
  section: create-read-update-delete
  prompt: A client requests `new URL('stays/7', base)`, where `base` is `https://cattery.example/v2/`. Its `findStay` returns `undefined` for any `ApiError` whose status is 404, and a nightly job then cancels that cat's holiday. Which mishap could cancel every holiday?
  options:
    - text: The cattery's host name can no longer be found.
      why: That is no answer, and not a 404. `fetch` rejects with a `TypeError`, which `findStay` passes on.
    - text: Someone drops the last character of the base URL.
      correct: true
      why: Without the final slash, `v2` is replaced, and every request goes to a path that does not exist. Test for the API's own code, such as `stay_not_found`, and not for the status.
    - text: A proxy cannot reach the API, and answers in HTML.
      why: The helper cannot read an envelope there, but it keeps the status, which is a 502 or a 504. That error is passed on.
    - text: The cattery leaves `pen` out of all its replies.
      why: The status is still 200. The schema refuses the reply, and that error is passed on.
