import { expect, test } from 'vitest';
import { formatSummary, summarise } from '../../src/cli/summary.ts';
import type { Files } from '../../src/grader/verdict.ts';
import { useGrader } from './headless.ts';

const grader = useGrader();

const SUITE = `import { expect, test } from 'vitest';
  import { status } from './solution/status.ts';
  test('status', () => expect(status()).toBe(404));`;
const RIGHT = 'export function status() { return 404; }\n';
const F = '```';

const gradeAll = async (files: Files) => summarise(await grader.submit({ files, given: {} }, SUITE));
const grade = (code: string, others: Files = {}) => gradeAll({ 'status.ts': code, ...others });
const run = (files: Files) => grader.run({ files, given: {} }, 'demo.ts');
const said = (file: string, line: number, words: string) => ({
  file,
  line,
  message: expect.stringContaining(words),
});

test.each([
  [`${F}ts\n${RIGHT}${F}`, 1, 'Markdown code fence'],
  [`Here's one way:\r\n\r\n~~~ts\r\n${RIGHT}~~~\r\n`, 3, 'Markdown code fence'],
  [`${RIGHT}const f = () =&gt; 1;`, 2, 'HTML entity'],
  [`${RIGHT}const é =\u200b 1;`, 2, 'zero-width space (U+200B)'],
  [`${RIGHT}import 'zod\u200b';`, 2, 'zero-width space (U+200B)'],
  [`1  ${RIGHT}2  status();`, 1, 'Line numbers'],
  [`+${RIGHT}`, 1, 'diff'],
  [`$ cat status.ts\n${RIGHT}`, 1, 'shell'],
])('%j is a compile error that names its cause', async (code, line, words) => {
  expect(await grade(code)).toEqual({
    verdict: 'compile-error',
    tests: [],
    diagnostics: [said('status.ts', line, words)],
  });
});

test('a fence in a comment or a template passes, even where only a parser can tell', async () => {
  const code = `${RIGHT}if (status()) /\`/.test('');\nexport const text = \`\n~~~\n\`;\n/*\n${F}\n*/`;
  expect(await grade(code)).toEqual({ verdict: 'passed', tests: [expect.anything()], diagnostics: [] });
});

test('a default export is named, and the tests fail under the name that they wanted', async () => {
  const summary = await grade(`\n${RIGHT.replace('export', 'export default')}`);
  expect(summary).toMatchObject({
    verdict: 'failed',
    tests: [{ message: expect.stringMatching(/^TypeError: status is not a function/) }],
    diagnostics: [said('status.ts', 2, 'Write `export function status`')],
  });
});

test.each([
  [{ 'status.ts': 'function status() {}\nmodule.exports = { status };' }, said('status.ts', 2, 'CommonJS')],
  [
    { 'status.ts': `import { b } from './b.ts'; b();${RIGHT}`, 'b.ts': '\nfunction b() {}' },
    said('b.ts', 2, 'not exported'),
  ],
  [{ 'Status.ts': RIGHT }, said('', 0, 'Rename Status.ts to status.ts')],
  [
    { 'status.ts': `import './helpr.ts';${RIGHT}`, 'helper.ts': '' },
    said('status.ts', 1, "Did you mean './helper.ts'?"),
  ],
])('%j is told what is missing', async (files, diagnostic) => {
  expect((await gradeAll(files)).diagnostics[0]).toEqual(diagnostic);
});

test('Run names the same slips', async () => {
  const demo = "import { status } from './status.ts';\nconsole.log(status());";
  const errorsOf = (outcome: object) => ('errors' in outcome ? outcome.errors : outcome);
  for (const [files, error] of [
    [{ 'demo.ts': demo, 'status.ts': `${F}\n${RIGHT}${F}` }, said('status.ts', 1, 'Markdown code fence')],
    [
      { 'demo.ts': demo, 'status.ts': '\nexport default function status() {}' },
      said('status.ts', 2, 'which demo.ts imports. It is the default'),
    ],
    [
      { 'demo.ts': demo.replace('{ status }', 'status'), 'status.ts': RIGHT },
      said('demo.ts', 1, 'import { status }'),
    ],
    [
      { 'demo.ts': "import { a } from './a.json' with { type: 'json' }; a;", 'a.json': '{"b":1}' },
      said('demo.ts', 1, 'only a default export'),
    ],
    [{ 'status.ts': RIGHT }, said('', 0, 'Run starts demo.ts')],
  ] as const)
    expect.soft(errorsOf(await run(files))).toMatchObject([error]);
});

test('what Node would refuse passes with a warning, and without one once it is mended', async () => {
  const others = { 'codes.json': '{ "missing": 404 }' };
  const code = "import codes from './codes.json';\nexport const status = () => codes.missing;";
  const summary = await grade(code, others);
  expect(summary).toMatchObject({
    verdict: 'passed',
    diagnostics: [],
    warnings: [said('status.ts', 1, 'JSON')],
  });
  expect(formatSummary(summary)).toContain('\n  status.ts:1: warning: Node imports JSON only');
  expect(await grade(code.replace(';', " with { type: 'json' };"), others)).toEqual({
    ...summary,
    warnings: undefined,
  });
});
