- id: clear-from-the-client
  kind: predict
  section: absent-null-or-empty
  prompt: A client wants to remove the note and make parking free. What does the server end up with?
  code: |
    const flat = { note: 'No pets', parking: 50 };

    const body = JSON.stringify({ note: undefined, parking: 0 });

    console.log(JSON.stringify({ ...flat, ...JSON.parse(body) }));
  options:
    - text: '{"parking":0}'
      why: A spread would copy an `undefined` over the note, but this one never arrives. `JSON.stringify` leaves the property out of the body.
    - text: '{"note":"No pets","parking":0}'
      correct: true
      why: The body is `{"parking":0}`, so the note is absent and is left alone. To remove it, the client has to send `null`.
    - text: '{"note":null,"parking":0}'
      why: '`undefined` becomes `null` only in an array. As a property of an object, it is dropped.'
    - text: '{"note":"No pets","parking":50}'
      why: That would be the result of `||`. A spread copies whatever is present, including 0.

- id: whose-version
  kind: single
  section: let-the-write-do-the-checking
  prompt: A `PATCH` handler loads the flat, merges the patch, and runs `UPDATE ... WHERE id = ? AND version = ?` with the version that it has just loaded. An agent sends a new rent from a page opened an hour ago. A colleague changed the rent ten minutes ago. What happens?
  options:
    - text: A 409, because the colleague's write raised the version.
      why: It did, but the handler loaded the raised version and compared it with itself.
    - text: A 404, because the statement does not match any row.
      why: It does match. Besides, no match could mean either a missing flat or a stale version.
    - text: A 200, and the colleague's rent is kept by the merge.
      why: The merge keeps only the fields that the patch leaves out, and this patch has a rent.
    - text: A 200, and the colleague's rent is overwritten.
      correct: true
      why: Only the client knows which version the edit was based on. That is the one that belongs in the `WHERE` clause.

- id: which-can-lose
  kind: multiple
  section: say-which-version-you-saw
  prompt: Two requests run the same code at the same time, each to record one viewing of a flat. Which of these can leave the count one short without reporting anything?
  options:
    - text: Read the count, add one in TypeScript, and write it back.
      correct: true
      why: Both can read 4, and both write 5.
    - text: Run `UPDATE flats SET viewings = viewings + 1 WHERE id = ?`.
      why: The database reads and writes in one step, so the second statement sees the first one's result.
    - text: Compare the version in an `if`, await a log call, and then write by id.
      correct: true
      why: Both can pass the `if` before either writes. The comparison has to be part of the write.
    - text: Write with the version in the `WHERE` clause, and ignore `changes`.
      correct: true
      why: Nothing is overwritten, but the second write matches no row, and its sender believes that it worked.

- id: after-a-409
  kind: single
  section: after-a-conflict
  prompt: "A script raises each flat's current rent by 3%. It reads a flat at version 4, and its `PUT` gets a 409: an agent has just changed the title and cut the rent to £900, which made version 5. Which request keeps the agent's edit and adds the 3% to it?"
  options:
    - text: A `PUT` of the flat as it is now, with a rent of 927 and version 6.
      why: The client sends the version that it saw, and the server raises it. No row has version 6 yet, so this is another 409.
    - text: A `PUT` of the flat as it is now, with a rent of 927 and version 5.
      formerly: ['ayayiy']
      correct: true
      why: The new edit is based on the current flat, so it keeps the other change. Limit the number of attempts.
    - text: A `PUT` of the body that was refused, with its version changed to 5.
      formerly: ['c8hi23']
      why: That passes the check while overwriting the very change that the check had found.
    - text: A `PUT` that holds nothing except a rent of 927 and version 5.
      why: That would do for a `PATCH`. A `PUT` replaces the whole flat, so it is either refused or resets the fields that it leaves out.
