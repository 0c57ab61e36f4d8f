import type { APIContext } from 'astro';
import { projectData } from '../../../components/download/project-data.ts';
import { highlight } from '../../../components/markup/highlight.ts';
import { mistakesData } from '../../../components/mistakes/mistakes-data.ts';
import { showRequirements } from '../../../components/results/shown-requirements.ts';
import { type Exercise, listExercises, loadExercise } from '../../../course/exercise.ts';
import type { Files } from '../../../course/files.ts';
import type { EarlierData, ShownFile, SolutionData, SuiteData } from '../../../course/outline.ts';
import { probeTested } from '../../../coverage/probes.ts';
import { ROOT } from '../../../engine/paths.ts';

const PARTS: Record<string, (exercise: Exercise) => object | Promise<object>> = {
  suite: (exercise): SuiteData => ({
    revision: exercise.revision,
    suite: exercise.suite,
    requirements: showRequirements(exercise),
    probed: typeof exercise.suite === 'string' ? undefined : probeTested(exercise.given, exercise.suite),
  }),
  mistakes: mistakesData,
  earlier: ({ revision, earlier }): EarlierData => ({ revision, files: earlier }),
  project: projectData,
  solution: solutionOf,
};

export function getStaticPaths(): { params: { id: string; part: string } }[] {
  return listExercises(ROOT).flatMap((id) =>
    Object.keys(PARTS)
      .filter((part) => part !== 'earlier' || loadExercise(ROOT, id).continues)
      .map((part) => ({ params: { id, part } })),
  );
}

export async function GET({ params: { id = '', part = '' } }: APIContext): Promise<Response> {
  return Response.json(await PARTS[part]?.(loadExercise(ROOT, id)));
}

function solutionOf({ revision, solution, alternative }: Exercise): SolutionData {
  const show = (files: Files): ShownFile[] =>
    Object.entries(files).map(([name, text]) => ({ name, text, html: highlight(text, name) }));
  return { revision, solution: show(solution), alternative: show(alternative) };
}
