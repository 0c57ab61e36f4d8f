import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Example } from '../../course/example.ts';
import { ENVIRONMENT } from '../../grader/layout.ts';
import { LIMITS } from '../../grader/limits.ts';
import { type Disk, toDisk } from '../../shell/disk.ts';
import type { Call, Exit } from '../../shell/program.ts';
import { Shell } from '../../shell/shell.ts';
import { transcribe } from '../../shell/transcript.ts';
import { awaitProcess } from '../own-pace.ts';
import { runServerOnNode } from './node-server.ts';
import { stage } from './stage.ts';

const KILLED = 137;

/** Runs an example on real Node, and gives its output in the form that a lesson prints. */
export async function runExampleOnNode({
  code,
  commands = [],
  requests = [],
  disk = {},
}: Partial<Example> & { code: string }): Promise<string> {
  if (requests.length > 0) return runServerOnNode(code, requests, toDisk(disk));
  const shell = new Shell((call) => runOnce(code, call), toDisk(disk), ENVIRONMENT);
  let printed = '';
  await transcribe(shell, commands.length > 0 ? commands : ['app'], (_, text) => (printed += text));
  return commands.length > 0 ? printed : printed.replace('$ app\n', '');
}

async function runOnce(code: string, { args, env, stdin, disk, ...sinks }: Call): Promise<Exit> {
  using staged = stage(code, disk);
  const at = (name: string): string => join(staged.folder, name);

  // Streams that end up together share a file, which keeps their lines in order.
  const together = sinks.stdout === sinks.stderr || (sinks.stdout.isScreen && sinks.stderr.isScreen);
  const fds = ['stdout', together ? 'stdout' : 'stderr'].map((name) => openSync(at(name), 'a'));
  const child = spawn(process.execPath, [staged.script, ...args], {
    cwd: staged.cwd,
    env,
    stdio: ['pipe', ...fds],
  });
  fds.forEach((fd) => closeSync(fd));
  // A program need not read its input.
  child.stdin?.on('error', () => undefined).end(stdin === 'terminal' ? '' : stdin);
  await awaitProcess(child, once(child, 'exit'), LIMITS.submissionMs);

  for (const stream of together ? (['stdout'] as const) : (['stdout', 'stderr'] as const)) {
    sinks[stream].write(staged.tidy(readFileSync(at(stream), 'utf8')));
  }
  return { code: child.exitCode ?? KILLED, disk: readFiles(staged.cwd) };
}

function readFiles(folder: string): Disk {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path).replaceAll('\\', '/'), readFileSync(path)]),
  );
}
