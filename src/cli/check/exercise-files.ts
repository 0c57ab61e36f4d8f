import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Exercise, ownStarter } from '../../course/exercise.ts';
import type { Problem } from '../../course/problem.ts';
import { DEMO } from '../../grader/layout.ts';
import { lookAlikes } from '../../requests/names.ts';
import { applyMistake } from './variants.ts';

const PARTS = [
  'exercise.yaml',
  'task.md',
  'starter',
  'given',
  'disk',
  'solution',
  'alternative',
  'hidden.test.ts',
];

/** What can be told of an exercise without running it. */
export function checkExerciseFiles(exercise: Exercise): Problem[] {
  const { folder, kind, starter, hints, mistakes } = exercise;
  const problems: Problem[] = [];
  const report = (name: string, message: string): number =>
    problems.push({ file: join(folder, name), message });

  for (const name of readdirSync(folder)) {
    if (!PARTS.includes(name) && !name.startsWith('.'))
      report(name, 'This is no part of an exercise. Remove it.');
  }
  if (kind === 'write-code' && !(DEMO in starter)) report('starter', `Add ${DEMO}, which Run executes.`);
  if (exercise.task.trim() === '')
    report('task.md', 'This is empty. State every behaviour that the suite checks.');

  const graded = Object.keys(starter).filter((name) => name !== DEMO);
  for (const answer of ['solution', 'alternative'] as const) {
    if (Object.keys(exercise[answer]).join() !== graded.join()) {
      report(answer, `This must hold the starter's files without ${DEMO}: ${graded.join(', ')}.`);
    }
  }
  if (
    graded.every(
      (name) => name in exercise.solution && exercise.alternative[name] === exercise.solution[name],
    )
  ) {
    report(
      'alternative',
      'This is a copy of the solution. Write a second answer from the lesson and task alone.',
    );
  }

  if (exercise.continues && Object.keys(exercise.earlier).length === 0)
    report('exercise.yaml', `There is no ${exercise.continues} to continue. Correct the id.`);
  for (const [name, text] of Object.entries(exercise.earlier)) {
    for (const part of ['starter', 'solution'] as const) {
      if (exercise[part][name] !== text)
        report(`${part}/${name}`, `Copy this from the solution of ${exercise.continues}.`);
    }
  }

  const shown = Object.keys(ownStarter(exercise));
  if (exercise.opens !== undefined && !shown.includes(exercise.opens))
    report(
      'exercise.yaml',
      `opens: "${exercise.opens}" is not in the starter. Name one of ${shown.join(', ')}.`,
    );

  for (const message of lookAlikes(exercise.requests)) report('exercise.yaml', message);

  if (hints.length !== 3) report('exercise.yaml', `Give three hints, not ${hints.length}.`);
  if (mistakes.length < 3) report('exercise.yaml', `Give three mistakes or more, not ${mistakes.length}.`);
  mistakes.forEach((mistake, i) => {
    if (kind === 'write-tests' && !mistake.nudge) report('exercise.yaml', `Mistake ${i + 1}: add a nudge.`);
    if (!applyMistake(exercise, mistake)) {
      report(
        'exercise.yaml',
        `Mistake ${i + 1}: make "replace" occur exactly once in ${kind === 'write-tests' ? 'given' : 'solution'}/${mistake.file}.`,
      );
    }
  });
  return problems;
}
