import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { summarise } from '../../src/cli/summary.ts';
import { loadExercise } from '../../src/course/exercise.ts';
import { ROOT } from '../../src/engine/paths.ts';
import { introduce, isLogged } from '../../src/grader/thrown.ts';
import type { Report, Thrown } from '../../src/grader/verdict.ts';
import { printed, program, ran, useGrader } from './headless.ts';

const grader = useGrader();

const brief = ({ request, status, location, message }: Thrown) =>
  `${request} ${status} ${location ? `${location.file}:${location.line}` : 'nowhere'} ${message}`;
const thrownIn = ({ outcome }: Report) => ran(outcome).tests.map(({ thrown = [] }) => thrown.map(brief));

const ANSWER = `import { readFile } from 'node:fs/promises';
import { HTTPException } from 'hono/http-exception';
import { check } from '../given/check.ts';
export function boom(): never { throw new RangeError('boom'); }
export const nothing = (o: any = null) => o.name;
export async function later() { await new Promise((r) => setTimeout(r, 5)); throw new Error('later'); }
export async function read() { await readFile('/absent'); }
export async function parse(c: any) { await c.req.json(); }
export function word() { throw 'oops'; }
export function viaGiven() { check(); }
export function refuse() { throw new HTTPException(401, { message: 'who?' }); }
export async function call(store: () => unknown) { await store(); }
export function wrap(store: () => unknown) { try { store(); } catch (cause) { throw new Error('wrapped', { cause }); } }
export function recover() { try { JSON.parse('{'); } catch { return 'recovered'; } }
export function own() { try { return nothing(); } catch { return Response.json({}, { status: 503 }); } }
export function many(n: number) { throw new Error('number ' + n); }
export function twice(response: any) { response.writeHead(400).end(); response.writeHead(204); }
export const forgetful = async () => {};
`;

const PRELUDE = `import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { expect, test } from 'vitest';
import * as a from './solution/a.ts';
const quiet = (_: unknown, c: any) => c.text('', 500);
const route = (handler: any) => new Hono().onError(quiet).all('*', handler);
const post = (app: any, path = '/x') => app.request(path, { method: 'POST' });
const theirs = () => { throw new Error('on purpose'); };
const fail500 = (response: any) => response.writeHead(500).end();
const listenerOf = (fetch: any, more = {}) => getRequestListener(fetch, { overrideGlobalObjects: false, ...more });
async function wire(listener: any) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await fetch('http://127.0.0.1:' + (server.address() as any).port + '/w?q=1').then((r) => r.text());
  server.close().closeAllConnections();
}
`;

const BOOM = 'a.ts:4 RangeError: boom';
const NULL = "a.ts:5 TypeError: Cannot read properties of null (reading 'name')";
const CASES: [name: string, body: string, shown: unknown[]][] = [
  ["the suite's onError", 'await post(route(a.boom))', [`POST /x 500 ${BOOM}`]],
  ["Hono's own handler", `await post(new Hono().post('/x', () => a.nothing()))`, [`POST /x 500 ${NULL}`]],
  [
    'a rejection behind a middleware',
    `await post(new Hono().onError(quiet).use((_, next) => next()).all('*', a.later))`,
    ['POST /x 500 a.ts:6 Error: later'],
  ],
  [
    'a slow onError',
    `await post(new Hono().onError(async (_, c) => { await new Promise((r) => setTimeout(r, 9)); return c.text('', 502); }).all('*', a.boom))`,
    [`POST /x 502 ${BOOM}`],
  ],
  [
    'a mounted app',
    `await post(new Hono().route('/in', route(a.boom)), '/in/x')`,
    [`POST /in/x 500 ${BOOM}`],
  ],
  [
    'an error of Node',
    'await post(route(a.read))',
    [expect.stringMatching(/^POST \/x 500 a.ts:7 Error: ENOENT/)],
  ],
  [
    'an error of a library',
    'await post(route(a.parse))',
    [expect.stringMatching(/^POST \/x 500 a.ts:8 SyntaxError/)],
  ],
  ['an error of given code', 'await post(route(a.viaGiven))', ['POST /x 500 a.ts:10 Error: refused']],
  [
    'a middleware that answers nothing',
    `await post(route(a.forgetful).all('*', a.forgetful))`,
    [expect.stringMatching(/^POST \/x 500 nowhere Error: Context is not finalized/)],
  ],
  [
    'a value that is no Error',
    'await wire(listenerOf(route(a.word).fetch))',
    ["GET /w?q=1 500 a.ts:9 'oops' was thrown, which is not an Error."],
  ],
  ['the server, with no Hono', 'await wire(listenerOf(a.later))', ['GET /w?q=1 500 a.ts:6 Error: later']],
  [
    "the server's errorHandler",
    `await wire(listenerOf(a.boom, { errorHandler: () => new Response('', { status: 503 }) }))`,
    [`GET /w?q=1 503 ${BOOM}`],
  ],
  [
    'try and catch',
    'await wire((_: any, r: any) => { try { a.boom(); } catch { fail500(r); } })',
    [`GET /w?q=1 500 ${BOOM}`],
  ],
  [
    '.catch',
    'await wire((_: any, r: any) => a.later().catch(() => fail500(r)))',
    ['GET /w?q=1 500 a.ts:6 Error: later'],
  ],
  [
    'a suite that just ends the response',
    'await wire((_: any, r: any) => { try { a.boom(); } catch { r.end(); } })',
    [`GET /w?q=1 200 ${BOOM}`],
  ],
  [
    'a throw after the answer',
    'await wire((_: any, r: any) => { try { a.twice(r); } catch {} })',
    [expect.stringMatching(/^GET \/w\?q=1 400 a.ts:17 .*Cannot write headers/)],
  ],
  ["the learner's own catch", 'await post(route(a.own))', [`POST /x 503 ${NULL}`]],
  ['that, with no server', 'a.own()', [`undefined 503 ${NULL}`]],
  [
    'requests at once',
    `const app = route((c: any) => c.req.path === '/bad' ? a.later() : c.text('')); await Promise.all(['/bad', '/good'].map((path) => post(app, path)))`,
    ['POST /bad 500 a.ts:6 Error: later'],
  ],
  [
    'the same error again',
    `for (const path of ['/1', '/2']) await post(route(a.boom), path)`,
    [`POST /1 500 ${BOOM}`],
  ],
  [
    'a flood',
    'for (let n = 0; n < 50; n++) await post(route(() => a.many(n)))',
    Array(5).fill(expect.stringContaining('a.ts:16')),
  ],
  ['a refusal that became a 500', 'await post(route(a.refuse))', ['POST /x 500 a.ts:11 Error: who?']],

  ['a refusal', `await post(new Hono().all('*', a.refuse as any))`, []],
  [
    'an error that a middleware answers',
    `await post(new Hono().onError(quiet).use(async (c, next) => { await next(); c.res = c.text('', 400); }).all('*', a.boom))`,
    [],
  ],
  ["the suite's error", 'await post(route(() => a.call(theirs)))', []],
  [
    "the suite's rejection",
    `await post(route(() => a.call(() => Promise.reject(new Error('on purpose')))))`,
    [],
  ],
  ["the suite's error, wrapped", 'await post(route(() => a.wrap(theirs)))', []],
  ["the suite's word", `await wire(listenerOf(() => a.call(() => { throw 'on purpose'; })))`, []],
  ["a recovery, then the suite's error", 'await post(route(() => a.recover() && theirs()))', []],
  ['a recovery, then another request', `a.recover(); await post(route((c: any) => c.text('', 500)))`, []],
  [
    'a recovery in a client',
    `await a.recover(); new Response('', { status: 502 }); await wire((_: any, r: any) => fail500(r))`,
    [],
  ],
  // Last, since it replaces the global Response.
  [
    "the server's own Response",
    'await wire(getRequestListener(route(a.boom).fetch))',
    [`GET /w?q=1 500 ${BOOM}`],
  ],
];

const workspace = {
  files: { 'a.ts': ANSWER },
  given: { 'check.ts': `export function check() { throw new Error('refused'); }` },
};

test("a failing test has what the learner's code threw, and nothing else", async () => {
  const suite = CASES.map(([, body]) => `test('', async () => { ${body}; expect('end').toBe('reached'); });`);
  const report = await grader.submit(workspace, PRELUDE + suite.join('\n'));
  const { tests } = ran(report.outcome);
  expect(tests.map(({ failure }) => failure?.received)).toEqual(CASES.map(() => '"end"'));
  for (const [i, [name, , shown]] of CASES.entries()) expect.soft(thrownIn(report)[i], name).toEqual(shown);
  expect(tests[0]?.thrown?.[0]?.detail).toMatch(/^RangeError: boom\n +at .*a\.ts:4:/);
});

test('a test that passes has none, and one that times out keeps its own', async () => {
  const report = await grader.submit(
    workspace,
    `${PRELUDE} test('', async () => void (await post(route(a.boom))));
    test('', async () => { await post(route(a.later)); await new Promise(() => {}); });`,
  );
  expect(thrownIn(report)).toEqual([[], ['POST /x 500 a.ts:6 Error: later']]);
});

describe("the course's suites", () => {
  function submitWith(id: string, file: string, find: RegExp, put: string) {
    const { solution, given, suite } = loadExercise(ROOT, id);
    expect(solution[file]).toMatch(find);
    return grader.submit(
      { files: { ...solution, [file]: solution[file]!.replace(find, put) }, given },
      suite,
    );
  }

  test('grade adds the error to the message of the test that it spoilt', async () => {
    const report = await submitWith(
      'http/limit-each-client',
      'limit.ts',
      /const seconds = /,
      '$&(null as any).ms + ',
    );
    expect(summarise(report).tests.find(({ status }) => status === 'failed')?.message).toMatch(
      /\nYour code threw this while handling GET \/forecast\?client=\w+, and the server answered 500:\nTypeError: .*'ms'\)\n +at limit\.ts:\d+:\d+$/,
    );
  });

  test('a wrong answer to an error that the suite throws is not said to have thrown it', async () => {
    const report = await submitWith('http/seal-the-kennels', 'app.ts', /500, 'internal'/, "500, 'oops'");
    expect(report.verdict).toBe('failed');
    expect(thrownIn(report).flat()).toEqual([]);
  });
});

test('a Run has each error, and knows which were logged', async () => {
  const code = `import { serve } from '@hono/node-server';
    import { Hono } from 'hono';
    const app = new Hono().get('/:word', (c) => { throw new Error('"' + c.req.param('word') + '" failed'); });
    app.onError((error, c) => {
      if (c.req.path === '/loud') console.log(JSON.stringify({ error: error.message }));
      return c.text('Sorry', 500);
    });
    serve({ fetch: app.fetch, port: 3000 });`;
  const { thrown = [], output } = ran(
    await grader.run(program(code), 'main.ts', { requests: ['GET /loud', 'GET /quiet'] }),
  );
  expect(thrown.map((one) => [introduce(one), isLogged(one, output)])).toEqual([
    ['Your code threw this while handling GET /loud, and the server answered 500', true],
    ['Your code threw this while handling GET /quiet, and the server answered 500', false],
  ]);
});

test.each([
  ['', ''],
  [
    ', in code that has what looks like a catch in its text',
    'console.log(`\n} catch (e) {\n  throw "x";\n`);',
  ],
])('promises, ticks and rejections come in the same order as on Node%s', async (_, more) => {
  const code = `import { Hono } from 'hono';
    ${more}
    const boom = () => { throw new Error('boom'); };
    const handlers = [boom, async () => boom(), () => { throw 'word'; }, () => Promise.reject('word'), (c) => { try { boom(); } catch { return c.text('', 500); } }];
    const answers = [(_, c) => c.text('', 500), async (_, c) => c.text('', 500), async () => boom()];
    process.on('unhandledRejection', (reason) => console.log('unhandled', String(reason)));
    for (const handler of handlers) for (const answer of answers) for (const layers of [0, 1]) {
      const app = new Hono().onError(answer);
      if (layers) app.use((_, next) => next());
      app.get('/', handler);
      let turns = 0;
      (async () => { while (turns < 30) await turns++; })();
      process.nextTick(() => console.log('tick', turns));
      try {
        void Promise.resolve(app.request('/')).then(({ status }) => console.log(status, turns), (e) => console.log(String(e), turns));
        app.request('/');
      } catch (error) {
        console.log('threw', error);
      }
      await new Promise((resolve) => setImmediate(resolve));
    }`;
  const onNode = execFileSync(process.execPath, ['--input-type=module'], {
    input: code,
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect(onNode).toContain('unhandled');
  expect(printed(await grader.run(program(code), 'main.ts'))).toBe(onNode);
});
