title: Read a body safely
minutes: 20
requests:
  - |-
    ### A good review
    POST /reviews
    Content-Type: application/json

    {"route": "Cat Bells", "stars": 5}
  - |-
    ### No route, 11 stars
    POST /reviews
    Content-Type: application/json

    {"route": "", "stars": 11}
  - |-
    ### Broken JSON
    POST /reviews
    Content-Type: application/json

    {"route": "Cat Bells", "stars": 5}{"route": "Helvellyn", "stars": 4}
  - |-
    ### Not JSON
    POST /reviews
    Content-Type: application/x-www-form-urlencoded

    route=Helvellyn&stars=4
  - |-
    ### Too large
    POST /reviews
    Content-Type: application/json

    {"route": "Up from the car park, left at the second gate, along the wall until it stops, over the stile, round the tarn, back to the stile for the sandwiches, round the tarn again and down in the dark", "stars": 2}
hints:
  - Give each of the four checks its own early return. Reading the text within a limit is a job for a function of its own.
  - '`request.json()` and `request.text()` cannot stop part of the way through. Loop over `request.body` with `for await`, keeping the chunks and a running total of their `byteLength`. The body may be `null`.'
  - Compare `Content-Length` with the limit, then compare the running total inside the loop. Afterwards, give `Buffer.concat(chunks).toString()` to `JSON.parse`, alone in a `try` block, and give the result to `schema.safeParse`. The route returns `c.json` with three arguments.
mistakes:
  - why: Trusting Content-Length lets through any body that does not declare one.
    file: read-json.ts
    replace: if (size > maxBytes) return tooLarge;
    with: ''
    caughtBy: refuses a large body that declares no length
  - why: Measuring after the loop gives the right status, but only once the whole body is in memory.
    file: read-json.ts
    replace: "if (size > maxBytes) return tooLarge;\n    chunks.push(chunk);\n  }"
    with: "chunks.push(chunk);\n  }\n  if (size > maxBytes) return tooLarge;"
    caughtBy: stops reading once the limit is passed
  - why: Decoding each chunk by itself ruins a character that is split between two.
    file: read-json.ts
    replace: Buffer.concat(chunks).toString()
    with: chunks.map((chunk) => Buffer.from(chunk).toString()).join('')
    caughtBy: joins chunks that split a character
  - why: The raw body has none of the schema's defaults, and keeps the keys that the schema dropped.
    file: read-json.ts
    replace: 'value: parsed.data'
    with: 'value: body as T'
    caughtBy: gives the schema's output, not the raw body
  - why: A 200 does not tell the client that something was created.
    file: app.ts
    replace: ', 201,'
    with: ', 200,'
    caughtBy: saves a review, and answers 201 with its location
