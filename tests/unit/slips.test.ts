import { describe, expect, test } from 'vitest';
import { planFix } from '../../src/components/results/plan-fix.ts';
import { applyEdits, type Slip } from '../../src/grader/advice/advice.ts';
import { fenceIn } from '../../src/grader/advice/fences.ts';
import { explainMissingExport } from '../../src/grader/advice/missing-export.ts';
import { explainSyntaxErrors } from '../../src/grader/advice/pasted.ts';
import { errorsIn, foreseenIn } from '../../src/grader/types/problems.ts';
import { typeProject } from './type-project.ts';

const CODE = 'export const greet = (name: string) => `Hi, ${name}`;\n';
const F = '```';
const fixed = (source: string, slip?: Slip) => slip?.fix && applyEdits(source, slip.fix.edits);

describe('a fence', () => {
  test.each([
    `${F}ts\n${CODE}${F}`,
    `${F}\n${CODE}${F}\n`,
    `${F}\`typescript title="a.ts"\n${CODE}${F}\`\n`,
    `~~~ts\n${CODE}~~~\n`,
    `~~~~\n${CODE}~~~~`,
    `${F}ts\n${CODE}`,
    `It's \`typeof x === 'string'\` here:\n${F}ts\n${CODE}${F}`,
    `${CODE}${F}\n`,
    `${CODE}${F}\nIt's done: \`greet\` is exported.`,
    `Here's the \`greet\` function:\n\n  ${F}ts\n${CODE}  ${F}\n\nHope that helps!`,
  ])('is found in %j, and its fix leaves the code', (source) => {
    expect(fixed(source, fenceIn(source))).toBe(CODE);
    const windows = source.replaceAll('\n', '\r\n');
    expect(fixed(windows, fenceIn(windows))).toBe(CODE.replace('\n', '\r\n'));
  });

  test('around a snippet keeps the code outside it', () => {
    const source = `import 'zod';\n${F}ts\n${CODE}${F}\ngreet('a');`;
    expect(fixed(source, fenceIn(source))).toBe(`import 'zod';\n${CODE}greet('a');`);
  });

  test('is named on every line, and several blocks have no fix', () => {
    expect(fenceIn(`${F}ts\n${CODE}${F}\n${F}sh\nnode a.ts\n${F}`)).toMatchObject({
      message: expect.stringContaining('Lines 1, 3, 4 and 6'),
      fix: undefined,
    });
  });

  test.each([
    `/**\n${F}ts\nx\n${F}\n*/`,
    `// ${F}ts`,
    `const s = '${F}', t = "\\"${F}";`,
    'const s = `\n~~~ts\n${{ a: `\n~~~\n` }.a}\n~~~\n\\`\\`\\`\n`;',
    `const r = /${F}|['"]/, s = \`\n~~~\n\`;`,
    'const n =\n  ~~~x;',
  ])('is not found in %j', (source) => {
    expect(fenceIn(source)).toBeUndefined();
  });
});

describe('a syntax error', () => {
  const explain = (source: string, line = 0, path = 'a.ts') => {
    const start = source.split('\n').slice(0, line).join('\n').length + Math.min(line, 1);
    return explainSyntaxErrors(path, source, [{ start, length: 1, message: 'Unexpected' }])[0]!;
  };

  test.each([
    [
      'const f = () =&gt; "&gt;" &amp;&amp; &#39;a&#x27;;',
      '&gt; is an HTML entity',
      `const f = () => "&gt;" && 'a';`,
    ],
    ['const n = 2 – 1; // a – b', '– is an en dash (U+2013)', 'const n = 2 - 1; // a – b'],
    ['f(1)；', 'full-width character (U+FF1B)', 'f(1);'],
    ['const\u200b n = 1;', 'a zero-width space (U+200B)', 'const n = 1;'],
    ['const s = “a”;', '“ is a curly quote', 'const s = "a";'],
    [' 9 | const a = 1;\n10 |\n11 | f(a);', 'Line numbers', 'const a = 1;\n\nf(a);'],
    ['1const a = [\n2  7,\n3];', 'Line numbers', 'const a = [\n 7,\n];'],
    ['@@ -1 +1 @@\n-const a = 1;\n+const a = 2;\n f(a);', 'diff', 'const a = 2;\n f(a);'],
    ['+export const a = 2;', 'diff', 'export const a = 2;'],
    ['$ node main.ts\nf();', 'a command for a shell', '\nf();'],
    ['npm install zod\nf();', 'a command for a shell', '\nf();'],
    ['> const a = 1;', 'prompt', 'const a = 1;'],
    ['<<<<<<< HEAD', 'merge conflict', undefined],
  ])('in %j is explained', (source, says, mended) => {
    expect(explain(source).message).toContain(says);
    expect(fixed(source, explain(source))).toBe(mended);
  });

  test('names a no-break space only in JSON, where it is one', () => {
    expect(explain('{\u00a0}', 0, 'a.json').message).toContain('a no-break space (U+00A0)');
    expect(explain('const\u00a0a = ;').message).toBe('Unexpected');
  });

  test.each(['x = {\n  400: "a"\n  401: "b"\n};', 'x = a\n- b c;', 'x = [\n"a – b" +;', 'x = a\n  > b c;'])(
    'in %j is left as it is',
    (source) => expect(explain(source, 1).message).toBe('Unexpected'),
  );
});

describe('a missing export', () => {
  function explain(
    source: string,
    name = 'toError',
    importer = 'hidden.test.ts',
    text = 'import { toError, toErrors }',
  ) {
    const sources = { 'solution/a.ts': source, 'solution/b.ts': 'export const moved = 1;', [importer]: text };
    return explainMissingExport(sources, {
      name,
      exporter: 'solution/a.ts',
      importer,
      span: { start: 7, length: 7 },
    });
  }

  test.each([
    ['export default async function toError() {}', 'default export', 'export async function toError() {}'],
    [
      'export default toError;\nconst toError = 1;',
      'default export',
      'export { toError };\nconst toError = 1;',
    ],
    ['export { toError as default };', 'default export', 'export { toError };'],
    ['export default { toError, b: c };', 'in an object', 'export { toError, c as b };'],
    ['export default function (x) {}', 'a default export', 'export function toError(x) {}'],
    ['export default class extends Error {}', 'a default export', 'export class toError extends Error {}'],
    ['export default (x) => x;', 'a default export', 'export const toError = (x) => x;'],
    ['export default convert;', 'a default export', 'export { convert as toError };'],
    ['export default function convert() {}', 'declare it as toError', undefined],
    ['module.exports = { toError };', 'CommonJS', 'export { toError };'],
    ['module.exports = toError;', 'CommonJS', 'export { toError };'],
    ['exports.toError = () => 1;', 'CommonJS', 'export const toError = () => 1;'],
    ['async function toError() {}', 'not exported', 'export async function toError() {}'],
    [
      'export function toerror() { toerror(); }',
      'It exports "toerror"',
      'export function toError() { toError(); }',
    ],
    ['export const toErorr = 1;', 'Rename that to toError', 'export const toError = 1;'],
    ['export const toError\u200d = 1;', 'zero-width joiner (U+200D)', 'export const toError = 1;'],
    [
      'export type { toError }; function toError() {}',
      'only as a type',
      'export { toError }; function toError() {}',
    ],
    ['export { type toError };', 'only as a type', 'export { toError };'],
    ['export interface toError {}', 'only a type', undefined],
    ['function f() { const toError = 1; }', 'inside a block', undefined],
  ])('is explained in %j', (code, says, mended) => {
    const comment = '// export default toError\n';
    const advice = explain(comment + code);
    expect(advice).toMatchObject({ file: 'a.ts', line: 2, message: expect.stringContaining(says) });
    expect(fixed(comment + code, advice)).toBe(mended && comment + mended);
  });

  test('is not taken for another that the tests need', () => {
    expect(explain('export const toErrors = 1;').message).toBe(
      'a.ts does not export "toError", which the tests need. Declare it in this file, with `export` before it.',
    );
  });

  test('is found in another file', () => {
    expect(explain('', 'moved').message).toContain(
      "b.ts does. Move it to this file, or add `export { moved } from './b.ts';`",
    );
  });

  test('may be the default one', () => {
    const code = 'export const toError = 1;';
    expect(fixed(code, explain(code, 'default'))).toBe(`${code}\nexport default toError;\n`);
    const demo = "import toError from './a.ts';";
    const advice = explain(code, 'default', 'solution/demo.ts', demo);
    expect([advice.file, fixed(demo, advice)]).toEqual(['demo.ts', "import { toError } from './a.ts';"]);
  });
});

describe('the editor', () => {
  const project = typeProject();
  const suite = "import { greet, type Name } from './solution/a.ts';";
  function underlined(source: string, demo = '') {
    const sources = { 'solution/a.ts': source, 'solution/demo.ts': demo };
    const service = project.open(sources);
    return [...errorsIn(service, sources), ...foreseenIn(service, sources, suite)].map(
      ({ file, line, message }) => `${file}:${line} ${message}`,
    );
  }

  test.each([
    [`Here:\n${F}ts\n${CODE}${F}`, /^a.ts:2 .*Markdown code fences/],
    [`${CODE}const s = “a”;`, /^a.ts:2 “ is a curly quote/],
    [`${CODE}\u200b`, /^a.ts:2 .*U\+200B/],
    ['\nexport default function greet() {}', /^a.ts:2 .*export function greet/],
  ])('has one thing to say of %j', (source, says) => {
    expect(underlined(source)).toEqual([expect.stringMatching(says)]);
  });

  test('explains an import in the demo, and has nothing to say of a right answer', () => {
    expect(underlined(CODE, "import greet from './a.ts';")).toEqual([
      expect.stringContaining('import { greet }'),
    ]);
    expect(underlined(`${F}\n${CODE}${F}`, "import { greet } from './a.ts';")[1]).toContain(
      'Mend the errors in that file first',
    );
    expect(underlined(`/*\n${F}\n*/${CODE}'\u200b';`)).toEqual([]);
  });
});

test('fixes apply in any order, can be undone, and never touch other text', () => {
  const fix = (start: number, length: number, text: string) => ({
    title: '',
    source: 'a b',
    edits: [{ start, length, text }],
  });
  const [first, second] = [fix(0, 1, 'one'), fix(2, 1, 'two')];
  expect(planFix(second, [first], 'one b')).toEqual({
    state: 'ready',
    text: 'one two',
    applied: [first, second],
  });
  expect(planFix(first, [first, second], 'one two').state).toBe('applied');
  expect(planFix(second, [first], 'a b')).toEqual({ state: 'ready', text: 'a two', applied: [second] });
  expect(planFix(fix(0, 3, ''), [first], 'one b').state).toBe('stale');
  expect(planFix(first, [], 'a b ').state).toBe('stale');
  expect(planFix(first, [], undefined).state).toBe('stale');
});
