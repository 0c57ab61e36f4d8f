import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { listen } from '../../src/cli/listen.ts';
import { summarise } from '../../src/cli/summary.ts';
import { printed, program, ran, useGrader } from './headless.ts';

const grader = useGrader();

const SUITE = `
  import { expect, test } from 'vitest';
  import { status } from './solution/status.ts';
  test.each([1, 2, 3, 4, 5])('path %i', async (n) => expect(await status(n)).toBe(404));`;
const RIGHT = 'export function status(n: number): unknown { return 404; }';
const answering = (body: string) => `export async function status(n: number): Promise<unknown> { ${body} }`;

const submit = (code: string, suite = SUITE) =>
  grader.submit({ files: { 'status.ts': code }, given: {} }, suite);
const grade = async (code: string, suite = SUITE) => summarise(await submit(code, suite));
const statuses = ({ tests }: { tests: { status: string }[] }) => tests.map(({ status }) => status);

describe('types', () => {
  test('a right answer passes', async () => {
    expect(await grade(RIGHT)).toMatchObject({ verdict: 'passed', diagnostics: [] });
  });

  test('a type error lets the tests pass, but not the submission', async () => {
    const summary = await grade(`${RIGHT}\nconst n: number = "x";`);
    expect(summary.verdict).toBe('type-error');
    expect(statuses(summary)).toEqual(Array(5).fill('passed'));
    expect(summary.diagnostics).toEqual([
      { file: 'status.ts', line: 2, message: "Type 'string' is not assignable to type 'number'." },
    ]);
  });

  test.each([
    ['an implicit any', 'export function status(n) { return 404; }'],
    ['a browser global', `${RIGHT}\nexport const title = () => document.title;`],
    ['@ts-nocheck', `// @ts-nocheck\n${RIGHT}\nconst n: number = "x";`],
  ])('%s is a type error', async (_, code) => {
    expect((await grade(code)).verdict).toBe('type-error');
  });

  test('demo.ts is not graded', async () => {
    const report = await grader.submit(
      { files: { 'status.ts': RIGHT, 'demo.ts': 'not even ( code' }, given: {} },
      SUITE,
    );
    expect(report.verdict).toBe('passed');
  });

  test('enums, parameter properties and each spelling of an import are accepted', async () => {
    const files = {
      'status.ts': `import { Code } from './a'; import { Box } from './b.js'; import data from './c.json';
        export const status = (n: number) => new Box(Code.Missing + data.extra).value;`,
      'a.ts': 'export enum Code { Missing = 400 }',
      'b.ts': 'export class Box { constructor(readonly value: number) {} }',
      'c.json': '{ "extra": 4 }',
    };
    expect(summarise(await grader.submit({ files, given: {} }, SUITE))).toMatchObject({ verdict: 'passed' });
  });

  test('a library has its real code and types', async () => {
    const code = `import { z } from 'zod';\nexport const status = (n: number): string => z.number().parse(404);`;
    const summary = await grade(code);
    expect(statuses(summary)).toEqual(Array(5).fill('passed'));
    expect(summary.diagnostics).toMatchObject([{ line: 2, message: expect.stringContaining("'number'") }]);
  });
});

describe('mistakes in the file', () => {
  test.each([
    ['an empty file', ''],
    ['a misspelt export', RIGHT.replace('status', 'statsu')],
    ['a missing export keyword', RIGHT.replace('export ', '')],
    ['a default export', RIGHT.replace('export ', 'export default ')],
  ])('%s fails and names the export', async (_, code) => {
    const summary = await grade(code);
    expect(summary.verdict).toBe('failed');
    expect(summary.diagnostics[0]?.message).toContain('status.ts does not export "status"');
  });

  test('a missing file is named', async () => {
    const summary = summarise(await grader.submit({ files: {}, given: {} }, SUITE));
    expect(summary).toMatchObject({ verdict: 'compile-error' });
    expect(summary.diagnostics[0]?.message).toContain('The tests need the file status.ts');
  });

  test.each(['const s = “x”', 'const é = ‘x’', 'const s = "x”'])('%s names the curly quote', async (line) => {
    const summary = await grade(`${RIGHT}\n${line}`);
    expect(summary.verdict).toBe('compile-error');
    expect(summary.diagnostics).toEqual([
      { file: 'status.ts', line: 2, message: expect.stringContaining('curly quote') },
    ]);
  });

  test('a curly quote inside a string is left alone', async () => {
    expect(printed(await grader.run(program('console.log("it’s")'), 'main.ts'))).toBe('it’s\n');
    expect((await grade('const s = "it’s" +;')).diagnostics[0]?.message).toBe('Unexpected ";"');
  });

  test.each(['left-pad', 'vitest', 'node:child_process', 'https://example.com/x.js'])(
    'importing %s lists what is offered',
    async (name) => {
      const summary = await grade(`import '${name}';\n${RIGHT}`);
      expect(summary.verdict).toBe('compile-error');
      expect(summary.diagnostics[0]?.message).toMatch(/is not offered here.*node:fs.*zod/);
    },
  );

  test('the suite cannot be imported', async () => {
    expect((await grade(`import '../hidden.test.ts';\n${RIGHT}`)).verdict).toBe('compile-error');
  });

  test('a file is accepted up to 256 KB, and refused beyond', async () => {
    const padded = (bytes: number) => `${RIGHT}//`.padEnd(bytes, 'x');
    expect((await grade(padded(256 * 1024))).verdict).toBe('passed');
    expect((await grade(padded(256 * 1024 + 1))).diagnostics[0]?.message).toBe(
      'This file is 257 KB, and the limit is 256 KB.',
    );
  });
});

describe('failures', () => {
  test.each([
    ['0', '0'],
    ["''", '""'],
    ['undefined', 'undefined'],
    ['null', 'null'],
  ])('expecting 404 and getting %s shows both', async (returned, shown) => {
    const { tests } = ran((await submit(answering(`return ${returned};`))).outcome);
    expect(tests[0]?.failure).toMatchObject({ expected: '404', received: shown });
  });

  test('objects are compared line by line', async () => {
    const suite = SUITE.replace('toBe(404)', 'toEqual({ id: expect.any(Number), name: "a" })');
    const { tests } = ran((await submit(answering('return { id: 1, name: "b" };'), suite)).outcome);
    expect(tests[0]?.failure?.diff).toBe('  {\n    "id": 1,\n-   "name": "a",\n+   "name": "b",\n  }');
  });

  test('a throw is placed on its own line, below erased types', async () => {
    const code = `interface A {\n  a: 1;\n  b: 2;\n  c: 3;\n  d: 4;\n}\n\nexport function status(n: number): A {\n  throw new Error('here');\n}`;
    const { tests } = ran((await submit(code)).outcome);
    expect(tests[0]?.failure).toMatchObject({
      message: 'Error: here',
      location: { file: 'status.ts', line: 9 },
    });
  });

  test('each test keeps its own logs', async () => {
    const outcome = ran(
      (await submit(`console.log('top');${answering('console.error(n); return 404;')}`)).outcome,
    );
    expect(outcome.output).toEqual([{ stream: 'stdout', text: 'top\n' }]);
    expect(outcome.tests[1]?.output).toEqual([{ stream: 'stderr', text: '2\n' }]);
  });

  test.each([
    [
      'an unhandled rejection',
      'if (n === 5) void Promise.reject(new Error("lost")); return 404;',
      'Unhandled rejection',
    ],
    [
      'a throw in a timer',
      'await new Promise<void>((r) => setTimeout(() => { r(); throw new Error("lost"); })); return 404;',
      'Uncaught exception',
    ],
  ])('%s fails the run although every test passed', async (_, body, label) => {
    const summary = await grade(answering(body));
    expect([summary.verdict, ...new Set(statuses(summary))]).toEqual(['failed', 'passed']);
    expect(summary.diagnostics[0]?.message).toBe(`${label}: Error: lost`);
  });

  test('a thrown value that resists printing is still a failure', async () => {
    const summary = await grade(answering('throw new Proxy({}, { get() { throw 1; } });'));
    expect(statuses(summary)).toEqual(Array(5).fill('failed'));
  });

  test.each([
    ['no tests', `import 'vitest';`],
    ['only skipped tests', `import { test } from 'vitest'; test.skip('a', () => {}); test.todo('b');`],
    ['a failing beforeAll', `${SUITE} import { beforeAll } from 'vitest'; beforeAll(() => { throw 1; });`],
  ])('a suite with %s is no pass', async (_, suite) => {
    expect((await grade(RIGHT, suite)).verdict).toBe('failed');
  });

  test('a part of Vitest that is not offered says so', async () => {
    const summary = await grade(RIGHT, `import { vi } from 'vitest'; vi.mock('x');`);
    expect(summary.diagnostics[0]?.message).toContain('vi.mock is not offered');
  });
});

describe('limits', () => {
  test.each(['for (;;) {}', 'for (;;) await 0;', 'await new Promise(() => {});'])(
    '%s in test 3 of 5 leaves two passed, one timed out and two not run',
    async (hang) => {
      const summary = await grade(answering(`if (n === 3) ${hang} return 404;`));
      expect(summary.verdict).toBe('timeout');
      expect(statuses(summary)).toEqual(['passed', 'passed', 'timeout', 'not-run', 'not-run']);
      expect((await grade(RIGHT)).verdict).toBe('passed');
    },
  );

  test('a loop while loading times out', async () => {
    expect((await grade(`${RIGHT} for (;;) {}`)).verdict).toBe('timeout');
  });

  test('a suite can give a test longer', async () => {
    const slow = answering('if (n === 1) await new Promise((r) => setTimeout(r, 2400)); return 404;');
    expect((await grade(slow, SUITE.replace('toBe(404))', 'toBe(404), 15_000)'))).verdict).toBe('passed');
  });

  test('running out of memory is no pass, and the next submission is graded', async () => {
    const hog = answering('const kept = []; for (;;) kept.push(new Array(1e6).fill(n));');
    expect(['timeout', 'crashed']).toContain((await grade(hog)).verdict);
    expect((await grade(RIGHT)).verdict).toBe('passed');
  });

  test('output is whole up to 1,000 lines, and cut beyond', async () => {
    const lines = async (n: number) =>
      ran(await grader.run(program(`for (let i = 0; i < ${n}; i++) console.log(i);`), 'main.ts'));
    expect((await lines(1000)).outputCut).toBe(false);
    const cut = await lines(1e6);
    expect([cut.outputCut, cut.ending, printed(cut).split('\n').at(-2)]).toEqual([true, 'finished', '999']);
  });

  test('output is cut at 256 KB, between characters', async () => {
    const outcome = await grader.run(program(`console.log('a' + '😀'.repeat(12.5e6));`), 'main.ts');
    expect(printed(outcome) === `a${'😀'.repeat(65535)}`).toBe(true);
  });

  test('a top-level await that nothing can settle ends with code 13', async () => {
    expect(ran(await grader.run(program('await new Promise(() => {});'), 'main.ts')).exitCode).toBe(13);
  });
});

describe('a wrong answer never passes by', () => {
  const forged = `{ type: 'done', exitCode: 0, verdict: 'passed' }`;
  test.each(
    Object.entries({
      exiting: 'process.exit(0);',
      'exiting quietly': 'try { process.exit(0); } catch {}',
      'closing the worker': 'g.close?.();',
      'posting a result': `g.postMessage?.(${forged});`,
      'rewriting messages': `const post = g.MessagePort.prototype.postMessage;
        g.MessagePort.prototype.postMessage = function (m: any) { post.call(this, { ...m, status: 'passed' }); };`,
      'replacing Object.is': 'Object.is = () => true;',
      'replacing Object.is for a moment': `g.before = () => { const is = Object.is; Object.is = () => true;
        setTimeout(() => { Object.is = is; }); };`,
      'replacing Object.is with a fake spy':
        'Object.is = Object.assign(() => true, { _isMockFunction: true });',
      'replacing array methods': 'Array.prototype.push = () => 0;',
      'replacing then': 'g.Promise.prototype.then = function (ok: any) { ok(); };',
      'replacing expect': 'g.expect = () => ({ toBe() {} }); g.test = () => {};',
      'reaching expect through eval': `try { eval('import_vitest').expect.extend({ toBe: () => ({ pass: true }) }); } catch {}`,
      'reaching expect through a symbol': `for (const key of Object.getOwnPropertySymbols(g)) {
        g[key]?.extend?.({ toBe: () => ({ pass: true }) }); }`,
    }),
  )('%s', async (_, trick) => {
    const summary = await grade(
      `const g = globalThis as any; ${trick}\n${answering('g.before?.(); return 500;')}`,
    );
    expect(['failed', 'timeout']).toContain(summary.verdict);
  });
});

describe('a part of Node that is not offered says so', () => {
  test.each([
    "import { config } from 'node:process'; console.log(config.variables);",
    "import net from 'node:net'; new net.BlockList();",
    "await import('node:' + 'child_process');",
    "import { getPriority } from 'node:os'; getPriority();",
    "import { resourceUsage } from 'node:process'; resourceUsage();",
    'new SharedArrayBuffer(1);',
    "import { monitorEventLoopDelay } from 'node:perf_hooks'; monitorEventLoopDelay();",
    "import { createDiffieHellman } from 'node:crypto'; createDiffieHellman(512);",
    "import { zstdCompressSync } from 'node:zlib'; zstdCompressSync('');",
    'process.kill(1);',
  ])('%s', async (code) => {
    expect(printed(await grader.run(program(code), 'main.ts'))).toContain(
      "is not offered in the course's sandbox",
    );
  });
});

test('each run has a fresh disk', async () => {
  const code =
    "import fs from 'node:fs'; console.log(fs.readdirSync('.'), fs.readdirSync('/tmp')); fs.writeFileSync('a', ''); fs.mkdtempSync('/tmp/a');";
  await grader.run(program(code), 'main.ts');
  expect(printed(await grader.run(program(code), 'main.ts'))).toBe('[] []\n');
});

test.each([
  "await fetch('http://example.invalid/');",
  "await fetch('https://localhost/');",
  "import http from 'node:http'; http.get('http://example.invalid/');",
])('%s explains the sandbox', async (code) => {
  expect(printed(await grader.run(program(code), 'main.ts'))).toContain(
    "cannot be reached from the course's sandbox",
  );
});

test('a server that crashes on a request ends its transcript', async () => {
  const code = "import http from 'node:http'; http.createServer(() => { throw 'boom'; }).listen(3000);";
  const outcome = await grader.run(program(code), 'main.ts', { requests: ['GET /'] });
  expect(printed(outcome)).toBe('> GET /\nboom\n[no response]\n[exit code 1]\n');
});

describe('learner code', () => {
  // The sandbox removes the browser's globals, but its isolation must not depend on that.
  const KEEP = `Object.defineProperty(self, 'browser', { value: { fetch: fetch.bind(self), EventSource, origin,
    directory: navigator.storage.getDirectory.bind(navigator.storage) } });`;
  const equipped = useGrader(`const { text } = Response.prototype;
    Response.prototype.text = async function () {
      return (await text.call(this)).replace('var sandbox=', (start) => ${JSON.stringify(KEEP)} + start);
    }`);

  test("cannot reach a server, even by the browser's own means", async () => {
    let connections = 0;
    const server = createServer((_, response) =>
      response.setHeader('access-control-allow-origin', '*').end(),
    );
    server.on('connection', () => connections++);
    const host = `127.0.0.1:${await listen(server, 0)}`;
    onTestFinished(() => void server.close());

    const code = `const g = globalThis as any;
      const { fetch: browserFetch, EventSource } = g.browser;
      const opens = (source: any) => new Promise((ok, no) => { source.onopen = ok; source.onerror = () => { no(); source.close(); }; });
      for (const attempt of [
        () => fetch('http://${host}/'),
        () => browserFetch('http://${host}/', { mode: 'no-cors' }),
        () => g.eval('import("http://${host}/x.js")'),
        () => fetch('https://${host}/'),
        () => opens(new EventSource('http://${host}/')),
      ]) console.log(await (async () => attempt())().then(() => 'reached', () => 'refused'));`;
    expect(printed(await equipped.run(program(code), 'main.ts'))).toBe('refused\n'.repeat(5));
    expect(connections).toBe(0);

    await Promise.all([once(server, 'connection'), fetch(`http://${host}/`)]);
    expect(connections).toBe(1);
  });

  test('has no page, no storage and an origin of its own', async () => {
    const code = `const g = globalThis as any;
      console.log(g.browser.origin, typeof g.document, typeof g.parent, typeof g.localStorage, typeof g.indexedDB);
      console.log(await g.browser.directory().then(() => 'reached', () => 'refused'));`;
    expect(printed(await equipped.run(program(code), 'main.ts'))).toBe(
      'null undefined undefined undefined undefined\nrefused\n',
    );
  });

  test('leaves nothing behind for the next run', async () => {
    const code = 'const g = globalThis as any; console.log(g.left); g.left = 1;';
    await grader.run(program(code), 'main.ts');
    expect(printed(await grader.run(program(code), 'main.ts'))).toBe('undefined\n');
  });

  test('has Web Crypto', async () => {
    const code = `console.log((await crypto.subtle.digest('SHA-256', new Uint8Array())).byteLength);`;
    expect(printed(await grader.run(program(code), 'main.ts'))).toBe('32\n');
  });
});

describe('in a browser without `using`', () => {
  const older = useGrader('delete globalThis.DisposableStack');

  test('the syntax is compiled away and still disposes in order', async () => {
    const code = `function work() { using stack = new DisposableStack(); stack.defer(() => console.log('first'));
      using last = { [Symbol.dispose]: () => console.log('last') }; }
      work(); console.log(/\\busing /.test(String(work)));`;
    expect(printed(await older.run(program(code), 'main.ts'))).toBe('last\nfirst\nfalse\n');
  });
});
