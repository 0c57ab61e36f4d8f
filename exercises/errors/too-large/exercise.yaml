title: Too large, and by how much
minutes: 6
hints:
  - Read `UploadError` first. It already does part of what your class has to do.
  - Extend `UploadError`, whose constructor takes the file and a reason. In `adviceFor`, remember that a `TooLargeError` is an instance of both classes.
  - Set `name`, declare `size` and `limit`, and assign them after calling `super` with the file and the part of the message that follows the colon. Then write two `instanceof` checks, with the subclass first.
requirements:
  1:
    - is an UploadError
  2:
    - has a name of its own
  3:
    - keeps the file, size and limit as fields
  4:
    - writes its message from the facts
  5:
    - says how much smaller a file must be
  6:
    - suggests another file for any other UploadError
  7:
    - has no advice for anything else
  8:
    - goes by the class, not by the name or the message
mistakes:
  - why: It has the right fields and the right words, but it is not an `UploadError`. Every existing `instanceof UploadError` check misses it, and treats a large file as a crash.
    breaks: 1
    file: too-large.ts
    replace: |-
      extends UploadError {
        // Without this, the name would be the one that UploadError set.
        override readonly name = 'TooLargeError';
        readonly size: number;
        readonly limit: number;

        constructor(file: string, size: number, limit: number) {
          // UploadError keeps the file, and writes the start of the message.
          super(file, `${size} MB is over the limit of ${limit} MB`);
    with: |-
      extends Error {
        override readonly name = 'TooLargeError';
        readonly file: string;
        readonly size: number;
        readonly limit: number;

        constructor(file: string, size: number, limit: number) {
          super(`cannot upload ${file}: ${size} MB is over the limit of ${limit} MB`);
          this.file = file;
    caughtBy: is an UploadError
  - why: A subclass keeps its parent's name unless it sets its own, so `String(error)` calls this an `UploadError`, and a search of the log for `TooLargeError` finds nothing.
    breaks: 2
    file: too-large.ts
    replace: |-
      // Without this, the name would be the one that UploadError set.
        override readonly name = 'TooLargeError';
        readonly size
    with: readonly size
    caughtBy: has a name of its own
  - why: This keeps only what today's caller needs. The next one, which wants to show the limit, has to dig it out of the message.
    breaks: 3
    file: too-large.ts
    replace: |-
      readonly size: number;
        readonly limit: number;

        constructor(file: string, size: number, limit: number) {
          // UploadError keeps the file, and writes the start of the message.
          super(file, `${size} MB is over the limit of ${limit} MB`);
          this.size = size;
          this.limit = limit;
        }
      }

      export function adviceFor(error: unknown): string | undefined {
        // The subclass goes first, because it would pass the second test too.
        if (error instanceof TooLargeError) {
          return `Make ${error.file} ${error.size - error.limit} MB smaller.`;
    with: |-
      readonly excess: number;

        constructor(file: string, size: number, limit: number) {
          // UploadError keeps the file, and writes the start of the message.
          super(file, `${size} MB is over the limit of ${limit} MB`);
          this.excess = size - limit;
        }
      }

      export function adviceFor(error: unknown): string | undefined {
        // The subclass goes first, because it would pass the second test too.
        if (error instanceof TooLargeError) {
          return `Make ${error.file} ${error.excess} MB smaller.`;
    caughtBy: keeps the file, size and limit as fields
  - why: '`UploadError` already writes the start of the message, so the user reads `cannot upload` twice.'
    breaks: 4
    file: too-large.ts
    replace: super(file, `${size} MB is over the limit of ${limit} MB`);
    with: |-
      const reason = `${size} MB is over the limit of ${limit} MB`;
          super(file, `cannot upload ${file}: ${reason}`);
    caughtBy: writes its message from the facts
  - why: A `TooLargeError` is an `UploadError` too. With the parent tested first, it takes both kinds, and nobody is ever told how much to cut.
    breaks: 5
    file: too-large.ts
    replace: |-
      // The subclass goes first, because it would pass the second test too.
        if (error instanceof TooLargeError) {
          return `Make ${error.file} ${error.size - error.limit} MB smaller.`;
        }
        if (error instanceof UploadError) {
          return `Choose a file other than ${error.file}.`;
        }
    with: |-
      if (error instanceof UploadError) {
          return `Choose a file other than ${error.file}.`;
        }
        if (error instanceof TooLargeError) {
          return `Make ${error.file} ${error.size - error.limit} MB smaller.`;
        }
    caughtBy: says how much smaller a file must be
  - why: Asking for the exact class leaves out its subclasses. The next kind of `UploadError` that someone adds gets no advice at all.
    breaks: 6
    file: too-large.ts
    replace: if (error instanceof UploadError) {
    with: if (error instanceof UploadError && error.constructor === UploadError) {
    caughtBy: suggests another file for any other UploadError
  - why: Other errors have a `file` field too. When the server cannot parse its own settings, the user is told to choose a file other than `settings.json`.
    breaks: 7
    file: too-large.ts
    replace: if (error instanceof UploadError) {
    with: if (error instanceof Error && 'file' in error) {
    caughtBy: has no advice for anything else
  - why: Any error can have this name, and the `as` checks nothing. One from another library has none of the fields, so the advice is `Make undefined NaN MB smaller.`
    breaks: 8
    file: too-large.ts
    replace: |-
      if (error instanceof TooLargeError) {
          return `Make ${error.file} ${error.size - error.limit} MB smaller.`;
    with: |-
      if (error instanceof Error && error.name === 'TooLargeError') {
          const { file, size, limit } = error as TooLargeError;
          return `Make ${file} ${size - limit} MB smaller.`;
    caughtBy: goes by the class, not by the name or the message
