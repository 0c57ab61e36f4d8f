// How Vitest runs tests: fixtures, retries, concurrency and hooks. A test whose name starts with "FAILS" must fail.
import { AsyncLocalStorage } from 'node:async_hooks';
import {
  afterAll,
  afterEach,
  aroundAll,
  aroundEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  inject,
  onTestFailed,
  onTestFinished,
  recordArtifact,
  test,
  TestRunner,
  vi,
} from 'vitest';

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const never = () => new Promise(() => {});
/** A name that the bundler has to tell apart from the fixture of the same name. */
const port = 1;

const events: string[] = [];
const withServer = test.extend<{ port: number; server: string; unused: never; always: void; shared: object }>(
  {
    port: 3000,
    server: async ({ port }, use) => {
      events.push('open');
      await use(`localhost:${port}`);
      events.push('close');
    },
    unused: () => expect.unreachable(),
    always: [async ({ task }, use) => use(void events.push(task && 'auto')), { auto: true }],
    // eslint-disable-next-line no-empty-pattern -- Vitest reads this pattern to find what a fixture needs
    shared: [async ({}, use) => use({}), { scope: 'file' }],
  },
);
const built = test
  .extend('base', 2)
  .extend('doubled', ({ base }, { onCleanup }) => {
    onCleanup(() => void events.push('cleaned'));
    return base * 2;
  })
  .extend('lasting', { scope: 'worker' }, () => 'long');

describe('fixtures', () => {
  let first: object;
  withServer('are made for a test that names them', ({ server, shared }) => {
    first = shared;
    expect([server, events, port]).toEqual(['localhost:3000', ['open', 'auto'], 1]);
  });
  test('are torn down after it', () => expect(events.splice(0)).toEqual(['open', 'auto', 'close']));
  withServer('can last for the file', async function ({ shared: again /* renamed */, port = 0 }) {
    expect([again === first, port]).toEqual([true, 3000]);
  });
  withServer.for([1, 2])('reach row %i of a table', (_, { port }) => expect(port).toBe(3000));
  withServer('FAILS unless the context is destructured', (context) => expect(context.port).toBe(3000));
  withServer('FAILS when one throws', ({ unused }) => expect(unused).toBeUndefined());
  describe('overridden', () => {
    withServer.override({ port: 80 });
    withServer.beforeEach(({ server }) => void events.push(server));
    withServer('in a group', ({ server }) =>
      expect([server, events.at(-1)]).toEqual([server, 'localhost:80']),
    );
  });
  built('can be built one by one', ({ doubled, lasting }) => expect([doubled, lasting]).toEqual([4, 'long']));
  test('and cleaned up', () => expect(events.at(-1)).toBe('cleaned'));
});

describe('retries and repeats', () => {
  const runs = { flaky: 0, broken: 0, repeated: 0, once: 0, picky: 0, asked: 0, slow: 0 };
  test('passes at the third try', { retry: 2 }, () => expect(++runs.flaky).toBe(3));
  test('FAILS at every try', { retry: 1 }, () => expect(++runs.broken).toBe(0));
  test('is repeated', { repeats: 2 }, () => expect(++runs.repeated).toBeLessThan(4));
  test('FAILS in one repeat', { repeats: 2 }, () => expect(++runs.once).not.toBe(2));
  test('FAILS on an error that is not to be retried', { retry: { count: 2, condition: /busy/ } }, () => {
    throw new Error(`gone ${++runs.picky}`);
  });
  test('is retried whatever a function says', { retry: { count: 1, delay: 5, condition: () => false } }, () =>
    expect(++runs.asked).toBe(2),
  );
  test('have all been counted', () =>
    expect(runs).toMatchObject({ flaky: 3, broken: 2, repeated: 3, once: 3, picky: 1 }));
});

describe('a timeout that is not the last word', () => {
  let reason: Error;
  test.fails('is what a failing test may do', { timeout: 10 }, ({ signal }) => {
    signal.addEventListener('abort', () => (reason = signal.reason));
    return never();
  });
  test('aborts the signal', ({ signal }) =>
    expect([reason.message.split('\n')[0], signal.aborted]).toEqual(['Test timed out in 10ms.', false]));
});

describe.concurrent('concurrent tests', () => {
  const [one, two] = [Promise.withResolvers<string>(), Promise.withResolvers<string>()];
  test('wait for a later one', async ({ expect }) => {
    expect.assertions(1);
    one.resolve('one');
    expect(await two.promise).toBe('two');
  });
  test('FAILS alone', async ({ expect }) => void expect.soft(await one.promise).toBe('other'));
  test('wait for an earlier one', async ({ expect }) => {
    two.resolve('two');
    expect(await one.promise).toBe('one');
  });
});

describe('around hooks', () => {
  const calls: string[] = [];
  const around = (name: string) => async (run: () => Promise<void>) => {
    calls.push(`<${name}`);
    await run();
    calls.push(`${name}>`);
  };
  describe('wrap', () => {
    aroundAll(async (run) => around('all')(run));
    aroundEach(async (run) => around('each')(run));
    beforeAll(() => void calls.push('beforeAll'));
    beforeEach(() => void calls.push('beforeEach'));
    afterAll(() => void calls.push('afterAll'));
    test('a test', () => expect(calls.push('test')).toBe(5));
  });
  test('and its other hooks', () =>
    expect(calls.join(' ')).toBe('<all beforeAll <each beforeEach test each> afterAll all>'));
  describe('carry an async context', () => {
    const storage = new AsyncLocalStorage<string>();
    aroundEach((run, { task }) => storage.run(task.name, run));
    beforeEach(() => sleep(1));
    test.concurrent.each(['one', 'two'])('%s', async (name) => {
      await sleep(1);
      expect(storage.getStore()).toBe(name);
    });
  });
  describe('that forget the test', () => {
    aroundEach(async () => {});
    test('FAILS it', () => expect(1).toBe(1));
  });
});

describe('a failing test', () => {
  const seen: unknown[] = [];
  test('FAILS', () => {
    onTestFailed(({ task }) => void seen.push({ ...task.result?.errors?.[0] }));
    expect({ n: 1 }).toEqual({ n: 2 });
  });
  test('has told onTestFailed', () => {
    onTestFailed(() => expect.unreachable());
    expect(seen).toMatchObject([
      {
        name: 'AssertionError',
        message: 'expected { n: 1 } to deeply equal { n: 2 }',
        actual: '{\n  "n": 1,\n}',
      },
    ]);
  });
  test('FAILS on a test within it', () => test('inner', () => {}));
  test('FAILS on an empty AggregateError', () => Promise.any([]));
  test('FAILS when onTestFinished throws', () => onTestFinished(() => expect.unreachable()));
  test.fails('FAILS by passing', () => expect(1).toBe(1));
});

describe('a hook that throws', () => {
  const calls: string[] = [];
  describe('after a test', () => {
    afterEach(() => void calls.push('earlier afterEach'));
    afterEach(() => expect.unreachable());
    test('FAILS it', () => onTestFinished(() => void calls.push('finished')));
  });
  describe('before a test', () => {
    beforeEach(() => expect.unreachable());
    afterEach(() => void calls.push('afterEach'));
    test('FAILS it', () => void calls.push('test'));
  });
  test('stops the rest of its kind', () => expect(calls).toEqual(['finished', 'afterEach']));
});

describe('the context', { timeout: 45_000, meta: { area: 'context' } as object }, () => {
  test('describes the test', async ({ task, annotate }) => {
    expect([task.fullTestName, task.timeout, { ...task.meta }]).toEqual([
      'the context > describes the test',
      45_000,
      { area: 'context' },
    ]);
    expect([TestRunner.getCurrentTest(), expect.getState().currentTestName]).toEqual([
      task,
      task.fullTestName,
    ]);
    expect(await annotate('a note')).toMatchObject({ message: 'a note', type: 'notice' });
    expect(await recordArtifact(task, { type: 'mine:note' } as never)).toMatchObject({ type: 'mine:note' });
    expect(inject('nothing' as never)).toBeUndefined();
  });
  test('skips only if asked', ({ skip }) => {
    skip(false, 'no');
    expect(1).toBe(1);
  });
  test('skips after a wait', async ({ skip }) => skip(await sleep(1).then(() => true), 'why'));
  test('FAILS when used as a done callback', (done: any) => done());
  test('FAILS to run a benchmark', ({ bench }) => void bench('nothing', () => undefined));
});

describe('in any order', { shuffle: true }, () => {
  test.each([1, 2, 3])('test %i', (n) => expect(n).toBeGreaterThan(0));
});

describe('the configuration', () => {
  vi.setConfig({ testTimeout: 54_321 });
  test('can be set', ({ task }) => expect(task.timeout).toBe(54_321));
  vi.resetConfig();
  test('and reset', ({ task }) => expect(task.timeout).not.toBe(54_321));
});

test('the environment says that these are tests', () => {
  const { NODE_ENV, VITEST, TEST, MODE } = process.env;
  expect([NODE_ENV, process.env.NODE_ENV, VITEST, TEST, MODE]).toEqual([
    'test',
    'test',
    'true',
    'true',
    'test',
  ]);
  const { env } = import.meta as any;
  vi.stubEnv('PROD', true).stubEnv('COLOUR', 'red');
  expect([env.MODE, env.DEV, env.PROD, env.COLOUR, process.env.PROD]).toEqual([
    'test',
    true,
    true,
    'red',
    '1',
  ]);
  vi.unstubAllEnvs();
  expect([env.PROD, env.COLOUR]).toEqual([false, undefined]);
});
