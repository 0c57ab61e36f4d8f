import { expect, test } from 'vitest';
import { stemOf } from '../../src/offline/release.ts';
import { drawQuestions } from '../../src/progress/checkpoint.ts';
import { needsRedoing, standingOf } from '../../src/progress/exercise.ts';
import { withSubmission } from '../../src/progress/history.ts';
import { createSchedule } from '../../src/progress/schedule.ts';

const DAY = 86_400_000;
const START = new Date(2026, 0, 1).getTime();
const clock = { now: START + 100 * DAY, seenAt: () => undefined };
const dueAt = await createSchedule();
const daysUntilDue = (...answers: [day: number, correct: boolean][]) =>
  (dueAt(
    answers.map(([day, correct]) => ({ at: START + day * DAY, correct, chosen: [] })),
    clock,
  )! -
    START) /
  DAY;

test('a miss comes back sooner than a hit, and gaps grow with each hit', () => {
  expect(daysUntilDue([0, false])).toBe(1);
  expect(daysUntilDue([0, true])).toBe(3);
  expect(daysUntilDue([0, true], [3, true])).toBe(17);
  expect(daysUntilDue([0, true], [3, false])).toBe(4);
});

test('a retry in the same sitting does not cancel the miss', () => {
  expect(daysUntilDue([0, false], [0.001, true])).toBe(1);
});

test('no answers, or impossible times, schedule nothing', () => {
  expect(dueAt([], clock)).toBeUndefined();
  expect(
    dueAt(
      [0, -5, 1e300].map((at) => ({ at, correct: true, chosen: [] })),
      clock,
    ),
  ).toBeUndefined();
});

test.each([
  [{}, 'untouched', false],
  [{ attempts: [{ at: 1, verdict: 'failed' }], solutionViewedAt: 2 }, 'attempted', false],
  [{ passedAt: 5 }, 'unaided', false],
  [{ passedAt: 5, solutionViewedAt: 6, hints: 1, hintedAt: 7 }, 'unaided', false],
  [{ passedAt: 5, hints: 1, hintedAt: 4 }, 'helped', false],
  [{ passedAt: 5, solutionViewedAt: 4 }, 'helped', true],
  [{ passedAt: 5, solutionViewedAt: 4, redoneAt: 9 }, 'unaided', false],
])('%j stands as %s', (fields, standing, again) => {
  const record = { attempts: [], hints: 0, ...fields };
  expect([standingOf(record), needsRedoing(record)]).toEqual([standing, again]);
});

test('a checkpoint has ten different questions, and covers every lesson', () => {
  const groups = [...'abcdefg'].map((lesson) => [1, 2, 3, 4].map((n) => lesson + n));
  let seed = 1;
  for (let i = 0; i < 20; i++) {
    const drawn = drawQuestions(groups, () => (seed = (seed * 48271) % 2147483647));
    expect([new Set(drawn).size, new Set(drawn.map((id) => id[0])).size]).toEqual([10, 7]);
  }
});

test('the last five attempts are kept, unless one is very large', () => {
  const attempt = (at: number, code = '') => ({
    at,
    verdict: 'failed',
    files: { 'a.ts': code },
    starter: 's',
  });
  const history = [1, 2, 3, 4, 5, 6].reduce((kept: any, at) => withSubmission(kept, attempt(at)), undefined);
  expect(history.submissions.map(({ at }: any) => at)).toEqual([2, 3, 4, 5, 6]);
  expect(withSubmission(history, attempt(7, 'x'.repeat(64_001)))).toBeUndefined();
});

test.each([
  ['engine/hono-types.ae1bfb13f5.json', 'engine/hono-types.json'],
  ['_astro/editor.worker-665jy1n2.js', '_astro/editor.worker.js'],
  ['errors/wrapping/', 'errors/wrapping/'],
])('%s is known across releases as %s', (path, stem) => expect(stemOf(path)).toBe(stem));
