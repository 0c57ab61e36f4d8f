import { describe, expect, test } from 'vitest';
import { recall } from '../../src/components/quiz/recall.ts';
import { quizSchema } from '../../src/course/schemas.ts';

const OPTIONS = [
  { id: 'right', formerly: ['right0', 'right1'], correct: true },
  { id: 'wrong', formerly: ['wrong0'], correct: false },
  { id: 'other', correct: false },
];
const TWO_RIGHT = [...OPTIONS, { id: 'added', correct: true }];

describe('a stored answer', () => {
  test.each([
    ['in the present words', OPTIONS, ['right'], true, ['right'], false],
    ['that was right, in any earlier words', OPTIONS, ['right1'], true, ['right'], false],
    ['that was wrong, in earlier words', OPTIONS, ['wrong0'], false, ['wrong'], false],
    ['whose right option has gone', OPTIONS, ['gone'], true, [], true],
    ['whose wrong option has gone', OPTIONS, ['gone'], false, [], true],
    ['that was wrong only for an option that has gone', OPTIONS, ['right0', 'gone'], false, ['right'], true],
    ['that was wrong only for lack of an option that has gone', OPTIONS, ['right0'], false, ['right'], true],
    ['from before a right option was added', TWO_RIGHT, ['right0'], true, ['right'], true],
    ['whose option has become wrong', OPTIONS, ['other'], true, [], true],
  ])('%s keeps its result', (_, options, stored, correct, chosen, outdated) => {
    expect(recall({ at: 7, chosen: stored, correct }, options)).toEqual({ at: 7, chosen, correct, outdated });
  });

  test('belongs to the option that has its words, before one that had them', () => {
    const options = [{ id: 'new', formerly: ['other'], correct: false }, ...OPTIONS];
    expect(recall({ at: 7, chosen: ['other'], correct: false }, options).chosen).toEqual(['other']);
  });
});

describe('`formerly`', () => {
  function complaints(...lists: unknown[][]) {
    const options = ['a', 'b', 'c'].map((text, i) => ({ text, why: text, correct: !i, formerly: lists[i] }));
    const { error } = quizSchema.safeParse([{ id: 'q', kind: 'single', section: 's', prompt: '?', options }]);
    return error?.issues.map(({ message }) => message) ?? [];
  }

  test('takes fingerprints', () => expect(complaints(['12jrto', '7'], ['14unowu'])).toEqual([]));

  test.each([[1234], ['The old wording.']])('refuses %j', (value) => {
    expect(complaints([value])).toEqual([expect.stringContaining('fingerprint in quotes')]);
  });

  test('refuses one that two options claim', () => {
    expect(complaints(['12jrto'], ['12jrto'])).toEqual([expect.stringContaining('Keep it on one option')]);
  });
});
