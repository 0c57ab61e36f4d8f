import { afterEach, describe, expect, test, vi } from 'vitest';
import { standingOf, withAttempt, withHint, withSolutionViewed } from '../../src/progress/exercise.ts';
import { emptySnapshot, type Kind } from '../../src/progress/format.ts';
import { lessonToContinue } from '../../src/progress/lesson.ts';
import { merge } from '../../src/progress/merge.ts';
import { createSchedule } from '../../src/progress/schedule.ts';

const [HOUR, DAY] = [3_600_000, 86_400_000];
const YEAR = 365 * DAY;
const dueAt = await createSchedule();
const local = (time: string) => new Date(time).getTime();
const hit = (at: number) => ({ at, correct: true, chosen: [] });
const miss = (at: number) => ({ at, correct: false, chosen: [] });
const due = (answers: ReturnType<typeof hit>[], now = local('2030-01-01T00:00'), seen?: number) =>
  dueAt(answers, { now, seenAt: (time) => (seen && time > seen + 100 * DAY ? seen : undefined) });

afterEach(() => void vi.unstubAllEnvs());

describe.each([
  'UTC',
  'Europe/London',
  'America/Los_Angeles',
  'America/Santiago',
  'Asia/Kathmandu',
  'Australia/Lord_Howe',
  'Pacific/Kiritimati',
])('in %s', (zone) => {
  test('on every day of a year, early or late, a miss is due when the next day starts', () => {
    vi.stubEnv('TZ', zone);
    for (let day = 1; day <= 365; day++)
      for (const hour of [0, 21, 23]) {
        const at = new Date(2026, 0, day, hour, 30).getTime();
        expect(due([miss(at)])).toBe(new Date(2026, 0, day + 1).getTime());
      }
  });

  test('the gaps depend on the days of the answers, and not on their hours', () => {
    vi.stubEnv('TZ', zone);
    for (const [first, second] of [
      ['00:10', '23:50'],
      ['23:50', '00:10'],
    ])
      expect(due([hit(local(`2026-03-27T${first}`)), hit(local(`2026-03-30T${second}`))])).toBe(
        local('2026-04-13T00:00'),
      );
  });
});

test('a day whose midnight is skipped starts at 01:00', () => {
  vi.stubEnv('TZ', 'America/Santiago');
  expect(due([miss(local('2026-09-05T21:00'))])).toBe(Date.parse('2026-09-06T01:00-03:00'));
});

test('a question missed just before midnight can be cleared just after it', () => {
  const now = local('2026-03-03T00:10');
  expect(due([miss(local('2026-03-02T23:40')), hit(now)], now)).toBeGreaterThan(now);
});

describe('with a wrong clock', () => {
  const NOW = local('2026-06-01T12:00');

  test('an answer from the future counts from when it was first seen', () => {
    expect(due([miss(NOW + YEAR)], NOW)).toBe(due([miss(NOW)]));
    expect(due([miss(NOW + YEAR)], NOW + 5 * DAY, NOW)).toBe(due([miss(NOW)]));
  });

  test('it hides no later answer, even once its own time has come', () => {
    const later = [miss(NOW + 3 * DAY), hit(NOW + 4 * DAY)];
    for (const now of [NOW + 4 * DAY, NOW + 2 * YEAR])
      expect(due([hit(NOW + YEAR), ...later], now, NOW)).toBe(due([hit(NOW), ...later]));
    expect(due([hit(NOW + YEAR), miss(NOW)], NOW + DAY)).toBe(local('2026-06-02T00:00'));
  });

  test('a look while the clock is behind spoils nothing, and a miss made then still counts', () => {
    const answers = [hit(NOW - 3 * DAY), hit(NOW)];
    expect(due(answers, NOW + HOUR, NOW - YEAR)).toBe(due(answers));
    expect(due([...answers, miss(NOW - YEAR)], NOW + HOUR, NOW - YEAR)).toBe(
      due([...answers, miss(NOW + 2 * HOUR)]),
    );
  });

  const merged = (kind: Kind, a: object, b: object): any => {
    const [first, second] = [a, b].map((entry) => ({ ...emptySnapshot(), [kind]: new Map([['id', entry]]) }));
    const result = merge(first!, second!, NOW);
    expect(merge(second!, first!, NOW)).toEqual(result);
    expect(merge(merge(result, first!, NOW), second!, NOW)).toEqual(result);
    return result[kind].get('id');
  };

  test('a draft from the future does not displace another, unless the clocks differ only a little', () => {
    const draft = (text: string, savedAt: number) => ({ files: { a: text }, starter: 's', savedAt });
    expect(merged('draft', draft('ahead', NOW + YEAR), draft('mine', NOW - HOUR))).toMatchObject({
      files: { a: 'mine' },
      others: [{ files: { a: 'ahead' } }],
    });
    expect(merged('draft', draft('fast', NOW + 60_000), draft('mine', NOW - HOUR)).files.a).toBe('fast');
  });

  test('a score from the future keeps its place before those that followed it', () => {
    const scores = (...times: number[]) => ({ scores: times.map((at) => ({ at, right: 1, total: 2 })) });
    expect(merged('checkpoint', scores(1, NOW + YEAR, 5), scores(1, NOW + YEAR))).toEqual(
      scores(1, NOW + YEAR, 5),
    );
  });

  test('a visit in the future is not where to continue', () => {
    const visits: Record<string, number> = { b: NOW, c: NOW + YEAR };
    const lessons = ['a', 'b', 'c'].map((id) => ({ id, exercises: ['e'], questions: [] }));
    const read = (kind: Kind, id: string): any =>
      kind === 'lesson' && visits[id] ? { visitedAt: visits[id] } : undefined;
    expect(lessonToContinue(lessons, { read }, NOW)?.id).toBe('b');
    expect(merged('lesson', { visitedAt: NOW + YEAR }, { visitedAt: 5 })).toEqual({ visitedAt: 5 });
  });

  test('help counts only if it really came before the pass', () => {
    expect(standingOf(withAttempt(withHint(undefined, 3, NOW + YEAR), 'passed', NOW))).toBe('helped');
    expect(standingOf(withAttempt(withSolutionViewed(undefined, NOW), 'passed', NOW - YEAR))).toBe('helped');
    const passed = withAttempt(undefined, 'passed', NOW + YEAR);
    expect(standingOf(withSolutionViewed(withHint(passed, 3, NOW), NOW))).toBe('unaided');
  });
});
