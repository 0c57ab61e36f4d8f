import { describe, expect, test } from 'vitest';
import { differences } from '../../src/components/editor/differences.ts';
import { findInvisibles } from '../../src/components/editor/invisibles.ts';
import { declarationsFor } from '../../src/engine/declarations.ts';
import { editorServices } from '../../src/grader/types/editor/services.ts';
import { Project } from '../../src/grader/types/project.ts';
import { Turns } from '../../src/grader/types/turns.ts';

const project = new Project();
project.addDeclarations(declarationsFor(''));
const services = editorServices(project);
services.setExportIndex({
  vitest: [['expect', 'const']],
  'node:fs': [
    ['fs', 'module', true],
    ['readFileSync', 'function'],
    ['PathLike', 'type'],
  ],
  zod: [['z', 'module']],
  'zod/mini': [['minLength', 'function']],
});

const OTHERS = {
  'given/mail.ts': 'export interface Order { id: string }\nexport const limit = 1;',
  'solution/lib/sum.ts': 'export const sum = 1;\nexport default function total() {}',
  'solution/demo.ts': "import { sum } from './lib/sum.ts';\nexport const shown = { sum };",
};

/** The caret is at the ‸. */
function at(code, path = 'solution/main.ts') {
  return { sources: { ...OTHERS, [path]: code.replace('‸', '') }, path, offset: code.indexOf('‸') };
}

function applied(text, edits) {
  const inOrder = edits.toSorted((a, b) => a.start - b.start).reverse();
  return inOrder.reduce((all, e) => all.slice(0, e.start) + e.text + all.slice(e.start + e.length), text);
}

const names = (code, path?, trigger?) =>
  services.complete(at(code, path), trigger).entries.map(({ name }) => name);

describe('a completion', () => {
  test.each([
    ['readFileS‸', 'readFileSync', "import { readFileSync } from 'node:fs';\n\nreadFileSync"],
    ['#!/bin/x\nf‸', 'fs', "#!/bin/x\nimport fs from 'node:fs';\n\nfs"],
    ['let a: Ord‸', 'Order', "import type { Order } from '../given/mail.ts';\n\nlet a: Order"],
    ['tot‸', 'total', "import total from './lib/sum.ts';\n\ntotal"],
    [
      "import 'node:os'; // why\nimport './a.ts';\nz‸",
      'z',
      "import 'node:os'; // why\nimport { z } from 'zod';\nimport './a.ts';\nz",
    ],
    [
      "import fs from 'fs';\nlet a: PathL‸",
      'PathLike',
      "import fs, { type PathLike } from 'fs';\nlet a: PathLike",
    ],
    ["import { rm } from 'node:fs';\nf‸", 'fs', "import fs, { rm } from 'node:fs';\nfs"],
    [
      "import {\n  cp,\n} from 'node:fs';\nreadF‸",
      'readFileSync',
      "import {\n  cp,\n  readFileSync,\n} from 'node:fs';\nreadFileSync",
    ],
    [
      "import type { Order } from '../given/mail.ts';\nlim‸",
      'limit',
      "import { limit, type Order } from '../given/mail.ts';\nlimit",
    ],
    [
      "import * as all from 'node:fs';\nreadF‸",
      'readFileSync',
      "import * as all from 'node:fs';\nimport { readFileSync } from 'node:fs';\nreadFileSync",
    ],
    ['import { readF‸ }', 'readFileSync', "import { readFileSync } from 'node:fs';"],
    ["import { readF‸ } from 'node:fs';", 'readFile', "import { readFile } from 'node:fs';"],
    ["import fs from 'node:f‸", 'node:fs', "import fs from 'node:fs"],
    ["import fs from 'node:f‸oo';", 'node:fs', "import fs from 'node:fs';"],
    ["await import('./l‸')", './lib/sum.ts', "await import('./lib/sum.ts')"],
    ["const a: 'text/html' = 'text/h‸';", 'text/html', "const a: 'text/html' = 'text/html';"],
    ["({ 'a-b': 1 })['a-‸']", 'a-b', "({ 'a-b': 1 })['a-b']"],
    ["({ 'a-b': 1 }).a‸", 'a-b', "({ 'a-b': 1 })['a-b']"],
    ['(a?: Date) => a.getT‸', 'getTime', '(a?: Date) => a?.getTime'],
    ['class A { #count = 1; f() { this.#c‸ } }', '#count', 'class A { #count = 1; f() { this.#count } }'],
  ])('in %j, %s', (code, name, result) => {
    const entry = services.complete(at(code)).entries.find((one) => one.name === name);
    expect(applied(code.replace('‸', ''), [...(entry.imported?.edits ?? []), entry.edit])).toBe(result);
  });

  test.each([
    ['a type as a value', 'Ord‸', 'Order'],
    ['a function as a type', 'let a: readF‸', 'readFileSync'],
    ['an import as a member', 'Math.su‸', 'sum'],
    ['an import as a new name', 'const su‸', 'sum'],
    ['an import in a comment', '// su‸', 'sum'],
    ['what the demo exports', 'sho‸', 'shown'],
    ['a module that the sandbox lacks', "import 'node:‸'", 'node:child_process'],
    ['Vitest outside a test', 'expe‸', 'expect'],
    ['a name from a module that is seldom meant', 'minL‸', 'minLength'],
  ])('never offers %s', (_, code, name) => expect(names(code)).not.toContain(name));

  test('offers Vitest in a test, a seldom meant module once in use, and an imported name once', () => {
    expect(names('expe‸', 'solution/a.test.ts')).toContain('expect');
    expect(names("import 'zod/mini';\nminL‸")).toContain('minLength');
    expect(names("import { sum } from './lib/sum.ts';\nsu‸").filter((name) => name === 'sum')).toHaveLength(
      1,
    );
  });

  test.each([
    ['const a = 1 /‸', '/'],
    ["const a = 'b'‸", "'"],
  ])('is not started by the last character of %s', (code, trigger) =>
    expect(names(code, undefined, trigger)).toEqual([]),
  );
});

describe('a quick fix', () => {
  test.each([
    ['z‸.string();', "Import z from 'zod'", "import { z } from 'zod';\n\nz.string();"],
    [
      '‸const a = { sum };',
      "Import sum from './lib/sum.ts'",
      "import { sum } from './lib/sum.ts';\n\nconst a = { sum };",
    ],
    ["'a'.lenght‸;", "Change spelling to 'length'", "'a'.length;"],
    [
      'export function f() { aw‸ait f(); }',
      'Add async modifier to containing function',
      'export async function f() { await f(); }',
    ],
  ])('for %s', (code, title, result) => {
    const fix = services.fixes(at(code), 0).find((one) => one.title === title);
    expect(applied(code.replace('‸', ''), fix.edits['solution/main.ts'])).toBe(result);
  });

  test('neither edits a given file nor imports what the sandbox lacks', () => {
    const fixes = services.fixes(
      at("import type { Order } from '../given/mail.ts'; (a: Order) => a.nope‸ + execSync();"),
      99,
    );
    expect(fixes.length).toBeGreaterThan(0);
    expect(JSON.stringify(fixes)).not.toMatch(/given|child_process/);
  });
});

describe('a rename', () => {
  test('from an import reaches the export and every other file, and keeps a shorthand property', () => {
    const cursor = at("import { sum } from './lib/sum.ts';\n-su‸m;");
    const { edits } = services.rename(cursor, 'all');
    expect(
      Object.keys(edits)
        .sort()
        .map((path) => applied(cursor.sources[path], edits[path])),
    ).toEqual([
      "import { all } from './lib/sum.ts';\nexport const shown = { sum: all };",
      'export const all = 1;\nexport default function total() {}',
      "import { all } from './lib/sum.ts';\n-all;",
    ]);
  });

  test.each([
    [
      "import { limit } from '../given/mail.ts'; ‸limit;",
      'b',
      'limit cannot be renamed: it comes from given/mail.ts',
    ],
    ["import type { Order } from '../given/mail.ts'; const a: Order = { i‸d: '' };", 'b', 'given/mail.ts'],
    ["import { rm } from 'node:fs'; r‸m;", 'b', 'rm cannot be renamed: it comes from a library'],
    ['[].‸map;', 'b', 'map cannot be renamed: it comes from a library'],
    ['const a = 1‸0;', 'b', 'no name here'],
    ['const ‸a = 1;', 'my name', 'my name cannot be used'],
    ['const ‸a = 1;', 'class', 'class cannot be used'],
  ])('in %s to %s is refused', (code, name, reason) =>
    expect(services.rename(at(code), name).refusal).toContain(reason),
  );

  test.each([
    ["import { rm as dr‸op } from 'node:fs';", 'b', "import { rm as b } from 'node:fs';"],
    ['class A { #‸a = 1 }', 'b', 'class A { #b = 1 }'],
    ['class A { ‸a() {} }', 'delete', 'class A { delete() {} }'],
  ])('in %s to %s is allowed', (code, name, result) =>
    expect(applied(code.replace('‸', ''), services.rename(at(code), name).edits['solution/main.ts'])).toBe(
      result,
    ),
  );
});

test('an import is looked up again when only another file comes or goes', () => {
  const main = { 'solution/main.ts': "import data from './data.json' with { type: 'json' };\ndata.a;" };
  const errors = (sources) => project.open(sources).getSemanticDiagnostics('/solution/main.ts').length;
  expect([main, { ...main, 'solution/data.json': '{ "a": 1 }' }, main].map(errors)).toEqual([1, 0, 1]);
});

test("an editor's questions wait for a check, go one at a time, and are dropped once stale", async () => {
  const turns = new Turns();
  const started = [];
  const [slow, check] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  const settle = () => new Promise((resolve) => setImmediate(resolve));
  let isWanted = true;
  void turns.later(
    () => (started.push('slow'), slow.promise),
    () => true,
  );
  const stale = turns.later(
    async () => started.push('stale'),
    () => isWanted,
  );
  const last = turns.later(
    async () => started.push('last'),
    () => true,
  );
  await settle();
  turns.first(check.promise).catch(() => undefined);
  slow.resolve();
  await settle();
  expect(started).toEqual(['slow']);
  isWanted = false;
  check.reject(new Error('crashed'));
  expect([await stale, await last, started]).toEqual([undefined, 2, ['slow', 'last']]);
});

test('the differences between two texts leave their shared tokens alone, however many there are', () => {
  expect(
    differences('const a="😀"', "const a = '😁';\n")
      .map(({ text }) => text)
      .join(''),
  ).not.toMatch(/const|a/);
  const numbers = (from) => Array.from({ length: 1200 }, (_, i) => from + i).join('\n');
  for (const [from, to] of [
    ['', 'a'],
    ['a b', ''],
    ['f( a,b )', 'f(a, b);\n'],
    [numbers(0), numbers(5000)],
  ])
    expect(applied(from, differences(from, to))).toBe(to);
});

test('invisible characters are found, except where a language or an emoji is written with them', () => {
  for (const stray of ['\u200b', '\u00a0', '\ufeff', '\u202e', '\u00ad', '\u200d'])
    expect(findInvisibles(`'да${stray}b'`)).toEqual([{ start: 3, character: stray }]);
  expect(findInvisibles('Привет, café می\u200cخواهم क्\u200dष 山田\u3000太郎 👩\u200d💻 ❤\ufe0f\n\t')).toEqual(
    [],
  );
});
