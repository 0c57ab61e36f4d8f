import { join } from 'node:path';
import type { Problem } from '../../course/problem.ts';
import type { Question } from '../../course/schemas.ts';
import { chanceOf, type Habit, HABITS, scoreOf } from './guessing.ts';

/** In percentage points, either way: an option that is seldom right helps a guesser too. */
const FURTHEST_FROM_CHANCE = 8;
/** With fewer, a single question moves a score by most of what is allowed. */
const FEWEST_TO_JUDGE = 20;
const MOST_NAMED = 5;

/** `single` is judged alone as well, so that `predict` questions, whose wording is fixed, cannot mask it. */
const GROUPS: { name: string; kinds: Question['kind'][] }[] = [
  { name: 'single', kinds: ['single'] },
  { name: 'single and predict', kinds: ['single', 'predict'] },
  { name: 'multiple', kinds: ['multiple'] },
];

/** That, over the whole course, picking by length or by position scores about as well as picking at random. */
export function checkQuizBalance(root: string, all: Question[]): { problems: Problem[]; notes: string[] } {
  const problems: Problem[] = [];
  const notes: string[] = [];
  for (const { name, kinds } of GROUPS) {
    const questions = all.filter(({ kind }) => kinds.includes(kind));
    if (questions.length < FEWEST_TO_JUDGE) continue;
    const chance = percentage(questions.map(chanceOf));
    const scores = HABITS.map((habit) => ({
      habit,
      score: percentage(questions.map((question) => scoreOf(habit, question))),
    }));

    const figures = scores.map(({ habit, score }) => `${habit} ${score}%`).join(', ');
    notes.push(`Guessing at ${questions.length} ${name} questions: chance ${chance}%, ${figures}.`);
    for (const { habit, score } of scores) {
      if (Math.abs(Math.round((score - chance) * 10)) <= FURTHEST_FROM_CHANCE * 10) continue;
      problems.push({
        file: join(root, 'content/lessons'),
        message:
          `Picking the ${habit} option scores ${score}% on the ${name} questions, and chance is ${chance}%. ` +
          `Bring it within ${FURTHEST_FROM_CHANCE} points. ${remedy(habit, score > chance, questions)}`,
      });
    }
  }
  if (notes.length === 0) notes.push('Guessing: too few questions to judge.');
  return { problems, notes };
}

function remedy(habit: Habit, tooHigh: boolean, questions: Question[]): string {
  const candidates = questions
    .filter((question) => scoreOf(habit, question) === (tooHigh ? 1 : 0))
    .slice(-MOST_NAMED)
    .map(({ id }) => id);
  const action = habit === 'first' || habit === 'last' ? 'Reorder' : 'Reword';
  const such = candidates.length > 0 ? `, such as ${candidates.join(', ')},` : '';
  return (
    `${action} the options of some questions${such} so that the ${habit} is a ${tooHigh ? 'wrong' : 'right'} one.` +
    (action === 'Reword' ? ' Put the fingerprint of any released wording under `formerly`.' : '')
  );
}

/** The mean of some shares, as a percentage to one decimal place. */
function percentage(shares: number[]): number {
  return Math.round((1000 * shares.reduce((sum, share) => sum + share, 0)) / shares.length) / 10;
}
