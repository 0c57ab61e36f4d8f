- id: three-conversions
  kind: predict
  section: every-value-is-a-string
  prompt: A variable is set to `0`, to turn something off. What does this print?
  code: |
    import { z } from 'zod';

    const value: string = '0';
    console.log(
      Boolean(value),
      z.coerce.boolean().parse(value),
      z.stringbool().parse(value),
    );
  options:
    - text: false false false
      why: The number 0 is falsy, but this is a string with one character in it. Only the empty string is falsy.
    - text: true false false
      why: '`z.coerce.boolean()` does not read the text. It calls `Boolean`, and gets the same wrong answer.'
    - text: true true true
      why: '`z.stringbool()` does read the text, and `0` is on its list of ways to say no.'
    - text: true true false
      correct: true
      why: The first two ask only whether the string is empty. `z.stringbool()` is the one that looks at what it says.

- id: zero-and-empty
  kind: single
  section: unset-or-empty
  prompt: '`RETRIES` should be 3 when it is unset or empty, and 0 when it is `0`. A value such as `lots` should give `NaN`, for the next line to refuse. Which expression does all of that?'
  options:
    - text: '`Number(env.RETRIES ?? 3)`'
      why: '`??` lets the empty string through, and `Number` turns it into 0. A blank in a template would switch retries off.'
    - text: '`Number(env.RETRIES || 3)`'
      correct: true
      why: "`||` sees the string, and `'0'` is truthy, so only unset and empty fall back. `lots` reaches `Number` and becomes `NaN`."
    - text: '`Number(env.RETRIES) || 3`'
      why: Here `||` sees the number. Both 0 and `NaN` are falsy, so a real 0 and a mistake both become 3.
    - text: '`Number(env.RETRIES) ?? 3`'
      why: '`Number` never returns `undefined`, so the default is never used. Unset gives `NaN`, and empty gives 0.'

- id: who-wins
  kind: single
  section: a-file-for-development
  prompt: '`.env` has the line `MAIL_HOST=localhost`. You run `MAIL_HOST= app`, and the program calls `process.loadEnvFile()`. What is `process.env.MAIL_HOST` afterwards?'
  options:
    - text: "`''`, because the variable was already set."
      correct: true
      why: An empty variable is still set, and the file only fills gaps. Treating empty as unset is your program's rule, and Node knows nothing of it.
    - text: "`'localhost'`, because the file was loaded later."
      why: The order makes no difference. A file never replaces a variable from the real environment, or a stray `.env` could overrule a deployment.
    - text: "`'localhost'`, because the variable was empty."
      why: Node distinguishes empty from unset, and takes a value from the file only for a variable that is unset.
    - text: '`undefined`, because the variable was removed.'
      formerly: ['gm5qtz']
      why: "`MAIL_HOST=` sets it to the empty string. The shell's command for removing a variable is `unset`."

- id: catching-a-typo
  kind: single
  section: claim-a-prefix
  prompt: A program checks `process.env` with a `z.object` that has one key, `SHOP_TIMEOUT`, with a default. Someone sets `SHOP_TIMEOTU=5` in their shell, and it is ignored. So they change the schema to a `z.strictObject`. What happens now?
  options:
    - text: It ignores the slip, since the right name has a default.
      why: A default fills in for the key that is missing. It does not excuse a key that a strict schema has never heard of.
    - text: It reports the slip, and starts once that is corrected.
      why: That needs the variables with the prefix to be picked out first. This schema is shown the whole environment.
    - text: It reports the slip, and still fails once that is corrected.
      correct: true
      why: It also objects to `PATH`, `HOME` and everything else. Pick out the names that start with `SHOP_`, and be strict with those.
    - text: It ignores the slip, since zod cannot list the variables.
      why: The variables can be listed like the keys of any object. The trouble is how many of them there are.
