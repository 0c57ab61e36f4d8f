import { globSync } from 'node:fs';
import { join } from 'node:path';
import { loadContents } from '../../course/course.ts';
import { listExercises, loadExercise } from '../../course/exercise.ts';
import { type Lesson, loadLesson } from '../../course/lesson.ts';
import { ContentError, type Problem } from '../../course/problem.ts';
import { UsageError } from '../command.ts';
import type { HeadlessGrader } from '../headless.ts';
import { checkAnswers } from './answers.ts';
import { checkExerciseFiles } from './exercise-files.ts';
import { checkGo } from './go.ts';
import { checkLessonCode } from './lesson-code.ts';
import { checkLessonShape } from './lesson-shape.ts';
import { checkLinks } from './links.ts';
import { checkQuizBalance } from './quiz-balance.ts';
import { checkRequirements } from './requirements.ts';
import { checkTypes } from './types.ts';

export interface CheckOptions {
  /** Ids of modules, lessons and exercises. Empty for the whole course. */
  only: string[];
  /** Leaves the mistakes ungraded, and waits for no warm-up. */
  quick?: boolean;
  update: boolean;
  requireGo: boolean;
}

export async function checkCourse(
  root: string,
  grader: HeadlessGrader,
  { only, quick = false, update, requireGo }: CheckOptions,
): Promise<{ problems: Problem[]; notes: string[] }> {
  const problems: Problem[] = [];
  /** What `load` returns, as a list of one; or none, with its problems noted. */
  function attempt<T>(load: () => T, report = true): T[] {
    try {
      return [load()];
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      if (report) problems.push(...error.problems);
      return [];
    }
  }

  const [contents] = attempt(() => loadContents(root));
  if (!contents) return { problems, notes: [] };
  const lessonIds = contents.flatMap((module) => module.lessons);
  const exerciseIds = listExercises(root);

  const within = (id: string, name: string): boolean => id === name || id.startsWith(`${name}/`);
  const unknown = only.find((name) => ![...lessonIds, ...exerciseIds].some((id) => within(id, name)));
  if (unknown) throw new UsageError(`"${unknown}" is not the id of a module, a lesson or an exercise.`);
  const chosen = (id: string): boolean => only.length === 0 || only.some((name) => within(id, name));

  const allLessons = lessonIds.flatMap((id) => attempt(() => loadLesson(root, id), chosen(id)));
  const lessons = allLessons.filter(({ id }) => chosen(id));
  const exercises = exerciseIds
    .filter((id) => chosen(id) || lessons.some(({ body }) => body.exercises.includes(id)))
    .flatMap((id) => attempt(() => loadExercise(root, id)));

  for (const file of globSync('*/*.mdx', { cwd: join(root, 'content/lessons') })) {
    const id = file.replaceAll('\\', '/').replace(/\.mdx$/, '');
    if (chosen(id) && !lessonIds.includes(id)) {
      problems.push({
        file: join(root, 'content/lessons', file),
        message: 'List this lesson in content/course.yaml.',
      });
    }
  }
  const skipped: string[] = [];
  for (const lesson of lessons) {
    problems.push(
      ...checkLessonShape(root, lesson, exerciseIds),
      ...checkLinks(lesson, allLessons, exercises),
    );
    const code = await checkLessonCode(lesson, grader, update);
    problems.push(...code.problems);
    skipped.push(...code.notes);
  }
  for (const exercise of exercises) {
    problems.push(
      ...checkExerciseFiles(exercise),
      ...checkRequirements(exercise),
      ...checkUse(exercise, allLessons),
    );
  }
  problems.push(...checkTypes(lessons, exercises), ...(await checkAnswers(exercises, grader, quick)));

  const questions = lessons.flatMap((lesson) => lesson.questions);
  const notes = [
    `Checked ${lessons.length} lessons, ${exercises.length} exercises and ${questions.length} questions.`,
    ...skipped,
  ];
  if (quick) notes.push('Mistakes: not graded.');
  if (lessons.length > 0) {
    // Over the whole course, whichever lessons were named: one module has too few questions to judge.
    const allQuestions = allLessons.flatMap((lesson) => lesson.questions);
    const balance = checkQuizBalance(root, allQuestions);
    problems.push(...balance.problems);
    notes.push(...balance.notes);

    const go = checkGo(root, only.length === 0 ? [] : lessons, requireGo);
    problems.push(...go.problems);
    notes.push(go.note);
  }
  return { problems, notes };
}

function checkUse({ id, folder }: { id: string; folder: string }, lessons: Lesson[]): Problem[] {
  const users = lessons.flatMap((lesson) =>
    lesson.body.exercises.filter((used) => used === id).map(() => lesson.id),
  );
  if (users.length === 1) return [];
  const message =
    users.length === 0
      ? `No lesson uses this exercise. Add <Exercise id="${id}" /> to one.`
      : `This exercise is used ${users.length} times (${users.join(', ')}). Keep one.`;
  return [{ file: folder, message }];
}
