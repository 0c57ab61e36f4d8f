title: Send it only once
minutes: 30
requests:
  - GET /site.9f2c.css
  - |-
    ### Same tag
    GET /home.html
    If-None-Match: "41d0"
  - |-
    ### Same date
    GET /home.html
    If-Modified-Since: Mon, 03 Mar 2025 09:00:00 GMT
  - |-
    ### Old tag, same date
    GET /home.html
    If-None-Match: "77aa"
    If-Modified-Since: Mon, 03 Mar 2025 09:00:00 GMT
  - GET /missing.css
hints:
  - There are two jobs. Build the headers that both answers share, and write a separate function that says whether the client's copy is current.
  - '`toUTCString` writes an HTTP date and drops the milliseconds, so your comparison must drop them too. A 304 is `new Response(null, { status: 304, headers })`.'
  - If `If-None-Match` is there, split it at commas, trim each part, and return whether any is `*`, the tag, or `W/` and the tag. Only otherwise, round the asset's time down to a whole second and compare it with the parsed date.
requirements:
  1:
    - sends the body
  2:
    - sends the type for its extension
  3:
    - sends the hash as the ETag
  4:
    - sends the date as Last-Modified
  5:
    - allows a year of caching only when the name contains the hash
  6:
    - answers 304 only if the tag matches
  7:
    - understands lists of tags, weak tags and *
  8:
    - answers 304 only if the asset is no newer than the date
    - accepts its own Last-Modified when the time has milliseconds
  9:
    - ignores a date that it cannot read
  10:
    - ignores the date when there are tags
  11:
    - repeats ETag and Cache-Control in a 304
mistakes:
  - why: A missing header is not the start of 1970. Some builds give every file that date, and then a first-time visitor gets a 304 and no page.
    breaks: 1
    file: send.ts
    replace: |-
      // A missing or unreadable date is NaN, which makes the comparison false.
        const since = Date.parse(sent.get('If-Modified-Since') ?? '');
    with: const since = new Date(sent.get('If-Modified-Since') ?? 0).getTime();
    caughtBy: sends the body
  - why: Cameras and older tools write extensions in capitals. `LOGO.SVG` is sent as unknown bytes, and does not appear.
    breaks: 2
    file: send.ts
    replace: |-
      const type =
          TYPES.get(extname(asset.name).toLowerCase()) ?? 'application/octet-stream';
    with: const type = TYPES.get(extname(asset.name)) ?? 'application/octet-stream';
    caughtBy: sends the type for its extension
  - why: The quotes are part of the tag. The client sends back what it was given, which then never matches.
    breaks: 3
    file: send.ts
    replace: 'ETag: tag,'
    with: 'ETag: asset.hash,'
    caughtBy: sends the hash as the ETag
  - why: HTTP has a format of its own for dates, which `toUTCString` writes. A cache may ignore any other.
    breaks: 4
    file: send.ts
    replace: "'Last-Modified': asset.modified.toUTCString(),"
    with: "'Last-Modified': asset.modified.toISOString(),"
    caughtBy: sends the date as Last-Modified
  - why: A name that only looks fingerprinted, such as `menu.2025.css`, keeps its URL when it changes. Visitors then have the old one for a year.
    breaks: 5
    file: send.ts
    replace: "'Cache-Control': asset.name.includes(asset.hash)"
    with: "'Cache-Control': /[0-9a-f]{4}/.test(asset.name)"
    caughtBy: allows a year of caching only when the name contains the hash
  - why: A search for the bare hash also finds it inside another tag, and tells a client with a different version that it is current.
    breaks: 6
    file: send.ts
    replace: .some((each) => each === '*' || each === tag || each === `W/${tag}`);
    with: .some((each) => each === '*' || each.includes(tag.slice(1, -1)));
    caughtBy: answers 304 only if the tag matches
  - why: '`If-None-Match` is a list, and its tags may be weak. Behind a proxy that compresses, comparing the whole header never finds a match.'
    breaks: 7
    file: send.ts
    replace: if (tags !== null) return matches(tags, tag);
    with: if (tags !== null) return tags === tag;
    caughtBy: understands lists of tags, weak tags and *
  - why: "`Last-Modified` is the server's header. A client sends the date back as `If-Modified-Since`."
    breaks: 8
    file: send.ts
    replace: const since = Date.parse(sent.get('If-Modified-Since') ?? '');
    with: const since = Date.parse(sent.get('Last-Modified') ?? '');
    caughtBy: answers 304 only if the asset is no newer than the date
  - why: With its milliseconds, the asset looks newer than the date that was sent with it, so it is sent every time.
    breaks: 8
    file: send.ts
    replace: |-
      // Last-Modified dropped the milliseconds, so drop them here as well.
        return Math.floor(modified.getTime() / 1000) * 1000 <= since;
    with: return modified.getTime() <= since;
    caughtBy: accepts its own Last-Modified when the time has milliseconds
  - why: Every comparison with `NaN` is false, so “not newer” is true of an unreadable date. The client is told to use a copy of unknown age.
    breaks: 9
    file: send.ts
    replace: |-
      // A missing or unreadable date is NaN, which makes the comparison false.
        const since = Date.parse(sent.get('If-Modified-Since') ?? '');
        // Last-Modified dropped the milliseconds, so drop them here as well.
        return Math.floor(modified.getTime() / 1000) * 1000 <= since;
    with: |-
      const since = sent.get('If-Modified-Since');
        if (since === null) return false;
        const sentAt = Math.floor(modified.getTime() / 1000) * 1000;
        const isNewer = sentAt > Date.parse(since);
        return !isNewer;
    caughtBy: ignores a date that it cannot read
  - why: Falling back on the date after the tags have failed to match leaves the client with the wrong version, for instance after a roll-back.
    breaks: 10
    file: send.ts
    replace: |-
      // When there are tags they decide, even if the date would have matched.
        if (tags !== null) return matches(tags, tag);
    with: if (tags !== null && matches(tags, tag)) return true;
    caughtBy: ignores the date when there are tags
  - why: The client updates its copy from the headers of a 304. Without them, a change to how long it may be kept never reaches that client.
    breaks: 11
    file: send.ts
    replace: 'return new Response(null, { status: 304, headers });'
    with: 'return new Response(null, { status: 304 });'
    caughtBy: repeats ETag and Cache-Control in a 304
  - why: A 304 has no body. The standard `Response` throws if it is given one, even though this server happens to drop it.
    breaks: 11
    file: send.ts
    replace: 'return new Response(null, { status: 304, headers });'
    with: 'return new Response(asset.body, { status: 304, headers });'
    caughtBy: repeats ETag and Cache-Control in a 304
