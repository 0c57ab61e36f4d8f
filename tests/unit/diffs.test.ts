import { expect, test } from 'vitest';
import { INVISIBLE } from '../../src/grader/invisible.ts';
import { aroundChange, diffOf, folded } from '../../src/components/results/diff-lines.ts';

test('a diff folds long runs of unchanged lines, but never one line', () => {
  const lines = folded(diffOf([...'abcdefg'].join('\n'), [...'abcdXfg'].join('\n'))!, 1);
  expect(lines.map(({ sign, text }) => sign + text)).toEqual([
    '…3 lines the same',
    ' d',
    '-e',
    '+X',
    ' f',
    ' g',
  ]);
});

test.each([
  ['after attempt 3 of 4', 'after attempt 2 of 4', ['after attempt ', '3', ' of 4']],
  ['a a', 'a a a', ['a a', '', '']],
  ['a a a', 'a a', ['a a', ' a', '']],
  ['x 😀', 'x 😁', ['x ', '😀', '']],
])('%s differs from %s in one stretch', (text, other, parts) => {
  expect(aroundChange(text, other)).toEqual(parts);
});

test.each(['\u200b', '\u00a0', '\ufeff', '\u00ad', '\u202e', '\u2028', '\r', '\u3000', '\u200d'])(
  'character %# is invisible',
  (character) => expect(`a${character}b`.match(INVISIBLE)).toEqual([character]),
);

test('ordinary text, in any script, has nothing invisible', () => {
  expect('a b\tc\né Привет 日本語 ❤️ 👩‍💻 👨‍👩‍👧 🏳️‍🌈'.match(INVISIBLE)).toBeNull();
});
