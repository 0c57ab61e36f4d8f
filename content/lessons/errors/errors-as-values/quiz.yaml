- id: returned-inside-try
  kind: predict
  section: a-result-can-still-be-ignored
  prompt: The seat cannot be reserved. What does this print?
  code: |
    type Result<T, E = Error> = { ok: true; value: T } | { ok: false; error: E };

    async function reserve(seat: string): Promise<Result<void>> {
      return { ok: false, error: new Error(`${seat} is taken`) };
    }

    try {
      const reserved = await reserve('14C');
      console.log(reserved ? 'booked' : 'refused');
    } catch {
      console.log('caught');
    }
  options:
    - text: booked
      correct: true
      why: Nothing is thrown, and a failed `Result` is as truthy as any other object. The test should have been `reserved.ok`.
    - text: caught
      why: '`await` throws only when a promise rejects. This one is fulfilled, with an object that happens to hold an `Error`. Creating an error does not throw it.'
    - text: refused
      why: That needs `reserved.ok`. JavaScript does not look inside an object to decide whether it is truthy.
    - text: |-
        booked
        caught
      why: An error that nobody looks at does not surface later. Unlike a rejection, an unchecked `Result` is simply forgotten.

- id: which-to-return
  kind: multiple
  section: throw-or-return
  prompt: This course returns some failures and throws others. Behind a sign-up form, which of these does it return in a `Result`?
  options:
    - text: Your own code calls `createUser` before it has opened the database.
      why: That is a bug, and the remedy is to change the code. Returning it would make every caller write a branch for something that should never happen.
    - text: The username is already taken.
      correct: true
      why: It happens every day in a correct program, and the caller has something to do about it, which is to ask for another name.
    - text: The date of birth that was typed in is 31 February.
      formerly: ['1lwmw20']
      correct: true
      why: Bad input is an ordinary outcome of asking people for input. The form has to show what is wrong, so the type should say that it can happen.
    - text: The database has stopped answering.
      why: It is no bug of yours, but the sign-up code can do nothing except pass it on. An exception does that unaided, up to the code that reports it.
    - text: A library throws because the chosen avatar is not an image.
      correct: true
      why: The library's choice does not have to be yours. People will pick the wrong file, so catch the exception at that one call and return it.

- id: the-wide-try
  kind: single
  section: throw-or-return
  prompt: 'The text is valid JSON. But `render` has a bug: it calls `JSON.parse` on a theme of its own, which is an empty string. What does the caller of `preview` get?'
  code: |
    type Result<T, E = Error> = { ok: true; value: T } | { ok: false; error: E };

    declare function render(data: unknown): string;

    function preview(text: string): Result<string> {
      try {
        return { ok: true, value: render(JSON.parse(text)) };
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        return { ok: false, error: new Error('the file is not valid JSON') };
      }
    }
  options:
    - text: The error from `render`, thrown again.
      formerly: ['1ikm6i8']
      why: That is what should happen, but the class of an error does not say which call threw it. This bug throws a `SyntaxError`, just as a bad file would.
    - text: A failed `Result` that blames the user's file.
      formerly: ['15py8kg']
      correct: true
      why: The `try` block covers `render` too, so the bug is swallowed and the user goes looking for a mistake in a good file. Only the one call to `JSON.parse` belongs inside it.
    - text: A failed `Result` with the bug as its cause.
      formerly: ['rncak']
      why: Nothing sets a cause unless you pass one. The `catch` block builds a different error, and the original is lost along with its stack.

- id: who-logs
  kind: single
  section: handle-each-failure-once
  prompt: '`showProfile` calls `loadAvatar`, which calls `download`. When the download fails, `loadAvatar` returns a placeholder picture, and the page is shown as usual. You want to know when that happens. Where should it be logged?'
  options:
    - text: In `download`, where the failure starts.
      formerly: ['17xo4so']
      why: '`download` propagates the failure, and cannot know how much it matters. Any caller that goes on to report it would log it a second time.'
    - text: In `showProfile`, at the top of the calls.
      formerly: ['10kelos']
      why: Only failures that reach the top are logged there. `showProfile` receives a picture, and never learns that anything went wrong.
    - text: In `loadAvatar`, between the other two.
      formerly: ['16w1z9x']
      correct: true
      why: It is the last function to hold the error, and the only one that knows both what failed and what was done about it.
    - text: In both `download` and `loadAvatar`.
      formerly: ['1v7hck1']
      why: One failure would look like two. A failure that is passed to the caller has not been missed, so it needs no log line on the way.
