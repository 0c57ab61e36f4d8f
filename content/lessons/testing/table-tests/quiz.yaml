- id: which-pair
  kind: single
  section: test-where-the-answer-changes
  prompt: Swimmers pay the child's price from the age of 5, and the adult's from 16. A table has rows for the ages 4, 5, 16 and 17. Which slip would it miss?
  options:
    - text: The child's price starts at 4.
      why: The row for 4 expects a free swim, and fails. That boundary has a row on each side.
    - text: The child's price starts at 6.
      why: The row for 5 expects the child's price, and fails.
    - text: The adult's price starts at 15.
      correct: true
      why: Both 16 and 17 are on the same side of the boundary. Only a row for 15, the last age with the old price, shows that the new one does not start too early.
    - text: The adult's price starts at 17.
      why: The row for 16 expects the adult's price, and fails. It is the row for 17 that adds nothing.

- id: same-contents
  kind: single
  section: a-test-is-a-function-that-may-throw
  prompt: '`lanes(2)` returns `[1, 2]`, as it should. What does Vitest report?'
  code: |
    import { expect, test } from 'vitest';

    declare function lanes(count: number): number[];

    test('first', () => {
      expect(lanes(2)).toBe([1, 2]);
    });

    test('second', () => {
      lanes(2).length === 3;
    });
  options:
    - text: The first passes, and the second fails.
      why: Two arrays with equal contents are still two arrays, which `toBe` refuses. And Vitest cannot see a comparison that is made outside an assertion.
    - text: The first fails, and the second passes.
      correct: true
      why: '`toBe` asks whether the two are the same array, so the first needs `toEqual`. The second works out `false` and throws nothing, which is a pass.'
    - text: The first passes, and so does the second.
      why: The second does pass. But `toBe` compares arrays by identity, and these are two arrays with equal contents.
    - text: The first fails, and so does the second.
      why: The comparison in the second is false, but nothing looks at it. A test fails by throwing.

- id: cannot-fail
  kind: multiple
  section: await-the-assertion
  prompt: '`book(0)` should reject with a `RangeError`. Because of a bug it is fulfilled instead. Which of these, as the whole body of an `async` test, notice?'
  options:
    - text: '`try { await book(0); } catch (e) { expect(e).toBeInstanceOf(RangeError); }`'
      why: Nothing is thrown, so the `catch` block is skipped and the test passes without an assertion.
    - text: '`await expect(book(0)).rejects.toThrow(RangeError);`'
      correct: true
      why: '`rejects` fails when the promise is fulfilled, and it checks the class when it is not.'
    - text: '`await book(0).catch((e) => expect(e).toBeInstanceOf(RangeError));`'
      why: The promise is awaited, but the callback is only for a rejection. It never runs.
    - text: '`expect(await book(0).catch((e) => e)).toBeInstanceOf(RangeError);`'
      correct: true
      why: This assertion is outside the callback, so it runs either way. It is given the booking, which is not a `RangeError`.
    - text: '`await expect(book(0)).rejects.toThrow();`'
      correct: true
      why: It notices this bug, since there is no rejection at all. It would miss one that rejected with the wrong error.

- id: two-faults
  kind: single
  section: test-the-refusals
  prompt: A locker code must be four characters long, and all digits. Anything else throws a `RangeError`. Your only test of a refusal uses `'ab'`, and expects that class. Which bug does it catch?
  options:
    - text: The check on the length is missing.
      why: "`'ab'` is still refused for its letters, so the test passes. `'123'` would catch this."
    - text: The check for digits is missing.
      why: "`'ab'` is still refused for its length, so the test passes. `'12a4'` would catch this."
    - text: The check for digits skips the first character.
      why: The `b` is refused, and so is the length. An input with two faults looks like twice the test, but each fault covers for the other.
    - text: The checks throw the wrong class.
      formerly: ['1k9pz5g']
      correct: true
      why: The class is the one thing that this test pins down. To test the two rules, use two inputs that each break one.
