import { describe, expect, test } from 'vitest';
import { chanceOf, HABITS, lengthsOf, scoreOf } from '../../src/cli/check/guessing.ts';
import { checkQuizBalance } from '../../src/cli/check/quiz-balance.ts';
import { loadCourse } from '../../src/course/course.ts';
import type { Question } from '../../src/course/schemas.ts';
import { ROOT } from '../../src/engine/paths.ts';

/** An option that starts with `+` is right. */
function question(kind: Question['kind'], ...texts: string[]): Question {
  const options = texts.map((text) => ({ text: text.replace(/^\+/, ''), correct: text[0] === '+', why: '' }));
  return { id: `m/l/${texts.join('-')}`, kind, section: '', prompt: '', options };
}

/** As many questions as each count says, with the option in that place right. */
function quiz(kind: Question['kind'], texts: string[], counts: number[]) {
  return counts.flatMap((count, right) =>
    Array.from({ length: count }, () =>
      question(kind, ...texts.map((text, i) => (i === right ? `+${text}` : text))),
    ),
  );
}

// The first, the shortest, the longest and the last are four different options.
const TEXTS = ['bb', 'a', 'dddd', 'ccc'];
const messages = (questions: Question[]) => checkQuizBalance('', questions).problems.map((p) => p.message);

describe('one question', () => {
  test('is measured as the learner sees it', () => {
    const texts = ['`a<b`', '**a** _b_', '[abc](https://example.com)', '`` `a` ``', 'a\\*b', '𝑥 y'];
    expect(lengthsOf(question('single', ...texts))).toEqual([3, 3, 3, 3, 3, 3]);
    expect(lengthsOf(question('predict', '`a`', '**a**'))).toEqual([3, 5]);
  });

  test('shares a pick between options that tie', () => {
    const tied = question('single', '+a', 'b', 'cc', 'dd');
    expect(HABITS.map((habit) => scoreOf(habit, tied))).toEqual([0.5, 0, 1, 0]);
  });

  test('with several right options has their share as its chance', () => {
    const several = question('multiple', '+bb', 'a', '+dddd', '+ccc');
    expect([chanceOf(several), ...HABITS.map((habit) => scoreOf(habit, several))]).toEqual([
      0.75, 0, 1, 1, 1,
    ]);
  });
});

describe('a course', () => {
  test('that is even has its figures printed, and no problems', () => {
    expect(checkQuizBalance('', quiz('multiple', TEXTS, [5, 5, 5, 5]))).toEqual({
      problems: [],
      notes: [
        'Guessing at 20 multiple questions: chance 25%, shortest 25%, longest 25%, first 25%, last 25%.',
      ],
    });
  });

  test('may be 8 points out, either way', () => {
    expect(messages(quiz('single', TEXTS, [33, 17, 33, 17]))).toEqual([]);
  });

  describe.each(['predict', 'multiple'] as const)('of %s questions', (kind) => {
    test.each([
      [[34, 22, 22, 22], /first option scores 34%.*chance is 25%.*Reorder.*m\/l\/\+bb.*first is a wrong one/],
      [[22, 34, 22, 22], /shortest option scores 34%.*Reword.*shortest is a wrong one.*`formerly`/],
      [[28, 28, 16, 28], /longest option scores 16%.*Reword.*longest is a right one/],
      [[28, 28, 28, 16], /last option scores 16%.*Reorder.*last is a right one/],
    ])('is told what to do about %j', (counts, message) => {
      expect(messages(quiz(kind, TEXTS, counts))).toEqual([expect.stringMatching(message)]);
    });
  });

  test('cannot offset its single questions with predict ones', () => {
    const questions = [
      ...quiz('single', TEXTS, [22, 34, 22, 22]),
      ...quiz('predict', TEXTS, [28, 16, 28, 28]),
    ];
    expect(messages(questions)).toEqual([expect.stringContaining('34% on the single questions')]);
  });

  test('is not judged on fewer than 20 questions', () => {
    expect(checkQuizBalance('', quiz('single', TEXTS, [19]))).toEqual({
      problems: [],
      notes: ['Guessing: too few questions to judge.'],
    });
    expect(messages(quiz('single', TEXTS, [20]))).not.toEqual([]);
  });
});

test('this course rewards no habit', () => {
  const questions = loadCourse(ROOT).flatMap(({ lessons }) => lessons.flatMap((lesson) => lesson.questions));
  const { problems, notes } = checkQuizBalance(ROOT, questions);
  expect(problems).toEqual([]);
  expect(notes).toHaveLength(3);
});
