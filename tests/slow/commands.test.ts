import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { COURSE, writeTree } from '../fixtures/course.ts';

function command(name: string, args: string[], env = {}) {
  return spawnSync(process.execPath, [`src/cli/${name}.ts`, ...args], {
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
}

const RIGHT = COURSE['exercises/maths/one/solution/double.ts'] ?? '';

/** The least that `grade` needs, outside the project, with paths relative to where the command is typed. */
function grade(args: string[], env = {}) {
  const INIT_CWD = writeTree({
    'exercise/exercise.yaml': 'title: Double it',
    'exercise/starter/double.ts': '',
    'exercise/hidden.test.ts': COURSE['exercises/maths/one/hidden.test.ts'],
    'right/double.ts': RIGHT,
    'wrong/double.ts': RIGHT.replace('n * 2', 'Math.abs(n) * 2'),
    'utf 16/double.ts': Buffer.from(`\ufeff${RIGHT}\r\n`, 'utf16le'),
    'latin1/double.ts': Buffer.from(`// café\n${RIGHT}`, 'latin1'),
  });
  return command('grade', args, { INIT_CWD, ...env });
}

describe('grade', () => {
  test('prints the lines that tests never ran, and leaves them out of JSON', () => {
    const exercise = 'exercises/testing/find-the-edges';
    const tests = writeTree({
      'parking.test.ts': `import { expect, test } from 'vitest';
        import { parkingFee } from '../given/parking.ts';
        test('an hour', () => expect(parkingFee(60)).toBe(250));`,
    });
    const here = { INIT_CWD: process.cwd() };
    expect(command('grade', [exercise, tests], here).stdout).toContain(
      'Your tests never ran 2 of 5 lines of parking.ts, and only part of 1 more.\n      3  if (minutes < 30) return 0;   (never ran: return 0;)',
    );
    const row = JSON.parse(command('grade', [exercise, tests, '--json'], here).stdout);
    expect(Object.keys(row)).toEqual(['submission', 'verdict', 'tests', 'diagnostics']);
  });

  test('prints a line of JSON for each submission, in order, and exits 1 if any did not pass', () => {
    const { status, stdout } = grade(['exercise', 'wrong', 'latin1', 'utf 16', '--json']);
    const passed = (name: string) => ({ name, status: 'passed', message: '' });
    expect(
      stdout
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual([
      {
        submission: 'wrong',
        verdict: 'failed',
        tests: [
          passed('doubles three'),
          {
            name: 'keeps the sign',
            status: 'failed',
            message: expect.stringContaining('Expected: -2\nReceived: 2'),
          },
        ],
        diagnostics: [],
      },
      {
        submission: 'latin1',
        verdict: 'compile-error',
        tests: [],
        diagnostics: [
          { file: 'double.ts', line: 1, message: 'This file is not UTF-8 text. Save it as UTF-8.' },
        ],
      },
      {
        submission: 'utf 16',
        verdict: 'passed',
        tests: [passed('doubles three'), passed('keeps the sign')],
        diagnostics: [],
      },
    ]);
    expect(status).toBe(1);
  });

  test('exits 0 when all pass', () => {
    expect(grade(['exercise', 'right'])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^right: passed\n/),
    });
  });

  test('prints a row for every submission even if the browser never starts, and exits 1', () => {
    const notABrowser = { CHROMIUM_PATH: process.execPath };
    const { status, stdout } = grade(['exercise', 'right', 'latin1', 'wrong', '--json'], notABrowser);
    const diagnostics = [{ file: '', line: 0, message: expect.stringContaining('no verdict on the code') }];
    expect(
      stdout
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual([
      { submission: 'right', verdict: 'no-verdict', tests: [], diagnostics },
      expect.objectContaining({ submission: 'latin1', verdict: 'compile-error' }),
      { submission: 'wrong', verdict: 'no-verdict', tests: [], diagnostics },
    ]);
    expect(status).toBe(1);
  });

  test.each([
    [['exercise'], 'at least one submission'],
    [['exercise', 'absent'], 'absent is not a folder'],
    [['right', 'right'], 'exercise.yaml: This file is missing'],
    [['exercise', 'right', '--jsno'], '--jsno'],
  ])('exits 2 for %j', (args, says) => {
    expect(grade(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(says) });
  });
});

test('check exits 0 on a sound exercise, and 2 on an unknown id', () => {
  expect(command('check', ['errors/to-error'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1 exercises'),
  });
  expect(command('check', ['nothing']).status).toBe(2);
});

test.each(['http', '-1', '70000'])('start refuses PORT=%s', (PORT) => {
  expect(command('start', [], { PORT })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`"${PORT}"`),
  });
});
