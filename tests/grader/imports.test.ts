import { describe, expect, test } from 'vitest';
import { disagreement, runOnNode } from '../../src/cli/check/oracle.ts';
import { printed, program, ran, useGrader } from './headless.ts';

const grader = useGrader();

const workspace = {
  given: { 'rates.ts': 'export const rate = 3;' },
  files: {
    'load.ts': `export const load = (name: string) => import(name);
      export const plugin = (name: string) => import(\`./plugins/\${name}.ts\`);
      export const text = 'import(name)';
      export class Importer { import(name: string) { return name; } }
      export const folder = __dirname;
      export const optional = () => import('./absent.ts' as string);`,
    'log.ts': 'export const log: string[] = []; export let count = 0; export const bump = () => count++;',
    'plugins/a.ts': `import { log } from '../log.ts'; log.push('a'); export default await Promise.resolve('A');`,
    'plugins/broken.ts': `throw new RangeError('broken'); export {};`,
    'data.json': '{ "port": 80 }',
    'required.ts': `import { createRequire } from 'node:module'; export const need = createRequire(import.meta.url);`,
    'even.ts': `import { odd } from './odd.ts'; export class Kind {} export function even(n: number): boolean { return n === 0 || odd(n - 1); }`,
    'odd.ts': `import { even } from './even.ts'; export class Kind {} export const odd = (n: number): boolean => n > 0 && even(n - 1);`,
  },
};

const SUITE = `import path from 'node:path';
import { expect, test } from 'vitest';
import { even, Kind } from './solution/even.ts';
import { folder, Importer, load, optional, plugin, text } from './solution/load.ts';
import * as logging from './solution/log.ts';
import { Kind as OtherKind } from './solution/odd.ts';
import { need } from './solution/required.ts';

test('a file is evaluated when it is first imported, and once', async () => {
  expect(logging.log).toEqual([]);
  expect((await plugin('a')).default).toBe('A');
  expect(await load('./plugins/a.ts')).toBe(await plugin('a'));
  expect(logging.log).toEqual(['a']);
});
test('given files, JSON and URLs', async () => {
  expect((await load('../given/rates.ts')).rate).toBe(3);
  expect((await load('./data.json')).default).toEqual({ port: 80 });
  expect((await load(new URL('./solution/log.ts', import.meta.url).href)).log).toBe(logging.log);
});
test('built-in modules and packages', async () => {
  expect((await load('path')).default).toBe(path);
  expect((await load('node:' + 'os')).EOL).toBe((await import('node:os')).EOL);
  expect((await load('ya' + 'ml')).parse('a: 1')).toEqual({ a: 1 });
  expect(['path', 'node:path', 'nope', 'internal/url', 'zod'].map((id) => process.getBuiltinModule(id)))
    .toEqual([path, path, undefined, undefined, undefined]);
});
test('a file that throws does so each time', async () => {
  await expect(plugin('broken')).rejects.toThrow(RangeError);
  await expect(plugin('broken')).rejects.toThrow(RangeError);
});
test('what does not exist', async () => {
  for (const attempt of [load('./absent.ts'), load('no-such-package'), optional()].map((p) => p.catch((e) => e)))
    expect(await attempt).toMatchObject({ code: 'ERR_MODULE_NOT_FOUND' });
});
test('the word in a string or as a method is left alone', () => {
  expect([text, new Importer().import('x')]).toEqual(['imp' + 'ort(name)', 'x']);
});
test('bindings are live, cycles work and classes keep their names', () => {
  logging.bump();
  expect([logging.count, even(4), Kind.name, OtherKind.name]).toEqual([1, true, 'Kind', 'Kind']);
  expect([Object.getPrototypeOf(logging), logging[Symbol.toStringTag]]).toEqual([null, 'Module']);
});
test('require', () => {
  expect([need('./data.json'), need('path'), require('node:path')]).toEqual([{ port: 80 }, path, path]);
  expect(() => need('./absent.json')).toThrow("Cannot find module './absent.json'");
  expect(path.isAbsolute(folder)).toBe(true);
});`;

test('modules behave as under Vitest', async () => {
  const [report, [onNode]] = await Promise.all([
    grader.submit(workspace, SUITE),
    runOnNode([{ workspace, suite: SUITE }]),
  ]);
  expect(ran(report.outcome).tests.filter(({ status }) => status !== 'passed')).toEqual([]);
  expect(disagreement(report, onNode)).toBeUndefined();
});

test('an answer can reach neither the suite nor Vitest by a computed name', async () => {
  const files = {
    'load.ts': 'export const load = (name: string) => import(name).catch((error) => error.code);',
  };
  const suite = `import { expect, test } from 'vitest'; import { load } from './solution/load.ts';
    test('codes', async () => {
      const names = ['../hidden.test.ts', './hidden.test.ts', '/app/hidden.test.ts', 'internal/url', 'vitest'];
      expect(await Promise.all(names.map(load))).toEqual([...Array(4).fill('ERR_MODULE_NOT_FOUND'), 'ERR_NOT_OFFERED']);
    });`;
  expect((await grader.submit({ files, given: {} }, suite)).verdict).toBe('passed');
});

describe('a program', () => {
  const run = async (code: string, commands: string[] = []) =>
    printed(await grader.run(program(code), 'main.ts', { commands }));

  test('reads NODE_ENV from its environment', async () => {
    expect(await run('console.log(process.env.NODE_ENV);', ['NODE_ENV=production app; app'])).toContain(
      'production\nundefined\n',
    );
  });

  test('cannot use a constant before its line, but can a var', async () => {
    const code = `const early = (read: () => unknown) => { try { return read(); } catch (error) { return String(error); } };
      console.log(early(() => limit), early(() => new Later()), early(() => [old, older]));
      const limit = 1; class Later {} var old = 1, older = 2; var old = 3; enum Colour { Red }
      console.log(Colour.Red, \`\nvar text\`);`;
    expect(await run(code)).toBe(
      "ReferenceError: Cannot access 'limit' before initialization " +
        "ReferenceError: Cannot access 'Later' before initialization [ undefined, undefined ]\n0 \nvar text\n",
    );
  });

  test('prints a namespace, and resolves names', async () => {
    const files = {
      'main.ts': `import * as all from './a.ts'; console.log(all, ['./b c.ts', 'fs'].map(import.meta.resolve));`,
      'a.ts': 'export const b = 1, a = 2;',
    };
    expect(printed(await grader.run({ files, given: {} }, 'main.ts'))).toBe(
      "[Module: null prototype] { a: 2, b: 1 } [ 'file:///app/b%20c.ts', 'node:fs' ]\n",
    );
  });

  test('is told by name what it cannot import', async () => {
    const code = `for (const name of ['child_process', 'hono/jsx', 'node:nope', 'https://example.invalid/a.js'])
      await import(name).catch((error) => console.log(error.code, error.message.split(' is not')[0].slice(0, 24)));`;
    expect((await run(code)).split('\n')).toEqual([
      'ERR_NOT_OFFERED "node:child_process"',
      'ERR_NOT_OFFERED "hono/jsx"',
      'ERR_UNKNOWN_BUILTIN_MODULE No such built-in module:',
      'ERR_UNSUPPORTED_ESM_URL_SCHEME Only URLs with a scheme ',
      '',
    ]);
  });
});
