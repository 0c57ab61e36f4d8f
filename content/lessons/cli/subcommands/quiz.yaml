- id: inherited-command
  kind: predict
  section: dispatch-from-a-table
  prompt: This dispatcher keeps its commands in a plain object. What does it print?
  code: |
    const commands: Record<string, () => number> = { status: () => 0 };

    function run(name: string) {
      const command = commands[name];
      return command === undefined ? 'unknown' : 'found';
    }

    console.log(run('status'), run('stats'), run('valueOf'));
  options:
    - text: found unknown unknown
      why: A `Map` would say that. An object literal also has everything that it inherits from `Object.prototype`.
    - text: found unknown found
      correct: true
      why: '`valueOf` is inherited, and it is a function, so the dispatcher would go on to call it. Use a `Map`, or check with `Object.hasOwn`.'
    - text: found found found
      why: The type claims that every string has a command, but types are erased. `commands['stats']` is `undefined` when the program runs.

- id: where-is-the-flag
  kind: single
  section: let-commander-do-the-parsing
  prompt: What happens on `app status --region us`?
  code: |
    import { Command } from 'commander';

    const program = new Command('app').option('--region <name>', 'where', 'eu');

    program.command('status').action((options: { region: string }) => {
      console.log(options.region);
    });

    await program.parseAsync(process.argv.slice(2), { from: 'user' });
  options:
    - text: It prints `us`, since the flag follows the command.
      why: Where the user puts a flag does not decide who owns it. The value is stored on the command that declared it, which is the program.
    - text: It prints `eu`, since only the default is inherited.
      why: The default belongs to the program as well. The action's `options` holds only the flags of `status`, and there are none.
    - text: It fails, since `status` declares no such flag.
      why: The program's flags are recognised on either side of the command's name, so this is a valid command line.
    - text: It prints `undefined`, since the program has the flag.
      correct: true
      why: '`options` is empty, whatever its annotation promises. `program.opts().region` is `us`.'

- id: help-fails
  kind: single
  section: keep-commander-inside-run
  prompt: A packaging script checks the installation with `app --version && echo installed`. What does it see?
  code: |
    import { Command, CommanderError } from 'commander';

    async function run(args: string[]): Promise<number> {
      const program = new Command('app').exitOverride().version('1.4.0');
      try {
        await program.parseAsync(args, { from: 'user' });
        return 0;
      } catch (error) {
        if (error instanceof CommanderError) return 2;
        throw error;
      }
    }

    process.exitCode = await run(process.argv.slice(2));
  options:
    - text: The version, but not `installed`.
      correct: true
      why: Commander prints the version and then throws in place of exiting. The error's `exitCode` is 0, but this `catch` block never looks, and returns 2.
    - text: The version, and then `installed`.
      why: That needs `run` to return 0. With `exitOverride`, every early stop is a throw, including the successful ones.
    - text: Neither the version nor `installed`.
      why: '`exitOverride` replaces only the exit. The text has been written by the time that the error is thrown.'
    - text: The version, and then a stack trace.
      why: What commander throws here is a `CommanderError`, like the one for a misuse, so it is caught and not rethrown.

- id: which-are-misuse
  kind: multiple
  section: dispatch-from-a-table
  prompt: The tool has the commands `pause` and `status`. Which of these should exit with 2?
  options:
    - text: '`app pause --help`, which does not name a queue to pause'
      formerly: ['1dygu65']
      why: The user asked for help and got it, so the missing queue does not matter. That is a success, on stdout.
    - text: '`app $ACTION`, in a script that forgot to set `ACTION`'
      correct: true
      why: The tool gets no arguments. It may print the list of commands, but on stderr, and the script must learn that nothing was done.
    - text: '`app pause emails`, when the queue server is down'
      why: The command line is right and the work failed, which is code 1. The same line may succeed in a minute.
    - text: '`app resume emails`, which only a later version understands'
      correct: true
      why: To this version it is an unknown command. Exiting with 0 would tell the caller that the queue is running again.
