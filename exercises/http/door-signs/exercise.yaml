title: Door signs
minutes: 20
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
requirements:
  1:
    - shows a room's sign
    - shows a blank sign
  2:
    - labels the sign as JSON
  3:
    - says that the sign must not be stored
  4:
    - replaces a sign, and answers 204
    - clears a sign when the body is empty
    - keeps two overlapping changes apart
  5:
    - trims the text before measuring and storing it
  6:
    - answers 400 when no room is named
  7:
    - answers 404 for a room that does not exist
  8:
    - refuses a change without the right key
  9:
    - refuses a text that is longer than 40
  10:
    - checks the room, then the key, then the text
  11:
    - says what was wrong
  12:
    - changes nothing when it refuses
mistakes:
  - why: A blank sign is falsy, but its room exists. Once a sign has been cleared, its room is gone for good.
    breaks: 1
    file: signs.ts
    replace: if (text === undefined) return refuse(404, `There is no room ${room}.`);
    with: if (!text) return refuse(404, `There is no room ${room}.`);
    caughtBy: shows a blank sign
  - why: '`searchParams` has already decoded the name. Decoding it again throws for a room with a `%` in its name.'
    breaks: 1
    file: signs.ts
    replace: const room = new URL(request.url).searchParams.get('room');
    with: |-
      const room = decodeURIComponent(
            new URL(request.url).searchParams.get('room') ?? '',
          );
    caughtBy: shows a room's sign
  - why: A string is labelled as plain text even when it holds JSON, so a client that goes by the label will not parse it.
    breaks: 2
    file: signs.ts
    replace: return Response.json({ room, text }, { headers });
    with: return new Response(JSON.stringify({ room, text }), { headers });
    caughtBy: labels the sign as JSON
  - why: The second argument holds a status and headers. Passed on their own, the headers are ignored, and a cache is free to keep an old sign.
    breaks: 3
    file: signs.ts
    replace: |-
      const headers = { 'Cache-Control': 'no-store' };
            return Response.json({ room, text }, { headers });
    with: |-
      const options = { status: 200, 'Cache-Control': 'no-store' };
            return Response.json({ room, text }, options);
    caughtBy: says that the sign must not be stored
  - why: The body has already been read, so reading it again rejects, and every change gets a 500.
    breaks: 4
    file: signs.ts
    replace: signs.set(room, wanted);
    with: signs.set(room, (await request.text()).trim());
    caughtBy: replaces a sign, and answers 204
  - why: Clearing a sign by deleting its entry removes the room, and nobody can put up its next sign.
    breaks: 4
    file: signs.ts
    replace: signs.set(room, wanted);
    with: |-
      if (wanted === '') signs.delete(room);
          else signs.set(room, wanted);
    caughtBy: clears a sign when the body is empty
  - why: Many tools end a body with a line break. Untrimmed, it is stored, and pushes a text that just fits over the limit.
    breaks: 5
    file: signs.ts
    replace: const wanted = (await request.text()).trim();
    with: const wanted = await request.text();
    caughtBy: trims the text before measuring and storing it
  - why: "`?room=` gives `''`, which is not `null`. A screen that was never set up is told that its room does not exist."
    breaks: 6
    file: signs.ts
    replace: if (!room) return refuse(400, 'Name a room, as in ?room=Attic.');
    with: if (room === null) return refuse(400, 'Name a room, as in ?room=Attic.');
    caughtBy: answers 400 when no room is named
  - why: Without a status, a refusal is a 200, whatever its body says.
    breaks: 7
    file: signs.ts
    replace: if (text === undefined) return refuse(404, `There is no room ${room}.`);
    with: if (text === undefined) return new Response(`There is no room ${room}.`);
    caughtBy: answers 404 for a room that does not exist
  - why: Making a `Response` sends nothing. Unless it is returned, anyone can change a sign.
    breaks: 8
    file: signs.ts
    replace: return refuse(403, 'Only staff can change a sign.');
    with: refuse(403, 'Only staff can change a sign.');
    caughtBy: refuses a change without the right key
  - why: This compares only the start of the key, so an empty `Staff-Key` header is enough to get in.
    breaks: 8
    file: signs.ts
    replace: if (request.headers.get('Staff-Key') !== staffKey) {
    with: |-
      const key = request.headers.get('Staff-Key');
          if (key === null || !staffKey.startsWith(key)) {
    caughtBy: refuses a change without the right key
  - why: Bytes are not characters. An accented letter takes two, so a sign in French is refused although it fits.
    breaks: 9
    file: signs.ts
    replace: if (wanted.length > LONGEST_TEXT) {
    with: if (Buffer.byteLength(wanted) > LONGEST_TEXT) {
    caughtBy: refuses a text that is longer than 40
  - why: With the key checked last, the server reads a whole body from someone whom it was always going to refuse, and tells them to shorten it.
    breaks: 10
    file: signs.ts
    replace: |-
      if (request.headers.get('Staff-Key') !== staffKey) {
            return refuse(403, 'Only staff can change a sign.');
          }

          // The body can be read only once, so keep it.
          const wanted = (await request.text()).trim();
          if (wanted.length > LONGEST_TEXT) {
            return refuse(400, `A sign holds ${LONGEST_TEXT} characters at most.`);
    with: |-
      // The body can be read only once, so keep it.
          const wanted = (await request.text()).trim();
          if (wanted.length > LONGEST_TEXT) {
            return refuse(400, `A sign holds ${LONGEST_TEXT} characters at most.`);
          }

          if (request.headers.get('Staff-Key') !== staffKey) {
            return refuse(403, 'Only staff can change a sign.');
    caughtBy: checks the room, then the key, then the text
  - why: Two different slips both get a 400. With no body, the receptionist cannot tell which one they made.
    breaks: 11
    file: signs.ts
    replace: return new Response(message, { status });
    with: return new Response(null, { status });
    caughtBy: says what was wrong
  - why: The text is stored before it is checked, so the desk is told no while the door shows it anyway.
    breaks: 12
    file: signs.ts
    replace: |-
      if (wanted.length > LONGEST_TEXT) {
            return refuse(400, `A sign holds ${LONGEST_TEXT} characters at most.`);
          }

          // Every refusal has returned by now, so it is safe to make the change.
          signs.set(room, wanted);
          return new Response(null, { status: 204 });
    with: |-
      signs.set(room, wanted);
          if (wanted.length > LONGEST_TEXT) {
            return refuse(400, `A sign holds ${LONGEST_TEXT} characters at most.`);
          }

          return new Response(null, { status: 204 });
    caughtBy: changes nothing when it refuses
