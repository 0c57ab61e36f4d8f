- id: called-twice
  kind: predict
  section: leave-nothing-outside-run
  prompt: The program starts with `PHOTO_SEPARATOR` unset. A check sets it, and then calls `run` twice. What does this print?
  code: |
    const SEPARATOR = process.env.PHOTO_SEPARATOR ?? '-';
    const NAMED = new Set<string>();

    function run(env: { trip: string; photo: string }): string {
      NAMED.add(env.photo);
      return `${env.trip}${SEPARATOR}${NAMED.size}`;
    }

    process.env.PHOTO_SEPARATOR = '_';
    console.log(
      run({ trip: 'rome', photo: 'a.jpg' }),
      run({ trip: 'oslo', photo: 'b.jpg' }),
    );
  options:
    - text: rome-1 oslo-2
      correct: true
      why: Both constants were made once, as the module loaded. The setting was fixed before the check had a say, and the set is shared by every call.
    - text: rome_1 oslo_1
      why: Two separate processes, each started with the variable, would give that. Here nothing at the top of the module runs a second time.
    - text: rome-1 oslo-1
      why: The separator is right. But `const` only stops `NAMED` from being given another set, and a fresh `env` does nothing to empty this one.
    - text: rome_1 oslo_2
      why: The set is indeed shared. But `SEPARATOR` holds the string that was read at the start, and does not follow the variable.

- id: ignored-arguments
  kind: single
  section: leave-nothing-outside-run
  prompt: A user runs `app --quiet`. A check, in a process that was started with no arguments, calls `run` with `['--quiet']` as `env.args`. Which of them is sent `done`?
  code: |
    import { parseArgs } from 'node:util';

    function run(env: Env): number {
      const { values } = parseArgs({ options: { quiet: { type: 'boolean' } } });
      if (!values.quiet) env.stdout.write('done\n');
      return 0;
    }
  options:
    - text: Only the user
      why: It is the other way round. The user's flag is in `process.argv`, which is where this call looks.
    - text: Only the check
      correct: true
      why: Without `args`, `parseArgs` falls back on `process.argv`. In a terminal that holds the same words as `env.args`, which hides the mistake.
    - text: Both of them
      why: That needs `parseArgs` to parse nothing when it is given no `args`. It reads the arguments of the process instead.
    - text: Neither of them
      why: "`parseArgs` knows nothing of `env`. It sees the check's flag only if you pass `args: env.args`."

- id: deep-failure
  kind: single
  section: only-main-ends-the-program
  prompt: Three calls below `run`, `readAlbum` finds that the album does not exist. The tool should say so and exit with 1. What should `readAlbum` do?
  options:
    - text: Write to `env.stderr`, then call `process.exit(1)`.
      why: The message can be captured, but the exit takes the test runner with it, and skips the cleanup of all three callers.
    - text: Set `process.exitCode` to 1, and return an empty album.
      why: Its callers carry on as though the album were empty, and `run` returns 0. Then `main` assigns that 0 over the 1.
    - text: Write to `env.stderr`, and return a failed `Result` too.
      why: That reports the failure and also propagates it. When it reaches `run`, the user is told a second time.
    - text: Return a failed `Result`, and write nothing to either stream.
      formerly: ['9wc6g7']
      correct: true
      why: Its callers pass the failure up, and `run` writes one message and picks the code. A caller that can do without the album is free to carry on.

- id: what-a-dry-run-does
  kind: multiple
  section: a-dry-run-that-tells-the-truth
  prompt: A tool uploads the photos that a server does not have yet. It plans first and then acts, as this course advises. Which of these are true of its `--dry-run`?
  options:
    - text: The planning is given the flag, and leaves the uploads out.
      why: The plan is the same for both kinds of run. A planner that knows about the flag can decide differently, and then you have rehearsed another program.
    - text: It contacts the real server, to ask which photos are already there.
      formerly: ['7pbxyn']
      correct: true
      why: Reading changes nothing, and without the answer the plan would be a guess.
    - text: It ends stdout with a line to say that nothing was uploaded.
      why: That reminder goes to stderr. Stdout has the same lines as in a real run, so that you can compare the two.
    - text: It exits with 1 if a photo is over the size limit.
      formerly: ['1cyl7fl']
      correct: true
      why: The real run would refuse, and finding that out is the reason for rehearsing.
    - text: It creates the album, so that the plan can refer to it.
      formerly: ['1eel6ul']
      why: That is a change, however small. Make it the first step of the plan, to be printed and skipped like the rest.
