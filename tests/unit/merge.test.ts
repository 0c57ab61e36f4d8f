import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonical } from '../../src/progress/canonical.ts';
import { changesBetween } from '../../src/progress/changes.ts';
import { exportText, readExport } from '../../src/progress/export-file.ts';
import { emptySnapshot, KINDS, type Snapshot } from '../../src/progress/format.ts';
import { merge } from '../../src/progress/merge.ts';
import { hasWork, withDiscarded, withRestored } from '../../src/progress/set-aside.ts';

// Few values, so that ties and duplicates are common.
const at = fc.integer({ min: 1, max: 5 });
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined });
const few = <T>(value: fc.Arbitrary<T>, maxLength = 3) => fc.array(value, { maxLength });
const verdict = fc.constantFrom('passed', 'failed');
const files = fc.dictionary(fc.constantFrom('a.ts', 'b.ts'), fc.constantFrom('', 'x', 'é😀\r\n'));
const work = { files, removed: maybe(fc.constant(['c.ts'])), starter: fc.constantFrom('s', 't') };
const byId = (fields: Record<string, fc.Arbitrary<unknown>>) =>
  few(fc.tuple(fc.constantFrom('m/one', 'm/two', '__proto__x'), fc.record(fields))).map(
    (all) => new Map(all),
  );

const snapshots = fc.record({
  exercise: byId({
    attempts: few(fc.record({ at, verdict })),
    hints: fc.nat(3),
    passedAt: maybe(at),
    hintedAt: maybe(at),
    solutionViewedAt: maybe(at),
    redoneAt: maybe(at),
    addedLater: maybe(at),
  }),
  draft: byId({
    ...work,
    savedAt: at,
    beforeReset: maybe(fc.record(work)),
    others: maybe(few(fc.record(work))),
    deleted: maybe(few(fc.record({ at, name: fc.constant('d.ts'), text: fc.constantFrom('', 'x') }))),
  }),
  history: byId({ submissions: few(fc.record({ at, verdict, files, starter: work.starter }), 5) }),
  question: byId({
    answers: few(fc.record({ at, chosen: few(fc.constantFrom('p', 'q')), correct: fc.boolean() })),
  }),
  checkpoint: byId({ scores: few(fc.record({ at, right: fc.nat(2), total: fc.constant(2) })) }),
  lesson: byId({ visitedAt: at }),
  setting: fc.constant(new Map()),
}) as fc.Arbitrary<Snapshot>;

const text = (snapshot: Snapshot) =>
  canonical(KINDS.map((kind) => Object.fromEntries(snapshot[kind] as any)));
const holds = (check: (a: Snapshot, b: Snapshot, c: Snapshot) => void | Promise<void>) => () =>
  fc.assert(
    fc.asyncProperty(snapshots, snapshots, snapshots, async (...all) => check(...all)),
    { seed: 20261220, numRuns: 300 },
  );
const versions = (draft: any) =>
  [draft, draft.beforeReset, ...(draft.others ?? [])]
    .filter((one) => one && hasWork(one))
    .map((one) => canonical([one.files, one.removed]));

test(
  'merging again changes nothing',
  holds((a, b) => {
    const merged = merge(a, b);
    expect(text(merge(a, a))).toBe(text(a));
    expect(text(merge(merged, b))).toBe(text(merged));
    expect(changesBetween(merged, merge(merged, a)).size).toBe(0);
  }),
);

test(
  'the order does not matter',
  holds((a, b, c) => {
    expect(text(merge(a, b))).toBe(text(merge(b, a)));
    expect(text(merge(merge(a, b), c))).toBe(text(merge(merge(c, a), b)));
  }),
);

test(
  'no pass, attempt, answer or draft is dropped',
  holds((a, b) => {
    const merged = merge(a, b);
    for (const side of [a, b]) {
      for (const [id, { passedAt, attempts }] of side.exercise) {
        if (passedAt) expect(merged.exercise.get(id)!.passedAt).toBeLessThanOrEqual(passedAt);
        expect(merged.exercise.get(id)!.attempts.length).toBeGreaterThanOrEqual(attempts.length);
      }
      for (const [id, { answers }] of side.question)
        expect(merged.question.get(id)!.answers).toEqual(expect.arrayContaining(answers));
      for (const [id, draft] of side.draft)
        expect(versions(merged.draft.get(id))).toEqual(expect.arrayContaining(versions(draft)));
    }
  }),
);

test(
  'an export reads back as it was',
  holds(async (a) => {
    expect(text(await readExport(new Blob([exportText(a, 1)])))).toBe(text(a));
  }),
);

const draftOf = (code: string, savedAt: number) => ({
  files: code ? { 'a.ts': code } : {},
  starter: 's',
  savedAt,
});
const holding = (draft: any) => ({ ...emptySnapshot(), draft: new Map([['m/one', draft]]) });

test.each([
  ['later', draftOf('theirs', 9), 'theirs', 'laterDraft'],
  ['earlier', draftOf('theirs', 1), 'mine', 'otherDraft'],
  ['later but empty', draftOf('', 9), 'mine', undefined],
])('against a draft that is %s', (_, theirs, winner, change) => {
  const mine = holding(draftOf('mine', 5));
  const merged = merge(mine, holding(theirs));
  expect(merged.draft.get('m/one')?.files).toEqual({ 'a.ts': winner });
  expect([...changesBetween(mine, merged).keys()][0]).toBe(change);
});

test('restoring swaps two drafts, and only discarding loses one', () => {
  const restored = withRestored(draftOf('new', 5), draftOf('old', 1), 6);
  expect(restored).toMatchObject({ files: { 'a.ts': 'old' }, others: [{ files: { 'a.ts': 'new' } }] });
  const back = withRestored(restored, restored.others![0]!, 7);
  expect(back).toMatchObject({ files: { 'a.ts': 'new' }, others: [{ files: { 'a.ts': 'old' } }] });
  expect(withDiscarded(back, back.others![0]!).others).toBeUndefined();
});
