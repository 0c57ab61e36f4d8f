import { runNamed } from './commands.ts';
import type { Disk } from './disk.ts';
import { NotOffered, ShellError } from './errors.ts';
import { expand, join, type Scope } from './expand.ts';
import { Files } from './files.ts';
import { asAssignment, type Command, parse } from './parse.ts';
import type { Call, Program } from './program.ts';
import { redirect } from './redirect.ts';
import { createPipe, fromBytes, type Output, type Streams, toScreen } from './streams.ts';
import { SPECIAL } from './utilities/index.ts';
import { Variables } from './variables.ts';

export interface Screen {
  write: (stream: 'stdout' | 'stderr', text: string) => void;
  /** What a command reads if its input is not redirected. */
  stdin: Call['stdin'];
  /** Whether Ctrl+C ended the last program. That ends the line too, which no exit code does by itself. */
  wasInterrupted?: () => boolean;
}

const MISUSE = 2;

/**
 * A small sh, in which `app` is the learner's program. Where shells differ, it does as dash does.
 * A pipe runs each command to its end before the next.
 */
export class Shell {
  readonly #app: Program;
  readonly #scope: Scope;

  constructor(app: Program, disk: Disk, env: Record<string, string>) {
    this.#app = app;
    this.#scope = { variables: Variables.from(env), files: new Files(disk), status: 0 };
  }

  get disk(): Disk {
    return this.#scope.files.toDisk();
  }

  set disk(disk: Disk) {
    this.#scope.files.load(disk);
  }

  get variableNames(): string[] {
    return this.#scope.variables.names;
  }

  /** Resolves to the exit code of the last command. */
  async run(line: string, { stdin, write, wasInterrupted }: Screen): Promise<number> {
    const scope = this.#scope;
    const screen: Streams = {
      stdin: stdin === 'terminal' ? { read: () => stdin } : fromBytes(stdin),
      stdout: toScreen((text) => write('stdout', text)),
      stderr: toScreen((text) => write('stderr', text)),
    };
    // Errors go wherever the failing command's own would have.
    let streams = screen;

    try {
      for (const { after, negated, commands } of parse(line)) {
        if (after === (scope.status === 0 ? '||' : '&&')) continue;
        let input = screen.stdin;
        let code = 0;
        for (const command of commands) {
          const pipe = createPipe();
          streams = {
            ...screen,
            stdin: input,
            stdout: command === commands.at(-1) ? screen.stdout : pipe.output,
          };
          code = await (commands.length > 1
            ? this.#runInSubshell(command, streams, screen.stderr)
            : this.#runCommand(command, streams, screen.stderr, scope));
          if (wasInterrupted?.()) return (scope.status = code);
          input = pipe.input;
        }
        scope.status = negated ? Number(code === 0) : code;
      }
    } catch (error) {
      scope.status = report(error, streams.stderr);
    }
    return scope.status;
  }

  /** Neither its variables nor its errors reach the rest of the line. */
  #runInSubshell(command: Command, streams: Streams, screen: Output): Promise<number> {
    const scope = { ...this.#scope, variables: this.#scope.variables.copy() };
    return this.#runCommand(command, streams, screen, scope).catch((error: unknown) =>
      report(error, streams.stderr),
    );
  }

  /** In sh's order: the words, then the redirections, then each assignment. */
  async #runCommand(command: Command, streams: Streams, screen: Output, scope: Scope): Promise<number> {
    try {
      const [name, ...args] = argumentsOf(command, scope);
      const isSpecial = SPECIAL.has(name ?? '');

      const trouble = redirect(command.redirections, streams, scope);
      if (trouble && isSpecial) throw new ShellError(trouble);
      if (trouble) return report(new ShellError(trouble), streams.stderr);

      const lasts = name === undefined || isSpecial;
      const variables = lasts ? scope.variables : scope.variables.copy();
      for (const { name, value } of command.assignments) {
        variables.set(name, join(value, 'value', { ...scope, variables }));
        if (!lasts) variables.export(name);
      }
      return name === undefined
        ? 0
        : await runNamed(name, { ...streams, args, variables, files: scope.files }, this.#app);
    } catch (error) {
      if (!(error instanceof NotOffered)) throw error;
      screen.write(`sh: ${error.message}\n`);
      return error.code;
    }
  }
}

function argumentsOf({ words }: Command, scope: Scope): string[] {
  const args: string[] = [];
  for (const word of words) {
    // What `export` is given is expanded as an assignment is: whole.
    const assignment = args[0] === 'export' && asAssignment(word);
    if (assignment) args.push(`${assignment.name}=${join(assignment.value, 'value', scope)}`);
    else args.push(...expand(word, scope));
  }
  return args;
}

function report(error: unknown, stderr: Output): number {
  if (!(error instanceof ShellError)) throw error;
  stderr.write(`sh: ${error.message}\n`);
  return MISUSE;
}
