import * as vitest from 'vitest';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { disagreement, type NodeResult, runOnNode } from '../../src/cli/check/oracle.ts';
import { printed, ran, useGrader } from './headless.ts';

const grader = useGrader();
const empty = { files: {}, given: {} };

const IMPORTS = `import * as vitest from 'vitest';
  import { afterAll, afterEach, aroundEach, beforeAll, describe, expect, test, vi } from 'vitest';
  const never = () => new Promise(() => {});
  const passes = () => expect(1).toBe(1);\n`;
const run = async (suite: string) => ran((await grader.submit(empty, IMPORTS + suite)).outcome);
const statuses = ({ tests }: { tests: { status: string }[] }) => tests.map(({ status }) => status).join(' ');

describe('a whole file has the same outcome as on Node', () => {
  const LATE = `const late = new Promise((_, no) => setTimeout(() => no(new Error('x')), 100));`;
  const files: [name: string, verdict: string, suite: string][] = [
    ['a test inside a test', 'failed', `test('outer', () => { passes(); test('inner', passes); });`],
    ['an empty describe', 'failed', `describe('later', () => {}); test('a', passes);`],
    [
      'a describe that throws',
      'failed',
      `test('a', passes); describe('b', () => { throw new Error('x'); });`,
    ],
    [
      'a rejection awaited after fake time has moved',
      'failed',
      `test('a', async () => { vi.useFakeTimers(); ${LATE}
        await vi.advanceTimersByTimeAsync(100); await expect(late).rejects.toThrow('x'); });`,
    ],
    [
      'a rejection awaited after all timers have run',
      'failed',
      `test('a', async () => { vi.useFakeTimers(); ${LATE}
        await vi.runAllTimersAsync(); await expect(late).rejects.toThrow('x'); });`,
    ],
    [
      'a rejection awaited after a file operation',
      'failed',
      `import { stat } from 'node:fs/promises';
      test('a', async () => { const reading = stat('.'), lost = Promise.reject(new Error('x'));
        await reading; await expect(lost).rejects.toThrow('x'); });`,
    ],
    [
      'a rejection that a listener takes',
      'passed',
      `test('a', async () => { const seen = new Promise((ok) => process.once('unhandledRejection', ok));
        void Promise.reject('x'); expect(await seen).toBe('x'); });`,
    ],
    [
      'test.only within describe.only',
      'passed',
      `describe.only('a', () => { test('b', () => expect.unreachable()); test.only('c', passes); });
      test('d', () => expect.unreachable());`,
    ],
    [
      'hooks that throw around a group',
      'failed',
      `describe('a', () => { beforeAll(() => expect.unreachable()); test('b', passes); });
      describe('c', () => { afterAll(() => expect.unreachable()); test('d', passes); });`,
    ],
    ['a snapshot that is not yet written', 'passed', `test('a', () => expect(1).toMatchSnapshot());`],
  ];
  let onNode: (NodeResult | undefined)[];
  beforeAll(async () => {
    // Vitest is stricter on a build server, which must not change what the sandbox is compared with.
    vi.stubEnv('CI', 'true');
    onNode = await runOnNode(files.map(([, , suite]) => ({ workspace: empty, suite: IMPORTS + suite })));
    vi.unstubAllEnvs();
  });

  test.each(files.map(([name, verdict, suite], i) => ({ name, verdict, suite, i })))(
    'with $name',
    async ({ verdict, suite, i }) => {
      const report = await grader.submit(empty, IMPORTS + suite);
      expect([report.verdict, disagreement(report, onNode[i])]).toEqual([verdict, undefined]);
    },
  );
});

test("every export of vitest has the real one's members", async () => {
  // Its text runs in the sandbox too, so it names nothing outside itself.
  function membersOf({ ...exports }: any) {
    // A bundler adds this.
    delete exports.default;
    const owners = { ...exports, exports, mock: exports.vi.fn() };
    const members = Object.keys(owners).flatMap((owner) =>
      Object.getOwnPropertyNames(owners[owner]).map((key) => `${owner}.${key}: ${typeof owners[owner][key]}`),
    );
    return [...members, ...Object.getOwnPropertyNames(exports.chai.Assertion.prototype)].sort();
  }
  const outcome = await run(
    `console.log(JSON.stringify((${String(membersOf)})(vitest))); test('a', passes);`,
  );
  const real = membersOf(vitest);
  expect(real).toEqual(
    expect.arrayContaining(['vi.waitUntil: function', 'test.concurrent: function', 'toBe']),
  );
  expect(JSON.parse(printed(outcome))).toEqual(real);
});

test('what needs a module loader or a snapshot file is refused by name', async () => {
  const mocking = ['mock', 'unmock', 'doMock', 'doUnmock', 'importActual', 'importMock', 'resetModules'];
  const uses = {
    ...Object.fromEntries(mocking.map((name) => [`vi.${name}`, `vi.${name}('./given/a.ts')`])),
    "vi.spyOn on a module's export": `vi.spyOn(given, 'read')`,
    toMatchFileSnapshot: `expect('a').toMatchFileSnapshot('a.txt')`,
    'EvaluatedModules from vitest': 'new vitest.EvaluatedModules()',
  };
  const tests = Object.values(uses).map((use) => `test('a', async () => { await ${use}; });`);
  const suite = `${IMPORTS} import * as given from './given/a.ts'; ${tests.join('\n')}`;
  const { outcome } = await grader.submit(
    { files: {}, given: { 'a.ts': 'export function read() {}' } },
    suite,
  );
  expect(ran(outcome).tests.map(({ failure }) => failure?.message)).toEqual(
    Object.keys(uses).map((name) => `Error: ${name} is not offered in the course's sandbox.`),
  );
});

describe('a limit that runs out', () => {
  const [FIRST, LAST] = [`test('first', passes);`, `test('last', passes);`];
  test.each([
    ['in every try of a test', `test('a', { timeout: 20, retry: 1 }, never);`, 'passed timeout not-run'],
    [
      'in afterEach',
      `describe('a', () => { afterEach(never, 20); test('b', passes); });`,
      'passed timeout not-run',
    ],
    [
      'in aroundEach',
      `describe('a', () => { aroundEach(never, 20); test('b', passes); });`,
      'passed timeout not-run',
    ],
    [
      'in beforeAll',
      `describe('a', () => { beforeAll(never, 20); test('b', passes); });`,
      'passed not-run not-run',
    ],
  ])('%s ends the run', async (_, middle, expected) => {
    const outcome = await run(FIRST + middle + LAST);
    expect([outcome.ending, statuses(outcome)]).toEqual(['timeout', expected]);
    expect((outcome.tests[1]?.failure ?? outcome.problems[0])?.message).toContain('Timed out after 0.02 s');
  });

  test('while the code loads ends the run', async () => {
    const { ending, problems } = await run(`await never(); ${FIRST}`);
    expect([ending, problems[0]?.message]).toEqual([
      'timeout',
      expect.stringContaining('Timed out after 2 s'),
    ]);
  });

  test('under fake timers says that they are fake', async () => {
    const { tests } = await run(
      `test('a', () => (vi.useFakeTimers(), new Promise((ok) => setTimeout(ok))), 20);`,
    );
    expect(tests[0]?.failure?.message).toContain('Timers are fake');
  });

  test('in a try that is not the last is forgotten', async () => {
    const outcome = await run(`let tries = 0;
      test('a', { timeout: 20, retry: 1 }, () => (tries++ ? expect(tries).toBe(0) : never())); ${LAST}`);
    expect([outcome.ending, statuses(outcome)]).toEqual(['finished', 'failed passed']);
    expect(outcome.tests[0]?.failure).toMatchObject({ expected: '0', received: '2' });
  });
});

test('a timer that the last test leaves to throw is still heard', async () => {
  const { problems } = await run(`test('a', () => void setTimeout(() => { throw new Error('late'); }));`);
  expect(problems).toMatchObject([{ message: 'Uncaught exception: Error: late' }]);
});

test('failures and output are put under their own tests', async () => {
  const { tests } = await run(`
    test('snapshot', () => expect([1]).toMatchInlineSnapshot('[]'));
    test('soft', () => { expect.soft('').toBe('a'); expect.soft(1).toBe(2); });
    test('many', () => { throw new AggregateError([new Error('one')], 'several'); });
    test('unwritten', () => expect(1).toMatchInlineSnapshot());
    test.concurrent.each(['x', 'y'])('%s', (text) => console.log(text));`);
  expect(tests.map(({ failure, output }) => failure ?? output[0]?.text)).toMatchObject([
    { expected: '[]', received: '[\n  1,\n]' },
    { expected: '"a"', received: '""' },
    { message: 'AggregateError: several' },
    expect.stringContaining('checks nothing'),
    'x\n',
    'y\n',
  ]);
});

test("each way to assert counts in a learner's own tests", async () => {
  const ways = [
    'vitest.assert.ok(1)',
    'expect.assert(1)',
    'vitest.expectTypeOf(1)',
    '(context.expect, passes())',
    '',
  ];
  const tests = ways.map((way) => `test('a', (context) => { ${way}; });`).join('\n');
  const { outcome } = await grader.submit({ files: { 'a.test.ts': IMPORTS + tests }, given: {} }, []);
  expect(statuses(ran(outcome))).toBe('passed passed passed passed failed');
});

test("a suite finds nothing of the warm-up's, and the global object nothing of Vitest's", async () => {
  const suite = `${IMPORTS} const { assertionCalls, currentTestName } = expect.getState();
    test('a', () => {
      const spy = vi.fn(); spy();
      expect([assertionCalls, currentTestName, spy.mock.invocationCallOrder]).toEqual([0, undefined, [1]]);
      expect(Reflect.ownKeys(globalThis).map(String).filter((key) => /vitest|expect|matchers/i.test(key))).toEqual([]);
    });`;
  await grader.prepare(empty, suite);
  const { outcome } = await grader.submit(empty, suite);
  expect(outcome).toMatchObject({ problems: [], tests: [{ status: 'passed', failure: undefined }] });
});
