title: Parse a shift
minutes: 6
hints:
  - There are four ways to fail. Give each its own early return, and leave the success for the last line.
  - "`text.split('-')` must give exactly two parts. Each call to `parseTime` gives you a `Result`, and once you know that it has failed, you can return it as your own."
  - 'Check the number of parts. Parse the first and return its result if `ok` is false, then do the same for the second. Compare the two values, and finish with `{ ok: true, value: { start, end } }`, using the numbers inside the results.'
requirements:
  1:
    - gives the start and end in minutes since midnight
    - accepts a shift that starts at midnight
  2:
    - fails unless there is exactly one dash
  3:
    - passes on the error for a bad start
    - passes on the error for a bad end
  4:
    - reports the start when both times are bad
  5:
    - fails unless the end is later than the start
mistakes:
  - why: Midnight is 0, which is falsy, so the night shift is refused. Only `ok` says whether a `Result` has failed.
    breaks: 1
    file: shift.ts
    replace: if (end.value <= start.value)
    with: if (!start.value || end.value <= start.value)
    caughtBy: accepts a shift that starts at midnight
  - why: Taking the first two parts silently drops the rest. Someone who types `08:00-12:00-16:00` loses their afternoon, and is not told.
    breaks: 2
    file: shift.ts
    replace: |-
      const [from, to, ...extra] = text.split('-');
        if (from === undefined || to === undefined || extra.length > 0) {
    with: |-
      const [from, to] = text.split('-');
        if (from === undefined || to === undefined) {
    caughtBy: fails unless there is exactly one dash
  - why: The signature promises a `Result`, so no caller has a `try` block ready. One mistyped time crashes the whole rota.
    breaks: 3
    file: shift.ts
    replace: if (!end.ok) return end;
    with: if (!end.ok) throw end.error;
    caughtBy: passes on the error for a bad end
  - why: The copy reads the same, but its stack no longer leads to the check that refused the time. A failed `Result` can be returned as it is.
    breaks: 3
    file: shift.ts
    replace: if (!start.ok) return start;
    with: 'if (!start.ok) return { ok: false, error: new Error(start.error.message) };'
    caughtBy: passes on the error for a bad start
  - why: The first early return wins, so the order of the checks decides which error is reported. Here the reader is sent to the second mistake before the first.
    breaks: 4
    file: shift.ts
    replace: |-
      if (!start.ok) return start;

        const end = parseTime(to);
        if (!end.ok) return end;
    with: |-
      const end = parseTime(to);
        if (!end.ok) return end;
        if (!start.ok) return start;
    caughtBy: reports the start when both times are bad
  - why: A shift that ends as it starts has no length. `12:30-12:30` is surely a slip, and it goes on the rota.
    breaks: 5
    file: shift.ts
    replace: end.value <= start.value
    with: end.value < start.value
    caughtBy: fails unless the end is later than the start
