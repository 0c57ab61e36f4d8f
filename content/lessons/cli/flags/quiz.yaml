- id: false-after-a-boolean
  kind: predict
  section: declare-the-flags
  prompt: Somebody wants to be sure that nothing is overwritten. What does this print?
  code: |
    import { parseArgs } from 'node:util';

    const { values, positionals } = parseArgs({
      args: ['--overwrite', 'false', 'menu.txt'],
      options: { overwrite: { type: 'boolean', default: false } },
      allowPositionals: true,
    });
    console.log(values.overwrite, positionals);
  options:
    - text: false [ 'menu.txt' ]
      why: That is what the user meant, but a boolean flag never takes a value. The way to leave it off is not to mention it.
    - text: true [ 'menu.txt' ]
      why: The string `'false'` is truthy, but it is never converted. The flag does not consume it, so it has to turn up somewhere else.
    - text: true [ 'false', 'menu.txt' ]
      correct: true
      why: The flag is present, so it is true, and `false` is one more positional. Counting the positionals would have caught this.

- id: the-unset-variable
  kind: single
  section: every-value-is-text
  prompt: A script runs `app --keep "$KEEP"`, and `KEEP` is not set. What does the program do?
  code: |
    import { parseArgs } from 'node:util';

    const { values } = parseArgs({
      args: process.argv.slice(2),
      options: { keep: { type: 'string', default: '10' } },
    });
    const keep = Number(values.keep);
    if (!Number.isInteger(keep) || keep < 0) throw new Error('bad --keep');
    console.log(`keeping ${keep} versions`);
  options:
    - text: It keeps 0 versions, with no complaint.
      formerly: ['8auubv']
      correct: true
      why: The quotes make an empty argument, and `Number('')` is 0, which passes both checks. Only a look at the text could have told it from a real `0`.
    - text: It keeps 10 versions, the default.
      why: The flag was given, with an empty string as its value. A default is for a flag that is absent.
    - text: It throws its own `bad --keep` error.
      formerly: ['10k0cm9']
      why: That needs `NaN`, which is what `parseInt('')` gives. `Number` treats an empty string differently.
    - text: '`parseArgs` throws, for lack of a value.'
      why: It would without the quotes, when the shell passes nothing at all. With them, there is a value, and it is `''`.

- id: a-guard-that-leaks
  kind: multiple
  section: every-value-is-text
  prompt: For which of these texts does `isPort` return `true`?
  code: |
    function isPort(text: string): boolean {
      const port = parseInt(text, 10);
      if (port < 1 || port > 65535) return false;
      return true;
    }
  options:
    - text: "`'80,443'`"
      correct: true
      why: '`parseInt` stops at the comma and returns 80. The second port disappears without a word.'
    - text: "`'0x50'`"
      why: In base 10, `parseInt` reads the `0` and stops at the `x`, so the range check refuses it. It is `Number` that would have made it 80.
    - text: "`'http'`"
      correct: true
      why: It becomes `NaN`, which is neither less than 1 nor greater than 65535.
    - text: "`'1e6'`"
      correct: true
      why: '`Number` would read a million, which is out of range. `parseInt` stops at the `e` and returns 1.'

- id: a-file-with-a-dash
  kind: single
  section: positionals-and-the-double-dash
  prompt: '`app` has a boolean flag `--force`, and takes one file name. Which command uses the flag on a file called `-old.txt`?'
  options:
    - text: "`app --force '-old.txt'`"
      why: Quotes are for the shell, which removes them. The program receives `-old.txt`, and reads it as short flags.
    - text: '`app -- --force -old.txt`'
      why: Everything after `--` is a positional, so this names two files and sets no flag.
    - text: '`app --force=-old.txt`'
      why: The equals sign is for a value that starts with a dash. A boolean flag takes no value, so this is refused.
    - text: '`app --force -- -old.txt`'
      correct: true
      why: The flag is read first. Then `--` ends the flags, and the name is taken as it stands.
