title: Choose the status
minutes: 8
hints:
  - For each code, ask whose move it is. Must the request change, must the caller, or is it only a matter of how things stand just now?
  - A `Record<LaundryCode, number>` holds the choices. A busy machine is a clash with the present state, while no water stops the whole service. Header values are strings.
  - 'Take `code`, `message` and `waitMs` out of the error. Start with an empty `Record<string, string>` of headers, and add `Math.ceil(waitMs / 1000)` as a string unless `waitMs` is `undefined`. Pass `{ status, headers }` to `Response.json`.'
requirements:
  1:
    - gives machine_busy the status that fits
    - gives unknown_machine the status that fits
    - gives water_off the status that fits
    - gives bad_temperature the status that fits
    - gives resident_barred the status that fits
  2:
    - puts the code and the message in the envelope
  3:
    - labels the body as JSON
  4:
    - sends nothing but the code and the message
  5:
    - gives the wait in Retry-After, in seconds
    - rounds the wait up to a whole second
  6:
    - leaves Retry-After out when there is no wait
mistakes:
  - why: A busy machine is an ordinary outcome. A 5xx says that the service is in trouble, and wakes somebody up on every washing day.
    breaks: 1
    file: respond.ts
    replace: 'machine_busy: 409,'
    with: 'machine_busy: 503,'
    caughtBy: gives machine_busy the status that fits
  - why: Without the outer `error`, this is a second shape of failure, and a client that reads `body.error.code` crashes on it.
    breaks: 2
    file: respond.ts
    replace: 'const body = { error: { code, message } };'
    with: const body = { code, message };
    caughtBy: puts the code and the message in the envelope
  - why: A string is labelled as plain text whatever it holds, so a client that goes by the label never sees the code.
    breaks: 3
    file: respond.ts
    replace: 'return Response.json(body, { status: STATUS[code], headers });'
    with: 'return new Response(JSON.stringify(body), { status: STATUS[code], headers });'
    caughtBy: labels the body as JSON
  - why: Spreading the error publishes every field that it has, the caretaker's private note included.
    breaks: 4
    file: respond.ts
    replace: 'const body = { error: { code, message } };'
    with: 'const body = { error: { ...error, message } };'
    caughtBy: sends nothing but the code and the message
  - why: '`Retry-After` is in seconds, so this asks the client to wait a thousand times too long.'
    breaks: 5
    file: respond.ts
    replace: headers['Retry-After'] = String(Math.ceil(waitMs / 1000));
    with: headers['Retry-After'] = String(waitMs);
    caughtBy: gives the wait in Retry-After, in seconds
  - why: '`Retry-After` does not allow a fraction, so a client may ignore it and come straight back.'
    breaks: 5
    file: respond.ts
    replace: headers['Retry-After'] = String(Math.ceil(waitMs / 1000));
    with: headers['Retry-After'] = String(waitMs / 1000);
    caughtBy: rounds the wait up to a whole second
  - why: 'An unknown wait is not a wait of 0. `Retry-After: 0` invites even a barred resident to try again at once.'
    breaks: 6
    file: respond.ts
    replace: const { code, message, waitMs } = error;
    with: const { code, message, waitMs = 0 } = error;
    caughtBy: leaves Retry-After out when there is no wait
