import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLE_PARTS } from '../../course/example.ts';
import { loadGoSnippet } from '../../course/go-snippet.ts';
import type { Lesson } from '../../course/lesson.ts';
import { ContentError, type Problem } from '../../course/problem.ts';

const FEWEST_WORDS = { lesson: 700, step: 300 };
const MOST_WORDS = 2200;
const LONGEST_RIGHT_OPTION = 1.25;

/** That a lesson has all of its parts, and that what it refers to exists. */
export function checkLessonShape(root: string, lesson: Lesson, exerciseIds: string[]): Problem[] {
  const { file, folder, kind, body } = lesson;
  const parts = {
    lesson: [
      body.exercises.length < 2 && 'Add exercises: a lesson has two or more.',
      body.examples.length === 0 && 'Add an <Example>.',
      body.goPanels.length === 0 && 'Add an <InGo> panel.',
      body.quizzes !== 1 && 'Put <Quiz /> in the lesson, once.',
      !body.anchors.includes('recap') && 'End with a "Recap" section.',
      !body.links.some((link) => link.startsWith('https://')) && 'Add a link to the official documentation.',
    ],
    step: [body.exercises.length !== 1 && 'Give a step one exercise.'],
  };
  const faults = [
    (body.words < FEWEST_WORDS[kind] || body.words > MOST_WORDS) &&
      `This has ${body.words} words of prose. Bring it to between ${FEWEST_WORDS[kind]} and ${MOST_WORDS}.`,
    ...parts[kind],
    ...body.exercises.map(
      (id) => !exerciseIds.includes(id) && `There is no exercises/${id}. Correct the id.`,
    ),
    ...body.examples.map(
      (name) => !existsSync(join(folder, `${name}.ts`)) && `Create the example ${name}.ts.`,
    ),
    ...body.diagrams.map(
      (name) => !existsSync(join(folder, `${name}.svg`)) && `Create the diagram ${name}.svg.`,
    ),
  ];
  const problems = faults.filter((fault) => fault !== false).map((message) => ({ file, message }));

  const expected = [
    'quiz.yaml',
    'context.d.ts',
    ...body.diagrams.map((name) => `${name}.svg`),
    ...body.examples.flatMap((name) => EXAMPLE_PARTS.map((part) => `${name}.${part}`)),
  ];
  for (const name of (existsSync(folder) ? readdirSync(folder) : []).filter(
    (name) => !expected.includes(name) && !name.startsWith('.'),
  )) {
    problems.push({
      file: join(folder, name),
      message: 'The lesson does not use this file. Use it or remove it.',
    });
  }

  for (const panel of body.goPanels) {
    try {
      loadGoSnippet(root, panel.file, panel.region);
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      problems.push(...error.problems);
    }
  }
  return [...problems, ...checkQuiz(lesson).map((message) => ({ file: join(folder, 'quiz.yaml'), message }))];
}

function checkQuiz({ kind: page, questions, body }: Lesson): string[] {
  const faults =
    page === 'lesson' && questions.length < 3 ? ['Add questions: a quiz has three or more.'] : [];

  for (const { id, kind, section, options } of questions) {
    if (!body.anchors.includes(section))
      faults.push(`${id}: set section to one of ${body.anchors.join(', ')}.`);
    const longest = (correct: boolean): number =>
      Math.max(...options.filter((option) => option.correct === correct).map((option) => option.text.length));
    if (kind === 'single' && longest(true) > longest(false) * LONGEST_RIGHT_OPTION) {
      faults.push(`${id}: the right option's length gives it away. Shorten it, or fill out the others.`);
    }
  }

  const positions = questions
    .filter(({ kind }) => kind !== 'multiple')
    .map(({ options }) => options.findIndex((option) => option.correct));
  if (positions.length > 1 && new Set(positions).size === 1) {
    faults.push('The right option is in the same position every time. Reorder some.');
  }
  return faults;
}
