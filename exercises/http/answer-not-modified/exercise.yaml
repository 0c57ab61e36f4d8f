title: Send it only once
minutes: 20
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
mistakes:
  - why: Last-Modified is the server's header. A client sends the date back as If-Modified-Since.
    file: send.ts
    replace: sent.get('If-Modified-Since')
    with: sent.get('Last-Modified')
    caughtBy: answers 304 only if the asset is no newer than the date
  - why: With its milliseconds, the asset looks newer than the date that was sent with it.
    file: send.ts
    replace: Math.floor(modified.getTime() / 1000) * 1000
    with: modified.getTime()
    caughtBy: accepts its own Last-Modified when the time has milliseconds
  - why: Falling back on the date after the tags have failed to match leaves the client with the wrong version.
    file: send.ts
    replace: if (tags !== null) return matches(tags, tag);
    with: if (tags !== null && matches(tags, tag)) return true;
    caughtBy: ignores the date when there are tags
  - why: If-None-Match is a list, and its tags may be weak, so comparing the whole header misses matches.
    file: send.ts
    replace: return matches(tags, tag);
    with: return tags === tag;
    caughtBy: understands lists of tags, weak tags and *
  - why: A 304 has to carry the ETag and Cache-Control that the 200 would have had.
    file: send.ts
    replace: '{ status: 304, headers }'
    with: '{ status: 304 }'
    caughtBy: repeats ETag and Cache-Control in a 304
