title: Always get an Error
minutes: 5
hints:
  - Look for an `Error` first, then for an object with a message, and return as soon as one fits. Everything else can share one line.
  - "To read a property of an `unknown`, first prove that it is an object, that it is not `null`, and that `'message' in thrown`. Then check the property's `typeof`."
  - Return early for `instanceof Error`. Put the rest in a `try` block that builds a `new Error` from either the message or `String(thrown)`, and let its `catch` block supply the last resort.
requirements:
  1:
    - returns an Error as the same object
  2:
    - turns a string into an Error with that message
    - describes numbers, booleans and symbols as String does
    - describes null and undefined
  3:
    - uses the message of an object that has one
  4:
    - ignores a message that is not a string
  5:
    - does not throw when the value has no string form
mistakes:
  - why: A copy has the same message, but not the original's class or stack. The log then points at `toError`, and not at the line that failed.
    breaks: 1
    file: to-error.ts
    replace: return thrown;
    with: return new Error(thrown.message);
    caughtBy: returns an Error as the same object
  - why: A template literal looks the same as `String`, but it throws on a symbol, so that value is reported as `unknown error`.
    breaks: 2
    file: to-error.ts
    replace: return String(thrown);
    with: return `${thrown}`;
    caughtBy: describes numbers, booleans and symbols as String does
  - why: An empty string is falsy, so a truthiness check takes an empty message for a missing one, and reports `[object Object]`.
    breaks: 3
    file: to-error.ts
    replace: typeof thrown.message === 'string'
    with: |-
      typeof thrown.message === 'string' &&
          thrown.message
    caughtBy: uses the message of an object that has one
  - why: '`in` proves that there is a `message`, and says nothing of what it holds. An object whose `message` is `null` is reported as if `null` had been thrown.'
    breaks: 4
    file: to-error.ts
    replace: |-
      if (
          typeof thrown === 'object' &&
          thrown !== null &&
          'message' in thrown &&
          typeof thrown.message === 'string'
        ) {
          return thrown.message;
    with: |-
      if (typeof thrown === 'object' && thrown !== null && 'message' in thrown) {
          return String(thrown.message);
    caughtBy: ignores a message that is not a string
  - why: The last resort calls `String` again, and it throws again. That new error replaces the one that the caller was trying to report.
    breaks: 5
    file: to-error.ts
    replace: new Error('unknown error')
    with: new Error(String(thrown))
    caughtBy: does not throw when the value has no string form
