- id: two-endings
  kind: predict
  section: the-whole-file
  prompt: The text came from a file that was saved on Windows. What does this print?
  code: |
    const text = 'ash\r\nelm\r\noak';
    const trees = text.split('\n');

    console.log(trees.length, trees.includes('elm'), trees.includes('oak'));
  options:
    - text: 3 true true
      why: '`split` removes only what it is given. The second piece is `elm\r`, which is not equal to `elm`.'
    - text: 3 false false
      why: The `\r` is part of a line's ending, and the last line here has no ending. `oak` is intact.
    - text: 3 false true
      correct: true
      why: Every piece but the last keeps its `\r`. A lookup that works only for a file's last line is a good sign of CRLF.
    - text: 4 false true
      why: An empty last piece appears only when the text ends with the separator. This text ends with `k`.

- id: which-are-bounded
  kind: multiple
  section: put-a-limit-on-it
  prompt: A path may name any file at all, including one that another process is still writing. Which of these keep your memory use small, whatever is in it?
  options:
    - text: Loop over `readLines`, and keep only a count.
      why: A line is held in memory until its ending arrives. A huge file with no newline is held whole.
    - text: Loop over `createReadStream`, and keep only a count.
      correct: true
      why: A chunk has a maximum size whatever the file contains, and each can be collected once you have let it go.
    - text: Call `readFile`, if `stat` has just reported under 1 MB.
      why: That was the size when you asked. The file can grow before the read, and the size of a pipe says nothing about what will come out of it.
    - text: Collect a stream that has an `end` of 1,000,000.
      correct: true
      why: The limit is on the reading itself, so it holds however the file changes.
    - text: Call `readFile`, and refuse the text if it is too long.
      why: By the time you can measure the text, you have already spent the memory.

- id: reused-buffer
  kind: single
  section: chunk-by-chunk
  prompt: The file holds the six bytes `abcdef`. What is in `text` at the end?
  code: |
    import { open } from 'node:fs/promises';

    await using file = await open('letters.txt');
    const buffer = Buffer.alloc(4);

    let text = '';
    for (const position of [0, 4]) {
      await file.read(buffer, 0, 4, position);
      text += buffer.toString();
    }
  options:
    - text: '`abcdefcd`'
      correct: true
      why: The second read overwrites two bytes and leaves the other two as they were. Only `bytesRead` says where the new ones stop.
    - text: '`abcdef`'
      why: A buffer does not shrink to fit what was read. `toString` decodes all four of its bytes each time.
    - text: '`abcdef` and two zero bytes'
      why: The buffer began as zeros, but `read` does not clear it between calls.
    - text: '`abcd`, since the second read rejects'
      why: Asking for more than is left is not an error. You get what there is, and a smaller count.

- id: optional-file
  kind: single
  section: ask-about-a-file
  prompt: A service reads a list of banned users from a file, which an administrator may delete at any moment. Having no file is normal, and means that nobody is banned. When should it use an empty list?
  options:
    - text: When `readFile` rejects with any system error.
      formerly: ['xewicz']
      why: A wrong permission or a failing disk would then lift every ban, and nobody would be told.
    - text: When `readFile` rejects with the code `ENOENT`.
      formerly: ['w3vbcm']
      correct: true
      why: One call leaves no gap for the file to vanish in, and only the failure that you expected is given a default.
    - text: When `existsSync`, called first, gives `false`.
      formerly: ['14i46vx']
      why: The file can go between the two calls. `existsSync` also says `false` when it is not allowed to look, which would lift every ban.
    - text: When `stat`, called first, rejects with `ENOENT`.
      why: The answer describes the past. If the file goes between the two calls, the read fails, and you have to handle that anyway.
