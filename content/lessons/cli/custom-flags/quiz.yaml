- id: no-scheme
  kind: single
  section: a-url-that-parses-can-still-be-wrong
  prompt: The user forgets `https://`, and this function is given `api.example:8443`. What does it do?
  code: |
    function hostOf(text: string): string {
      const url = URL.parse(text);
      return url === null ? 'refused' : url.hostname;
    }
  options:
    - text: It returns `'refused'`.
      formerly: ['d4ekfz']
      why: That is the answer for `api.example` alone. With the port, the text has the form `scheme:rest`, which is all that a URL needs.
    - text: It returns `'api.example'`.
      formerly: ['1hslbcj']
      why: A browser's address bar guesses at a missing scheme. The parser does not.
    - text: It returns an empty string.
      formerly: ['1ksx0y0']
      correct: true
      why: The text parses, with `api.example:` as its protocol, `8443` as its path and no host. Checking `protocol` would have refused it.
    - text: It throws a `TypeError`.
      formerly: ['1vcznvc']
      why: '`URL.parse` returns `null` for text that it cannot read, and it can read this.'

- id: default-and-repeats
  kind: predict
  section: a-flag-that-repeats
  prompt: What does this print?
  code: |
    import { parseArgs } from 'node:util';

    const { values } = parseArgs({
      args: ['--skip', 'dist,tmp', '--skip', 'logs'],
      options: { skip: { type: 'string', multiple: true, default: ['.git'] } },
    });
    console.log(values.skip.join(' + '));
  options:
    - text: .git + dist,tmp + logs
      why: A default is not a starting point. It is used only when the flag is absent, so `.git` is no longer skipped.
    - text: dist + tmp + logs
      why: '`parseArgs` never splits a value. A comma is a character like any other.'
    - text: logs
      why: The last value wins only for a flag without `multiple`.
    - text: dist,tmp + logs
      correct: true
      why: Each occurrence gives one value, commas and all, and together they replace the default.

- id: given-or-defaulted
  kind: single
  section: rules-between-flags
  prompt: '`--level` defaults to 6, and makes sense only with `--compress`. You want to refuse every command that has `--level` without `--compress`. How?'
  options:
    - text: Declare the default, and refuse if `level` is not `'6'` and `compress` is off.
      why: That lets `--level 6` through alone, and whoever typed it believes that the output is compressed.
    - text: Declare no default, refuse if only `level` is defined, then fall back on 6.
      correct: true
      why: '`undefined` is the evidence that the flag was not given. Use it before you replace it.'
    - text: Declare no default, fall back on 6, then refuse if only `level` is defined.
      why: Once you have fallen back, `level` is always defined, just as with a declared default. Every command without `--compress` would be refused.
    - text: Refuse if `args` includes `'--level'` and does not include `'--compress'`.
      why: That is parsing by hand again. It misses `--level=9`, and any short form.

- id: two-kinds-of-usage
  kind: single
  section: help-is-not-an-error
  prompt: A tool requires `--url`, accepts positionals, and follows this course's conventions. What should `app -- --help` do?
  options:
    - text: Print the whole help text to stdout, and exit with 0.
      why: That is the answer to `app --help`. After `--`, the same word is only a positional, which is why you do not search the raw arguments for it.
    - text: Print the whole help text to stderr, and exit with 2.
      why: The stream and the code are right for a mistake, but the line that says what is wrong would be missing or buried.
    - text: Say on stderr that `--url` is missing, and exit with 1.
      why: Code 1 is for work that was tried and failed. A command that is wrong in itself is a misuse, which is 2.
    - text: Say on stderr that `--url` is missing, and exit with 2.
      correct: true
      why: Nobody asked for help, since `--` ended the flags. A mistake gets one line about what is wrong, and a pointer to the help.
