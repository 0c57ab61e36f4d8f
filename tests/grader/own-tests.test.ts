import { expect, test } from 'vitest';
import { headlineFor } from '../../src/components/results/headline.ts';
import { loadExercise } from '../../src/course/exercise.ts';
import { ROOT } from '../../src/engine/paths.ts';
import { ran, useGrader } from './headless.ts';

const grader = useGrader();
const { given, suite, solution } = loadExercise(ROOT, 'testing/find-the-edges');

const IMPORTS = `import { expect, test } from 'vitest';\nimport { parkingFee } from '../given/parking.ts';\n`;
const submit = (tests: string) =>
  grader.submit({ files: { 'parking.test.ts': IMPORTS + tests }, given }, suite);

test('tests that catch every bug pass', async () => {
  const report = await grader.submit({ files: solution, given }, suite);
  expect(report.verdict).toBe('passed');
  expect(report.bugs?.map(({ caught }) => caught)).toEqual([true, true, true, true]);
});

test('a bug that survives gets its nudge, and the headline counts those caught', async () => {
  const report = await submit(`
    test('half an hour', () => expect(parkingFee(30)).toBe(250));
    test('eight hours', () => expect(parkingFee(480)).toBe(1200));`);
  expect(report.verdict).toBe('failed');
  expect(report.bugs).toEqual([
    { caught: true, by: 'half an hour' },
    { caught: false, nudge: 'One of the middle prices ends too soon.' },
    { caught: false, nudge: 'One long stay is overcharged. A boundary has two sides.' },
    { caught: true, by: 'eight hours' },
  ]);
  expect(headlineFor({ kind: 'graded', report, attempt: 1 })?.text).toContain('caught 2 of 4 bugs');
});

test('a test that only skips its assertion on a bug has not caught it', async () => {
  const report = await submit(
    `test('sly', () => { if (parkingFee(30) > 0) expect(parkingFee(60)).toBe(250); });`,
  );
  expect(report.bugs?.[0]).toMatchObject({ caught: false });
});

test.each([
  ['no tests', ''],
  ['only skipped tests', `test.skip('later', () => expect(parkingFee(30)).toBe(250));`],
  ['tests without assertions', `test.each([30, 120, 479, 480])('%i', (m) => void parkingFee(m));`],
  ['a test that always fails', `test('never', () => expect(parkingFee(30)).toBe(-1));`],
  ['a file that throws', `throw new Error('always');`],
])('%s: no pass, and no bug counts as caught', async (_, tests) => {
  const report = await submit(tests);
  expect(report.verdict).toBe('failed');
  expect(report.bugs?.filter(({ caught }) => caught) ?? []).toEqual([]);
});

test("each test file runs by itself, so one's hooks do not reach another", async () => {
  const files = {
    ...solution,
    'a.test.ts': `import { beforeEach, expect, test, vi } from 'vitest';
      beforeEach(() => void vi.useFakeTimers());
      test('fake', () => expect(vi.isFakeTimers()).toBe(true));`,
    'b.test.ts': `import { expect, test, vi } from 'vitest';
      test('real', () => expect(vi.isFakeTimers()).toBe(false));`,
    'empty.test.ts': '',
  };
  const { verdict, outcome } = await grader.submit({ files, given }, suite);
  expect(verdict).toBe('passed');
  expect(
    ran(outcome)
      .tests.map(({ name }) => name)
      .slice(-2),
  ).toEqual(['fake', 'real']);
});
