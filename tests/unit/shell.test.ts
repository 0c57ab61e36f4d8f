import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { toDisk, toText } from '../../src/shell/disk.ts';
import type { Program } from '../../src/shell/program.ts';
import { Shell } from '../../src/shell/shell.ts';
import { writeTree } from '../fixtures/course.ts';

const FILES = { 'in.txt': 'one two\nthree\n', 'dir/a': '' };

/** Prints its arguments, $PORT and its input, warns, and exits with $CODE. */
const app: Program = ({ args, env, stdin, stdout, stderr }) => {
  stdout.write(
    `${args.map((arg) => `[${arg}]`).join('')} ${env.PORT ?? 'unset'} ${stdin === 'terminal' ? '' : toText(stdin)}\n`,
  );
  stderr.write('warning\n');
  return { code: Number(env.CODE ?? 0) };
};
const APP_IN_SH = `for a; do printf '[%s]' "$a"; done; printf ' %s ' "\${PORT-unset}"; cat; echo; echo warning >&2; exit \${CODE-0}`;

async function run(line: string, wasInterrupted?: () => boolean) {
  const result = { stdout: '', stderr: '', status: 0 };
  const shell = new Shell(app, toDisk(FILES), { SPACED: ' a  b ' });
  result.status = await shell.run(line, {
    stdin: new Uint8Array(),
    write: (stream, text) => (result[stream] += text),
    wasInterrupted,
  });
  return result;
}

describe.skipIf(process.platform === 'win32')('agrees with sh, which Windows lacks,', { timeout: 0 }, () => {
  function inSh(line: string, cwd: string) {
    const env = { PATH: process.env.PATH, SPACED: ' a  b ', APP_IN_SH };
    const script = `app() { sh -c "$APP_IN_SH" app "$@"; }\n${line}`;
    const { stdout, stderr, status } = spawnSync('sh', ['-c', script], {
      cwd,
      env,
      input: '',
      encoding: 'utf8',
    });
    return { stdout, stderr, status };
  }

  test.each([
    'PORT=9 app -n 3 "two words" < in.txt',
    `app '' "" a\\ b 'it'\\''s' "\\"\\n" x=1 a#b # comment`,
    'app $SPACED "$SPACED" x${SPACED}y $NONE "$NONE" \'$SPACED\' $',
    'PORT=9 app $PORT; app',
    'PORT=9; app $PORT; export PORT; app; unset PORT; app',
    'export PORT="a b"; PORT= app; app',
    'CODE=2 app; echo $?; echo $?',
    'CODE=1 app && echo yes || echo no; app || echo no && echo yes',
    'cat in.txt | CODE=3 app | cat',
    'app 2>&1 | cat; app 2> /dev/null; app >&2',
    'app > out 2>&1; app 2>&1 >> out; cat out',
    'app 2 >out; app a2>out; cat ./dir/../out; cat in.txt > in.txt; cat in.txt',
    `printf '%s=%d\\n' a 1 b 2; printf 'x\\ty%%'; echo; ls; rm in.txt; ls dir`,
  ])('on %s', async (line) => expect(await run(line)).toEqual(inSh(line, writeTree(FILES))));
});

test.each([
  ['app "open', 2, 'A " is not closed.'],
  ['app |', 2, 'A command is missing after |.'],
  ['&& app', 2, 'A command is missing before &&.'],
  ['app >', 2, 'A file name is missing after >.'],
  ['app &', 2, 'Running in the background with & is not offered here.'],
  ['app $(ls)', 2, 'Substitution other than $NAME is not offered here.'],
  ['app < absent', 2, 'absent: No such file or directory'],
  ['app < constructor', 2, 'constructor: No such file or directory'],
  ['app > dir', 2, 'dir: Is a directory'],
  ['app > ../x', 1, 'Only files in the working directory'],
  ['ls -l', 1, 'the option -l is not offered here'],
  ['node app', 127, 'node: command not found. The commands here are app,'],
  ['cd dir 2> /dev/null', 127, 'cd is not offered here'],
  ['cat /etc/passwd 2> /dev/null', 1, '/etc/passwd is not offered here'],
  ['app /*', 1, '/* is not offered here'],
  ['app; if true; then app; fi', 2, 'The keyword if is not offered here.'],
  ['app; { app; }', 2, 'The keyword { is not offered here.'],
  ['app $$', 2, '$$ is not offered here.'],
  ['app ${A:-x}', 2, 'Substitution other than $NAME is not offered here.'],
  ['app 3> f', 2, 'The redirection 3> is not offered here.'],
  ['app 2>&-', 2, 'The redirection 2>&- is not offered here.'],
  ['app <> f', 2, 'The redirection <> is not offered here.'],
  ['printf a%e 1', 1, '%e is not offered here.'],
  ['toString', 127, 'command not found'],
])('%s is refused, and nothing runs', async (line, status, says) => {
  expect(await run(line)).toEqual({ status, stdout: '', stderr: expect.stringContaining(says) });
});

test('wc counts what it is asked to', async () => {
  expect((await run('wc in.txt; wc -l < in.txt')).stdout).toBe(' 2  3 14 in.txt\n2\n');
});

test('Ctrl+C ends the whole line, and exit code 130 by itself does not', async () => {
  const line = 'CODE=130 app 2> /dev/null > /dev/null; echo next';
  expect(await run(line, () => true)).toEqual({ status: 130, stdout: '', stderr: '' });
  expect(await run(line)).toEqual({ status: 0, stdout: 'next\n', stderr: '' });
});

test('output for a file joins the files that the program left', async () => {
  const writer: Program = ({ stdout, disk }) => {
    stdout.write('printed');
    return { code: 0, disk: { ...disk, ...toDisk({ log: 'written, ', made: '' }) } };
  };
  const shell = new Shell(writer, {}, {});
  await shell.run('app >> log; echo x > __proto__', { stdin: 'terminal', write: expect.unreachable });
  expect(Object.entries(shell.disk).map(([name, bytes]) => [name, toText(bytes)])).toEqual([
    ['log', 'written, printed'],
    ['made', ''],
    ['__proto__', 'x\n'],
  ]);
});
