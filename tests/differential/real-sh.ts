import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempDisposableSync,
  readdirSync,
  readFileSync,
  realpathSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { writeFolder } from '../../src/course/files.ts';
import { type Disk, toDisk, toText } from '../../src/shell/disk.ts';
import type { Program } from '../../src/shell/program.ts';
import { Shell } from '../../src/shell/shell.ts';

const FILES = {
  'in.txt': 'one two\nthree\n',
  'b.txt': 'no end',
  'dir/a': '',
  'dir/B c': 'x\n',
  '.hidden': 'h\n',
};
const ENV = { HOME: '/nowhere', SPACED: ' a  b ' };

/** Prints its arguments, $A, $B and its input, warns, and exits with $CODE. */
const app: Program = ({ args, env, stdin, stdout, stderr }) => {
  stdout.write(`${args.map((arg) => `[${arg}]`).join('')} ${env.A ?? 'unset'} ${env.B ?? 'unset'} `);
  stderr.write('warning\n');
  stdout.write(`${stdin === 'terminal' ? '' : toText(stdin)}\n`);
  return { code: Number(env.CODE ?? 0) };
};
const APP_IN_SH = `#!/bin/sh
input=$(cat; echo .)
for a; do printf '[%s]' "$a"; done; printf ' %s %s ' "\${A-unset}" "\${B-unset}"
echo warning >&2; printf '%s\\n' "\${input%.}"; exit \${CODE-0}`;

const says = (command: string, ...args: string[]) =>
  spawnSync(command, args, { encoding: 'utf8' }).stdout ?? '';

/** Other shells and utilities differ from these, and from each other, in what POSIX leaves open. */
export const hasReference =
  says('dash', '-c', 'echo "\\e"') === '\x1b\n' && says('cat', '--version').includes('GNU coreutils');

function observed(stdout: string, stderr: string, status: number | null, disk: Disk) {
  const files = Object.entries(disk).map(
    ([name, bytes]) => `${name}: ${Buffer.from(bytes).toString('latin1')}`,
  );
  // The shell words its own messages, and the commands of a real pipe complain in any order.
  return { stdout, complains: stderr !== '', status, files: files.sort() };
}

export async function inOurShell(line: string) {
  const printed = { stdout: '', stderr: '' };
  const shell = new Shell(app, toDisk(FILES), { ...ENV, PATH: '/usr/bin' });
  const status = await shell.run(line, {
    stdin: new Uint8Array(),
    write: (stream, text) => (printed[stream] += text),
  });
  return { ...printed, seen: observed(printed.stdout, printed.stderr, status, shell.disk) };
}

/** Each line gets a folder of its own. One dash starts them all, since it forks far more cheaply than Node. */
export function inDash(lines: string[]) {
  using scratch = mkdtempDisposableSync(join(tmpdir(), 'groundwork-sh-'));
  const root = realpathSync(scratch.path);
  mkdirSync(join(root, 'bin'));
  writeFileSync(join(root, 'bin/app'), APP_IN_SH, { mode: 0o755 });
  lines.forEach((_, i) => writeFolder(join(root, `${i}/app`), FILES));
  const script = `i=0; for line; do
    (cd $i/app; unset OLDPWD; : | dash -c "$line" sh >> ../stdout 2>> ../stderr; echo $? > ../status); i=$((i + 1))
  done`;
  const env = { ...ENV, PATH: `${root}/bin:${process.env.PATH}` };
  spawnSync('dash', ['-c', script, 'sh', ...lines], { cwd: root, env, stdio: 'ignore' });

  return lines.map((_, i) => {
    const read = (name: string) =>
      new TextDecoder().decode(readFileSync(join(root, `${i}/${name}`)), { stream: true });
    const cwd = join(root, `${i}/app`);
    const paths = readdirSync(cwd, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name));
    const disk = Object.fromEntries(paths.map((path) => [relative(cwd, path), readFileSync(path)]));
    return observed(read('stdout'), read('stderr'), Number(read('status')), disk);
  });
}
