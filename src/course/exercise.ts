import { createHash } from 'node:crypto';
import { globSync } from 'node:fs';
import { join } from 'node:path';
import type { z } from 'zod';
import { readDisk } from './example.ts';
import { type Files, readFolder, readText, readYaml } from './files.ts';
import { ContentError } from './problem.ts';
import { readRequirements, type Requirement } from './requirements.ts';
import { exerciseSchema, type Mistake } from './schemas.ts';

/** What grading needs of an exercise. */
export interface Gradable extends Omit<z.infer<typeof exerciseSchema>, 'requirements'> {
  folder: string;
  /** The names of tests, by the number of the requirement that they check. */
  testsOf: Record<string, string[]>;
  starter: Files;
  given: Files;
  /** The hidden Vitest file or, where the learner writes the tests, the bugs that they must catch. */
  suite: string | Required<Pick<Mistake, 'file' | 'replace' | 'with' | 'nudge'>>[];
}

export interface Exercise extends Gradable {
  id: string;
  task: string;
  /** Empty unless exercise.yaml ties tests to them. */
  requirements: Requirement[];
  /** The files that Run and the terminal start with. */
  disk: Files;
  /** The starter's files that come from the step that this continues. They are its solution, so no page holds them. */
  earlier: Files;
  solution: Files;
  alternative: Files;
  /** Changes whenever a page that shows the exercise would be out of step with its suite. */
  revision: string;
}

const USUAL_NUDGE = 'Something that the task states is not tested yet.';

export function loadGradable(folder: string): Gradable {
  const { requirements, ...rest } = readYaml(join(folder, 'exercise.yaml'), exerciseSchema);
  const settings = { ...rest, testsOf: requirements };
  const starter = readFolder(join(folder, 'starter'));
  if (Object.keys(starter).length === 0) {
    throw new ContentError(
      join(folder, 'starter'),
      'There are no files here. Add the ones that the learner edits.',
    );
  }
  const given = readFolder(join(folder, 'given'));
  if (settings.kind === 'write-code')
    return { ...settings, folder, starter, given, suite: readText(join(folder, 'hidden.test.ts')) };

  if (settings.mistakes.length === 0)
    throw new ContentError(join(folder, 'exercise.yaml'), 'Add mistakes: they are the bugs to catch.');
  const suite = settings.mistakes.map(({ file, replace, with: replacement, nudge = USUAL_NUDGE }) => ({
    file,
    replace,
    with: replacement,
    nudge,
  }));
  return { ...settings, folder, starter, given, suite };
}

export function loadExercise(root: string, id: string): Exercise {
  const folder = join(root, 'exercises', id);
  const gradable = loadGradable(folder);
  const task = readText(join(folder, 'task.md'));
  const shown = JSON.stringify([task, gradable.starter, gradable.given, gradable.suite]);
  return {
    ...gradable,
    id,
    task,
    requirements: Object.keys(gradable.testsOf).length > 0 ? readRequirements(task, gradable.testsOf) : [],
    earlier: gradable.continues ? readFolder(join(root, 'exercises', gradable.continues, 'solution')) : {},
    disk: readDisk(join(folder, 'disk')),
    solution: readFolder(join(folder, 'solution')),
    alternative: readFolder(join(folder, 'alternative')),
    revision: createHash('sha256').update(shown).digest('hex').slice(0, 12),
  };
}

/** The starter as its page holds it. */
export function ownStarter({ starter, earlier }: Exercise): Files {
  return Object.fromEntries(Object.entries(starter).filter(([name]) => !(name in earlier)));
}

export function listExercises(root: string): string[] {
  return globSync('*/*/', { cwd: join(root, 'exercises') })
    .map((id) => id.replaceAll('\\', '/'))
    .sort();
}
