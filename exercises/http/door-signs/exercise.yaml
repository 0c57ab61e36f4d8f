title: Door signs
minutes: 14
requests:
  - GET /sign?room=Attic
  - |-
    ### With the staff key
    PUT /sign?room=Long%20Room
    Staff-Key: lanyard

    Choir practice
  - |-
    ### No key
    PUT /sign?room=Long%20Room

    Free cake in here
  - GET /sign?room=Long%20Room
  - GET /sign?room=Dungeon
hints:
  - Write the refusals as early returns, in the order that the task gives them. Change `signs` only after the last of them.
  - "The room is `new URL(request.url).searchParams.get('room')`, the key is in `request.headers`, and the body is `await request.text()`. `Response.json` takes the same second argument as `new Response`."
  - "Refuse a missing room, then one for which `signs.has(room)` is false. If `request.method` is `'GET'`, return `Response.json({ room, text }, { headers })`. Otherwise check the key, read and trim the body once, check its length, store it and return a `Response` with a `null` body and status 204."
mistakes:
  - why: A string is labelled as plain text, even when it holds JSON.
    file: signs.ts
    replace: Response.json({ room, text }, { headers })
    with: new Response(JSON.stringify({ room, text }), { headers })
    caughtBy: labels the sign as JSON that must not be stored
  - why: A blank sign is falsy, but its room exists.
    file: signs.ts
    replace: text === undefined
    with: '!text'
    caughtBy: shows a blank sign
  - why: Making a Response sends nothing. It has to be returned.
    file: signs.ts
    replace: return refuse(403,
    with: refuse(403,
    caughtBy: refuses a change without the right key
  - why: Without a status, every refusal is a 200.
    file: signs.ts
    replace: new Response(message, { status })
    with: new Response(message)
    caughtBy: answers 404 for a room that does not exist
  - why: The body has already been read, so reading it again rejects.
    file: signs.ts
    replace: signs.set(room, wanted);
    with: signs.set(room, (await request.text()).trim());
    caughtBy: replaces a sign, and answers 204
