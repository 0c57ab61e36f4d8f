import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, describe, expect, test } from 'vitest';
import { listen } from '../../src/cli/listen.ts';
import { summarise } from '../../src/cli/summary.ts';
import { program, useGrader } from '../grader/headless.ts';

const observer = createServer((_, response) => response.end());
const port = await listen(observer, 0);
afterAll(() => void observer.close().closeAllConnections());

/** Has the page tell the observer whenever the code prints "working". */
const TELL = `const { set } = Object.getOwnPropertyDescriptor(MessagePort.prototype, 'onmessage');
  Object.defineProperty(MessagePort.prototype, 'onmessage', { set(listener) {
    set.call(this, listener && ((event) => {
      if (event.data?.text === 'working\\n') fetch('http://127.0.0.1:${port}/', { mode: 'no-cors' }).catch(() => {});
      listener(event);
    }));
  } })`;
const SUBMISSION_MS = 3_000;
const grader = useGrader(TELL, { submissionMs: SUBMISSION_MS });

const suite = (body: string, timeout = '') => `import { expect, test } from 'vitest';
  import { answer } from './solution/main.ts';
  test('it', async () => { ${body} }, ${timeout});`;
const RIGHT = `export function answer() {
  console.log('working');
  let sum = 0;
  for (let i = 0; i < 5e7; i++) sum = (sum * 3 + i) % 1001;
  return sum >= 0 ? 42 : 0;
}`;

const CAN_LIST_THREADS = process.platform === 'linux' && spawnSync('ps').status === 0;

/** The processes of the browser that this worker started last, oldest renderer first. */
function ownBrowser(): number[] {
  const table = execFileSync('ps', ['-A', '-ww', '--sort=-start_time', '-o', 'pid=,ppid=,args='], {
    encoding: 'utf8',
  });
  const rows = [...table.matchAll(/^ *(\d+) +(\d+) (.*)/gm)].map(([, pid, parent, command = '']) => ({
    pid: Number(pid),
    parent: Number(parent),
    command,
    renderer: Number(/--renderer-client-id=(\d+)/.exec(command)?.[1] ?? 0),
  }));
  const family = (row: (typeof rows)[number]): typeof rows => [
    row,
    ...rows.filter(({ parent }) => parent === row.pid).flatMap(family),
  ];
  return rows
    .filter(({ parent, command }) => parent === process.pid && command.includes('--site-per-process'))
    .slice(0, 1)
    .flatMap(family)
    .sort((a, b) => a.renderer - b.renderer)
    .map(({ pid }) => pid);
}

/** The newest of them that has a worker. */
function sandboxAmong(pids: number[]): number[] {
  const threads = execFileSync('ps', ['-L', '-o', 'pid=,comm=', '-p', pids.join()], { encoding: 'utf8' });
  return pids.filter((pid) => new RegExp(`^ *${pid} DedicatedWorker`, 'm').test(threads)).slice(-1);
}

function signal(pids: number[], name: NodeJS.Signals) {
  expect(pids).not.toEqual([]);
  for (const pid of pids) {
    try {
      process.kill(pid, name);
    } catch (error) {
      // A browser's processes come and go.
      expect(error).toMatchObject({ code: 'ESRCH' });
    }
  }
}

async function suspend(pids: number[]) {
  signal(pids, 'SIGSTOP');
  await sleep(2 * SUBMISSION_MS);
  signal(pids, 'SIGCONT');
}

describe.runIf(CAN_LIST_THREADS)('a right answer passes although, while it runs,', () => {
  test.each<[string, (pids: number[]) => unknown]>([
    ['the browser is suspended', suspend],
    ["the sandbox's process is suspended", (pids) => suspend(sandboxAmong(pids))],
    ["the sandbox's process is killed", (pids) => signal(sandboxAmong(pids), 'SIGKILL')],
    ['the browser is killed', (pids) => signal(pids, 'SIGKILL')],
  ])('%s', async (_, disturb) => {
    const disturbed = once(observer, 'request').then(() => disturb(ownBrowser()));
    const report = await grader.submit(program(RIGHT), suite('expect(answer()).toBe(42);'));
    await disturbed;
    expect(summarise(report)).toMatchObject({ verdict: 'passed' });
  });
});

test('a submission is stopped at its limit whatever the suite allows', async () => {
  const never = program('export const answer = () => new Promise(() => {});');
  const { tests } = summarise(await grader.submit(never, suite('await answer();', '0')));
  expect(tests[0]).toMatchObject({ status: 'timeout', message: expect.stringContaining('after 3 s') });
});

test('tests that take too long over the planted bugs time out, and no bug counts as caught', async () => {
  const tests = `import { expect, test } from 'vitest'; import { n } from '../given/n.ts';
    test('n', () => { while (n > 1); expect(n).toBe(1); }, 0);`;
  const bugs = ['2', '3'].map((n) => ({ file: 'n.ts', replace: '1', with: n, nudge: '' }));
  const workspace = { files: { 'n.test.ts': tests }, given: { 'n.ts': 'export const n: number = 1;' } };
  const report = await grader.submit(workspace, bugs);
  expect([report.verdict, report.bugs]).toEqual(['timeout', undefined]);
  expect(summarise(report).diagnostics[0]?.message).toContain('on every bug took more than 3 s');
});
