import { describe, expect, test } from 'vitest';
import { printed, program, ran, useGrader } from './headless.ts';

const grader = useGrader();

test('a program finds no trace of the warm-up before it', async () => {
  const workspace = program(`
    import { createServer } from 'node:http';
    import { DatabaseSync } from 'node:sqlite';
    import '@hono/node-server';
    import 'hono';
    import 'zod';
    new DatabaseSync(':memory:').exec('CREATE TABLE mine (n)');
    const server = createServer((_, response) => response.end('hello')).listen(3000);
    const response = await fetch('http://localhost:3000/only');
    console.log(await response.text(), Object.getPrototypeOf(response) === Response.prototype);
    server.close();`);
  await grader.prepare(workspace);
  const outcome = ran(await grader.run(workspace, 'main.ts'));

  expect(printed(outcome)).toBe('hello true\n');
  expect(outcome).toMatchObject({ ending: 'finished', exitCode: 0, tests: [], problems: [] });
  expect(outcome.exchanges.map(({ id, request }) => [id, request?.path])).toEqual([[0, '/only']]);
  expect(outcome.statements.map(({ sql }) => sql)).toEqual(['CREATE TABLE mine (n)']);
  expect(outcome.databases.map(({ name }) => name)).toEqual(['in memory']);
});

describe('where the warm-up throws', () => {
  // Adds a pack of its own to whatever the page sends to a worker.
  const grader = useGrader(`const { postMessage } = MessagePort.prototype;
    MessagePort.prototype.postMessage = function (message, ...rest) {
      if (message?.type === 'libraries' && message.libraries.packs.length > 0)
        message.libraries.packs.push({ name: 'broken', assets: [], code: 'module.exports.warmUp = () => { throw new Error("cold") }' });
      return postMessage.call(this, message, ...rest);
    }`);

  test('the job is run by a new worker', async () => {
    const workspace = program(`import { sep } from 'node:path'; console.log(sep);`);
    await expect(grader.prepare(workspace)).rejects.toThrow('The warm-up failed. Error: cold');
    expect(printed(await grader.run(workspace, 'main.ts'))).toBe('/\n');
  });
});

const SUITE = `import { expect, test } from 'vitest'; import { n } from './solution/main.ts';
  test('is one', () => expect(n).toBe(1));`;

test('getting ready runs none of the code, and the verdict is on what is submitted', async () => {
  await grader.prepare(program('export const n = 1; for (;;);'), SUITE);
  const verdicts = [];
  for (const code of ['export const n = 1;', 'export const n = 2;', 'export const n: string = 1;']) {
    await grader.prepare(program('export const n = 1;'), SUITE);
    verdicts.push((await grader.submit(program(code), SUITE)).verdict);
  }
  expect(verdicts).toEqual(['passed', 'failed', 'type-error']);
});

test('code that is submitted again starts afresh', async () => {
  const workspace = program(
    'const all = globalThis as any; export const n = (all.runs = (all.runs ?? 0) + 1);',
  );
  for (let i = 0; i < 3; i++) expect((await grader.submit(workspace, SUITE)).verdict).toBe('passed');
});

test('submissions that overlap each get their own verdict', async () => {
  const reports = await Promise.all(
    [3, 1, 4].map((n) => grader.submit(program(`export const n = ${n};`), SUITE)),
  );
  expect(reports.map(({ verdict }) => verdict)).toEqual(['failed', 'passed', 'failed']);
});
