import { expect, test } from 'vitest';
import { recall } from '../../src/components/quiz/recall.ts';
import { showQuestions } from '../../src/components/quiz/show-questions.ts';
import { loadCourse } from '../../src/course/course.ts';
import { ROOT } from '../../src/engine/paths.ts';
import { RELEASED, RETIRED } from '../fixtures/quizzes/answers.ts';

const shown = loadCourse(ROOT).flatMap(({ lessons }) => lessons.flatMap(showQuestions));
const optionsOf = (id: string) => shown.find((question) => question.id === id)?.options ?? [];

test('every released question is still asked', () => {
  expect(Object.keys(RELEASED).length).toBeGreaterThanOrEqual(157);
  expect(shown.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(RELEASED)));
});

test('every released option is retired, or lives on as right or wrong as it was', () => {
  const faults = [];
  for (const [id, { right, wrong }] of Object.entries(RELEASED)) {
    for (const print of [...right, ...wrong]) {
      const heirs = optionsOf(id).filter((option) => [option.id, ...(option.formerly ?? [])].includes(print));
      if (RETIRED[id]?.includes(print)) {
        if (heirs.length > 0) faults.push(`${id}: '${print}' is in use. Take it out of retired.json.`);
      } else if (heirs.length !== 1) {
        faults.push(`${id}: put '${print}' under \`formerly\` on one option, or in retired.json.`);
      } else if (heirs[0]!.correct !== right.includes(print)) {
        faults.push(`${id}: '${print}' has changed sides. Give the option new words, and retire these.`);
      }
    }
  }
  expect(faults).toEqual([]);
});

test('every answer that could have been stored keeps its result, and the options that live on', () => {
  for (const [id, { right, wrong }] of Object.entries(RELEASED)) {
    const options = optionsOf(id);
    const ticks = [...right, ...wrong].reduce<string[][]>(
      (sets, print) => sets.flatMap((set) => [set, [...set, print]]),
      [[]],
    );
    for (const chosen of ticks.slice(1)) {
      const correct = chosen.join() === right.join();
      const surviving = chosen.filter((print) => !RETIRED[id]?.includes(print));
      const answer = recall({ at: 1, chosen, correct }, options);
      expect([answer.correct, answer.chosen.length], id).toEqual([correct, surviving.length]);
      if (surviving.length < chosen.length) expect(answer.outdated, id).toBe(true);
    }
  }
});
