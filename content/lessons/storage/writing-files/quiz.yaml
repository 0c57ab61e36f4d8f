- id: three-flags
  kind: predict
  section: say-what-may-happen-to-the-file
  prompt: What does this print?
  code: |
    import { readFile, writeFile } from 'node:fs/promises';

    await writeFile('piece.txt', 'bishop');
    await writeFile('piece.txt', 'rook', { flag: 'r+' });
    await writeFile('piece.txt', 's', { flag: 'a' });

    console.log(await readFile('piece.txt', 'utf8'));
  options:
    - text: rooks
      why: That needs `'w'`, which empties the file. `'r+'` keeps whatever it does not write over.
    - text: bishoprooks
      why: The plus in `'r+'` means "and write". It does not mean append, and writing starts at the beginning.
    - text: s
      why: '`writeFile` empties a file only because its default flag does. The last two calls give it another.'
    - text: rookops
      correct: true
      why: "`'r+'` writes over the first four bytes and leaves the last two. Then `'a'` adds to the end."

- id: mode-of-an-old-file
  kind: single
  section: say-what-may-happen-to-the-file
  prompt: '`token.txt` already exists, with mode `0o644`. What is true after this call by its owner, on Linux?'
  code: |
    import { writeFile } from 'node:fs/promises';

    await writeFile('token.txt', 'new secret', { mode: 0o600 });
  options:
    - text: It holds the new secret, and only its owner can read it.
      why: That would be so for a new file. This one is opened and emptied, not created, so the mode is never used.
    - text: It holds the old secret, because the modes do not match.
      why: The mode is not a condition. Only a flag such as `'wx'` makes the call refuse an existing file.
    - text: It holds the new secret, and every user can read it.
      correct: true
      why: A mode applies only at creation. Call `chmod` first, or replace the file with a new one that has the right mode.

- id: failed-close
  kind: single
  section: wait-for-the-close
  prompt: On Linux, the write succeeds, but closing the file fails because a quota has run out. What does `save` do?
  code: |
    import { open, rename } from 'node:fs/promises';

    async function save(text: string): Promise<void> {
      await using file = await open('ratings.tmp', 'w');
      await file.writeFile(text);
      await rename('ratings.tmp', 'ratings.csv');
    }
  options:
    - text: It rejects, and the old ratings are still in place.
      why: That needs the file to be closed before the rename. `await using` closes it at the end of its block, which here is the whole function.
    - text: It rejects, and the old ratings have been replaced.
      correct: true
      why: The close comes after the rename, too late to stop it, and the new file may be incomplete. Put braces round the writing.
    - text: It resolves, and the old ratings have been replaced.
      why: '`await using` does not discard a failed close. After writing, that is a failed write, and the caller is told.'
    - text: It rejects, since an open file cannot be renamed.
      why: Linux renames an open file without complaint. `rename` knows nothing about whether the contents are complete.

- id: safe-from-a-kill
  kind: single
  section: replace-it-in-one-step
  prompt: The process may be killed at any moment. Which way of saving always leaves a complete `data/state.json`, either old or new?
  options:
    - text: Write `data/state.tmp`, and rename it over the existing file.
      formerly: ['34jexl']
      correct: true
      why: Until the rename, the old file is untouched, and after it the new one is whole. The worst outcome is a stray temporary file.
    - text: Write `data/state.tmp`, delete the old file, and rename it.
      formerly: ['zchlhu']
      why: Between the last two steps there is no `state.json` at all. `rename` replaces the old file itself.
    - text: Rename the old file to `data/state.old`, and write the new one.
      why: The old data is safe somewhere, but until the write ends, `state.json` is either missing or incomplete.
    - text: Write `data/state.tmp`, and `copyFile` it over the old file.
      formerly: ['18jocaj']
      why: A copy empties its destination and fills it again, which is the very thing that you set out to avoid.
