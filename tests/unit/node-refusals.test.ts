import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { type Advice, applyEdits } from '../../src/grader/advice/advice.ts';
import { errorsIn, warningsIn } from '../../src/grader/types/problems.ts';
import type { Files } from '../../src/grader/verdict.ts';
import { typeProject } from './type-project.ts';

const BESIDE = {
  'a.ts': `export interface T { n: number } export const v = 1; export class C {} export default interface D {}`,
  'typed.ts': `export type { C } from './a.ts';`,
  'folder/index.ts': 'export const v = 1;',
  'data.json': '{ "port": 80 }',
};
const JSON_FILE = `'./data.json' with { type: 'json' }`;

/** Each with what it must export as `result` once it is fixed. */
const FIXABLE: [code: string, says: string, result?: unknown][] = [
  [
    `const path = require('node:path'); export const result = path.posix.sep;`,
    "import path from 'node:path';",
    '/',
  ],
  [`const { v: one } = require('./a'); export const result = one;`, "import { v as one } from './a.ts';", 1],
  [`const a = require('./a.js'); export const result = a.v;`, 'import * as a', 1],
  [`const data = require('./data.json'); export const result = data.port;`, JSON_FILE, 80],
  [`require('./a.ts');`, "import './a.ts';"],
  [`export const result = require.main === module;`, 'import.meta.main', false],
  [`const two = 2; module.exports = { result: two };`, 'export { two as result }', 2],
  [`exports.result = 3;`, 'export const result =', 3],
  [`const result = 4;\nmodule.exports.result = result;`, 'export { result }', 4],
  [`module.exports = () => 1;`, 'export default'],
  [`export const result = typeof __dirname.length;`, 'import.meta.dirname', 'number'],
  [`export const result = Object.keys({ __filename });`, 'import.meta.filename', ['__filename']],
  [`import { T, v } from './a.ts'; export const result: T['n'] = v;`, 'import { type T }', 1],
  [`import { T as U } from './a.ts';`, 'import { type T as U }'],
  [`import D from './a.ts';`, 'import type D'],
  [`import { C } from './typed.ts';`, 'C is only a type'],
  [`import { RequestListener, Server } from 'node:http';`, 'RequestListener is only a type'],
  [`import { ParsedPath, join } from 'node:path';`, 'ParsedPath is only a type'],
  [`// @ts-ignore\nimport { T } from './a.ts';`, 'T is only a type'],
  [`export { T } from './a.ts';`, 'export { type T }'],
  [`import type { C } from './a.ts'; export { C };`, 'export { type C }'],
  [`import { T } from './a.ts'; export { T };`, 'import { type T }'],
  [`interface A {} export { A };`, 'export { type A }'],
  [`type A = 1; export default A;`, 'A as default'],
  [
    `enum Step { A, /* kept */ B = 5, C } const e: Step = Step.C; export const result = [Step.A, e];`,
    'an enum',
    [0, 6],
  ],
  [`export enum Letter { A = 'a' } export const result = Object.values(Letter);`, 'an enum', ['a']],
  [`const enum Flag { A = 1 << 2 } export const result = Flag.A;`, 'an enum', 4],
  [
    `class A { constructor(readonly n: number, public s = 'a') {} } export const result = new A(1);`,
    'parameter property',
    { n: 1, s: 'a' },
  ],
  [
    `class A extends Error {\n  constructor(private readonly n?: number) {\n    super('m');\n  }\n}\nexport const result = { ...new A(2) };`,
    'this.n = n',
    { n: 2 },
  ],
  [`import path = require('node:path'); export const result = path.posix.sep;`, 'import path from', '/'],
  [`import * as a from './a.ts'; import v = a.v; export const result = v;`, 'const v = a.v;', 1],
  [`export = 1;`, 'export default'],
  [`export const result = <number>(<unknown>2) * 3;`, 'angle brackets', 6],
  [`export const result = <const>[1];`, 'as const', [1]],
  [`class A { static accessor n = 1; } export const result = A.n;`, 'accessor', 1],
  [`export { v as result } from './a';`, "'./a.ts'", 1],
  [`import { type T } from './a';`, "'./a.ts'"],
  [`import { v } from "./a.js";`, 'the file ends in .ts'],
  [`export * from './folder';`, 'cannot import a folder'],
  [`import './folder/index';`, 'does not add the extension'],
  [`export const result = (await import('./a')).v;`, "'./a.ts'", 1],
  [`import data from './data.json'; export const result = data.port;`, "with { type: 'json' }", 80],
  [`import data from './data.json' assert { type: 'json' };`, "with { type: 'json' }"],
  [`import { port as p } from './data.json'; export const result = p;`, 'only a default export', 80],
  [`import { port } from ${JSON_FILE};`, 'only a default export'],
  [`export const result = (await import('./data.json')).default.port;`, 'JSON', 80],
];

/** No edit is sure to keep their meaning. */
const BY_HAND: [code: string, says: string][] = [
  [`export const sep = [require('node:path').sep];`, 'await import'],
  [`declare const require: (id: string) => unknown; [require('node:os')];`, 'no `require`'],
  [`module.exports = { f() {} };`, 'Put `export` before'],
  [`enum Named { A } export const name = Named[0];`, 'an enum'],
  [`enum Tagged { A = 'a' } export type A = Tagged.A;`, 'an enum'],
  [`namespace N.M { export const n = 1; }`, 'namespace'],
  [`const d = (..._: unknown[]) => {}; class A { @d m() {} }`, 'decorators'],
  [`export { port } from ${JSON_FILE};`, 'only a default export'],
];

const ACCEPTED = [
  `import type { T } from './a'; export type { C } from './a'; export type * from './folder';`,
  `import { type T, v, C } from './a.ts'; export { type T, v, C }; export default C;`,
  `import fs, { readFile } from 'fs'; import { EventEmitter } from 'node:events'; import assert from 'node:assert/strict';`,
  `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url); require('node:os');`,
  `const __dirname = import.meta.dirname; export const here = { __dirname };`,
  `import module from 'node:module'; module.isBuiltin('fs');`,
  `const o = { require: 1, module: 2, exports() {} }; const { require: r } = o; o.module; ((exports: number) => exports)(r);`,
  `if (typeof require !== 'undefined') require('node:os');`,
  `let r: typeof require; interface I { module: 1 } // require('x'); enum E {}`,
  `declare enum E { A } declare namespace D { const n: 1 } declare global { var n: 1 }`,
  `namespace N { export type A = 1; export namespace M { export interface B {} } } namespace Empty {}`,
  `import { Url } from 'node:url'; import { Performance } from 'node:perf_hooks'; import { Session } from 'node:sqlite';`,
  `import type fs = require('node:fs');`,
  `abstract class A { abstract accessor n: 1; constructor(n: number) {} }`,
  `export const id = <T,>(x: T) => x as T;`,
  `const K = { a: 1 } as const; type K = 1; export { K };`,
  `import data from ${JSON_FILE}; import { default as same } from ${JSON_FILE};`,
  `await import('./data.json', { with: { type: 'json' } }); await import('./a.ts?again');`,
];

const SAMPLES = [...FIXABLE.map(([code]) => code), ...BY_HAND.map(([code]) => code), ...ACCEPTED];

interface Finding {
  warnings: Advice[];
  errors: string[];
  node: { refusal?: string; result?: unknown };
}

/** Each sample is a file of one workspace, so that one check and one process serve them all. */
function examine(project: ReturnType<typeof typeProject>, codes: string[]): Finding[] {
  const files: Files = { ...BESIDE, ...Object.fromEntries(codes.map((code, i) => [`${i}.ts`, code])) };
  const sources = Object.fromEntries(Object.entries(files).map(([name, text]) => [`solution/${name}`, text]));
  const service = project.open(sources);
  const [errors, warnings] = [errorsIn(service, sources), warningsIn(service, sources)];
  return onNode(files, codes.length).map((node, i) => ({
    node,
    warnings: warnings.filter(({ file }) => file === `${i}.ts`),
    errors: errors.filter(({ file }) => file === `${i}.ts`).map(({ message }) => message),
  }));
}

function onNode(files: Files, count: number): Finding['node'][] {
  const folder = mkdtempSync(join(tmpdir(), 'refusals-'));
  const main = `const found = [];
    for (let i = 0; i < ${count}; i++)
      found.push(await import('./' + i + '.ts').then(({ result }) => ({ result }), (error) => ({ refusal: String(error) })));
    console.log(JSON.stringify(found));`;
  try {
    for (const [name, text] of Object.entries({
      ...files,
      'main.ts': main,
      'package.json': '{"type":"module"}',
    })) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    return JSON.parse(execFileSync(process.execPath, ['main.ts'], { cwd: folder, encoding: 'utf8' }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

let before: Finding[];
let after: Finding[];
beforeAll(() => {
  const project = typeProject();
  before = examine(project, SAMPLES);
  const editsFor = (i: number) => before[i]!.warnings.flatMap(({ fix }) => fix?.edits ?? []);
  after = examine(
    project,
    FIXABLE.map(([code], i) => applyEdits(code, editsFor(i))),
  );
});

test.each(FIXABLE.map(([code, says, result]) => ({ code, says, result })))(
  'Node refuses $code until the fix is applied',
  ({ code, says, result }) => {
    const i = SAMPLES.indexOf(code);
    expect(before[i]!.node.refusal).toBeDefined();
    expect(before[i]!.warnings[0]?.message).toContain(says);
    expect(after[i]).toEqual({ warnings: [], errors: [], node: { result } });
  },
);

test.each(BY_HAND)('Node refuses %s, which only the learner can mend', (code, says) => {
  const { node, warnings } = before[SAMPLES.indexOf(code)]!;
  expect(node.refusal).toBeDefined();
  expect(warnings.map(({ message, fix }) => [message, fix])).toEqual([
    [expect.stringContaining(says), undefined],
  ]);
});

test.each(ACCEPTED)('Node accepts %s, so there is no warning', (code) => {
  const { node, warnings } = before[SAMPLES.indexOf(code)]!;
  expect([node.refusal, warnings]).toEqual([undefined, []]);
});
