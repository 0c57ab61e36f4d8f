- id: shared-sentinel
  kind: predict
  section: one-error-that-everyone-shares
  prompt: Someone has tried to add a detail to a sentinel. What does this print?
  code: |
    const noSuchRoom = new Error('no such room');

    function missing(room: string): Error {
      noSuchRoom.message = `no room ${room}`;
      return noSuchRoom;
    }

    const first = missing('12');
    const second = missing('40');

    console.log(first.message);
    console.log(first === second, second === new Error('no room 40'));
  options:
    - text: |-
        no room 12
        false false
      why: That needs a new error for each call. Returning an object does not copy it, so `first` and `second` are both the sentinel.
    - text: |-
        no room 40
        true true
      why: The message is indeed overwritten. But `new Error` makes a different object, and `===` does not compare the text inside.
    - text: |-
        no room 12
        true false
      why: If `first` and `second` are one object, they have one message. The second call replaced it.
    - text: |-
        no room 40
        true false
      correct: true
      why: There is one shared object, so the second failure rewrites the first. The new error has equal text, but is not the same error. Details call for a class.

- id: general-first
  kind: predict
  section: a-class-for-each-kind-of-failure
  prompt: What does this print?
  code: |
    class StorageError extends Error {
      override readonly name: string = 'StorageError';
    }

    class DiskFullError extends StorageError {}

    const error: unknown = new DiskFullError('no space left');

    if (error instanceof StorageError) {
      console.log(`retry after ${error.name}`);
    } else if (error instanceof DiskFullError) {
      console.log(`clean up after ${error.name}`);
    }
  options:
    - text: clean up after DiskFullError
      why: Nothing searches for the closest match. A `DiskFullError` is also a `StorageError`, so the first test passes and the second never runs.
    - text: retry after StorageError
      correct: true
      why: The general class is tested first, so its branch wins. `DiskFullError` sets no `name`, so it has the one that its parent set.
    - text: retry after DiskFullError
      why: The branch is right, but `name` is an ordinary property, and does not follow the name of the class. Each subclass has to set its own.
    - text: clean up after StorageError
      why: The name is inherited, but so is membership. `instanceof` is true for an object's class and for every class that it extends.

- id: what-is-swallowed
  kind: single
  section: handle-only-what-you-recognise
  prompt: A missing notes file is normal. Today the file exists, but the process is not allowed to read it. What does `loadNotes` do?
  code: |
    import { readFile } from 'node:fs/promises';

    async function loadNotes(): Promise<string> {
      try {
        return await readFile('notes.txt', 'utf8');
      } catch (error) {
        if (!(error instanceof Error && 'code' in error)) throw error;
        if (error.code === 'ENOENT') console.log('no notes yet');
        return '';
      }
    }
  options:
    - text: It logs nothing, and rejects with Node's error.
      formerly: ['195cadl']
      why: The `throw` is only for errors that have no `code`, and Node's have one. An error goes further only if you throw it again.
    - text: It logs `no notes yet`, and resolves to `''`.
      formerly: ['jhi09l']
      why: '`ENOENT` means that there is no such file. A forbidden file has a different code, `EACCES`, so that branch is skipped.'
    - text: It logs nothing, and resolves to `''`.
      formerly: ['14lap64']
      correct: true
      why: Having a code is not the same as having the code that you expected. The error is swallowed, and the caller may go on to save empty notes over real ones.

- id: design-for-a-library
  kind: single
  section: a-code-that-survives-the-journey
  prompt: You publish a package, and applications often end up with two versions of it installed. They need to recognise its "account locked" failure, whichever copy raised it. What should you tell them to check?
  options:
    - text: That `error.code` is `'ACCOUNT_LOCKED'`.
      correct: true
      why: Strings are compared by content, so both copies agree. In return, you promise never to change that code.
    - text: That `error instanceof AccountLockedError`.
      why: Each copy of the package defines its own class. An error from one copy is not an instance of the other's.
    - text: That `error === accountLocked`, your sentinel.
      why: Each copy creates its own sentinel as it loads. The two have equal text, but they are different objects.
    - text: That `error.message` is exactly `'account locked'`.
      why: It works until either version improves the wording, or some other package picks the same two words.
