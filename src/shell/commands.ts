import { attempt, FileError, NotOffered } from './errors.ts';
import type { Program, Sink } from './program.ts';
import type { Output } from './streams.ts';
import { BUILT_IN, PROGRAMS, SPECIAL, type Task } from './utilities/index.ts';

export const COMMANDS = ['app', ...PROGRAMS.keys(), ...BUILT_IN.keys(), ...SPECIAL.keys()];

const CANNOT_RUN = 126;
const NOT_FOUND = 127;
const FOLDERS = ['/usr/bin', '/bin'];

/** What any real machine has. Calling one is refused on the screen, wherever stderr goes. */
const LACKING =
  `. [ alias awk basename bash bg break cd chmod command continue cp curl cut date diff dirname du eval
  exec exit expr fg find getopts grep hash head jobs kill ln local mkdir mktemp mv od printenv pwd read readonly
  return rmdir sed seq set sh shift sleep sort source stat tail tee test times touch tr trap type ulimit umask
  unalias uniq wait which xargs yes`.split(/\s+/);

/** Finds the command that `name` means, and runs it. */
export async function runNamed(name: string, task: Task, app: Program): Promise<number> {
  const builtIn = SPECIAL.get(name) ?? BUILT_IN.get(name);
  if (builtIn) return builtIn(task);

  const [, folder, base = ''] = /^(?:(.*)\/)?(.*)$/s.exec(name) ?? [];
  const searched = folder === undefined ? (task.variables.get('PATH') ?? '').split(':') : [folder];
  const isInstalled = searched.some((one) => FOLDERS.includes(one.replace(/\/+$/, '')));
  const program = PROGRAMS.get(base);
  if (isInstalled && base === 'app') return runApp(app, task);
  if (isInstalled && program) return program(task);

  const others = `The commands here are ${COMMANDS.join(', ')}.`;
  if (name === 'clear' || name === 'help')
    throw new NotOffered(`${name} is not offered here except alone on a line.`);
  if (LACKING.includes(name)) throw new NotOffered(`${name} is not offered here. ${others}`, NOT_FOUND);
  // No file here may be executed.
  const exists = folder !== undefined && !(attempt(() => task.files.find(name)) instanceof FileError);
  const advice = COMMANDS.includes(name) ? `It is in ${FOLDERS[0]}, which is not in PATH.` : others;
  task.stderr.write(`sh: ${name}: ${exists ? 'Permission denied' : `command not found. ${advice}`}\n`);
  return exists ? CANNOT_RUN : NOT_FOUND;
}

/** The program works on a copy of the files, so what it sends to a file is written once it has handed that back. */
async function runApp(app: Program, { args, variables, files, ...streams }: Task): Promise<number> {
  const stdin = attempt(streams.stdin.read);
  if (stdin instanceof FileError) throw new NotOffered('A folder as input is not offered here.');

  const held: [Output, string][] = [];
  const hold = (output: Output): Sink =>
    output.file ? { isScreen: false, write: (text) => void held.push([output, text]) } : output;
  const stdout = hold(streams.stdout);
  const stderr = streams.stderr === streams.stdout ? stdout : hold(streams.stderr);

  const { code, disk } = await app({
    args,
    env: variables.environment,
    stdin,
    stdout,
    stderr,
    disk: files.toDisk(),
  });
  if (disk) files.load(disk);
  for (const [output, text] of held) output.write(text);
  return code;
}
