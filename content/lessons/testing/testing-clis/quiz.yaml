- id: loose-assertions
  kind: single
  section: say-what-should-come-out
  prompt: A tool prints its result as JSON, and `out` is its stdout. The test must notice a stray line or an extra field, but not mind the order of the keys. Which assertion does that?
  options:
    - text: '`expect(out).toContain(JSON.stringify(result))`'
      why: Looking for a piece of text says nothing about what is on either side of it, so a stray line passes. It minds the order of the keys, too.
    - text: '`expect(JSON.parse(out)).toEqual(result)`'
      correct: true
      why: Parsing the whole output fails on a stray line, and `toEqual` compares all of the contents, in any order of keys.
    - text: '`expect(JSON.parse(out)).toMatchObject(result)`'
      why: Parsing does notice a stray line. But `toMatchObject` asks only for the properties that you list, so an extra field passes.
    - text: '`expect(JSON.parse(out)).toBe(result)`'
      why: '`toBe` asks for the same object, and parsing makes a new one. This fails even when the tool is right.'

- id: only-a-process
  kind: multiple
  section: start-the-real-program-a-little
  prompt: You have thorough tests that call `run` with captured streams. Which of these bugs would they still miss?
  options:
    - text: '`main.ts` calls `run`, and does nothing with the code that it returns.'
      correct: true
      why: '`run` returns the right number, which is all that those tests see. The process exits with 0 regardless.'
    - text: '`run` writes its usage message to `env.stdout`.'
      why: The streams are captured separately, so a test that expects an empty stdout catches this.
    - text: "`run.ts` imports `'./count'`, with no extension."
      correct: true
      why: Vitest finds the file, and Node does not. The tool cannot even start, with every test passing.
    - text: '`run` loses a line that is split between two chunks.'
      why: This is easier to catch without a process, because `Readable.from` lets you put the cut exactly where you want it.

- id: half-an-answer
  kind: single
  section: feed-it-as-a-pipe-would
  prompt: A tool converts one number to a line. If any line is bad, it must print nothing on stdout. You suspect that it checks and prints the whole lines of each chunk before it reads the next. Which argument to `Readable.from` would show that?
  options:
    - text: "`['5\\n', 'x\\n']`"
      formerly: ['1w3w0ea']
      correct: true
      why: Each element is one chunk. The faulty tool has printed the first result before it meets the bad line, and a correct one has not.
    - text: "`['5\\nx\\n']`"
      why: One string is delivered as one chunk, however many lines it has. The faulty tool sees the bad line before it prints.
    - text: "`['x\\n', '5\\n']`"
      formerly: ['1bywgho']
      why: The faulty tool stops before it reaches the good line, so its stdout is empty too.
    - text: "`['5', 'x\\n']`"
      why: The end of a chunk is not the end of a line. This is the single bad line `5x`, so there is no result to print.

- id: how-strict
  kind: single
  section: a-failure-has-three-parts-too
  prompt: A tool is given `--top many`, which is a misuse. Which of its three outputs should the test compare exactly, and not loosely?
  options:
    - text: The exit code alone
      why: A script also relies on stdout being empty. A usage message there would be passed down the pipe as a result.
    - text: The exit code and stderr
      why: Stderr is written for people, so look only for the fact that they need. It is stdout that other programs read.
    - text: The exit code and stdout
      formerly: ['1ma8xg']
      correct: true
      why: Scripts depend on both, so require 2 and an empty string. The message has only to name the flag, and can then be reworded without breaking the test.
    - text: The code and both streams
      formerly: ['1cknkqt']
      why: That catches the bugs, but it also fails whenever someone improves the sentence on stderr, which no script relies on.
