title: No lost edits
minutes: 18
requests:
  - |-
    ### First edit
    PATCH /cues/1
    Content-Type: application/json

    {"text": "Who is at teh gate?", "speaker": null, "version": 1}
  - |-
    ### Stale version
    PATCH /cues/1
    Content-Type: application/json

    {"text": "Who goes there?", "version": 1}
  - |-
    ### Starts after it ends
    PATCH /cues/1
    Content-Type: application/json

    {"startMs": 9000, "version": 2}
  - DELETE /cues/1?version=1
  - GET /cues/1
hints:
  - Start in the store. `PUT` compares versions, but then waits before it writes. `PATCH` and `DELETE` never look at the client's version at all.
  - Add `AND version = ?` to the `UPDATE` and the `DELETE`, and read `changes`. When it is 0, look the cue up to choose between 404 and 409. `PATCH` also mishandles `null`, and checks the timing too early.
  - "Have both store methods return `'done'`, `'not_found'` or `'version_conflict'`. For `PUT` and `PATCH` alike, merge with `{ ...stored, ...edit }`, check the timing of the result, spellcheck any new text, and write with the client's version. Answer with that version plus one."
mistakes:
  - why: The version was right before the spellcheck. Only a check in the write itself can see what happened during it.
    file: store.ts
    replace: WHERE id = ? AND version = ?`
    with: WHERE id = ? AND ? > 0`
    caughtBy: keeps a change that another server makes during the spellcheck
  - why: No rows changed may also mean that the cue has gone.
    file: store.ts
    replace: "select.get(id) ? 'version_conflict' : 'not_found'"
    with: "'version_conflict'"
    caughtBy: answers 404 when the cue is deleted during the spellcheck
  - why: A patch can hold just one of the two times, so the rule has to be checked on the merged cue.
    file: app.ts
    replace: cue.endMs <= cue.startMs
    with: (edit.endMs ?? Infinity) <= (edit.startMs ?? 0)
    caughtBy: checks the timing of the cue that would result
  - why: The client is given the old version, so its next edit conflicts with its own last one.
    file: app.ts
    replace: '{ ...cue, version: cue.version + 1 }'
    with: cue
    caughtBy: replaces a cue with PUT, and answers with the new version
