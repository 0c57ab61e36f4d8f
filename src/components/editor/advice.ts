import type { Review } from '../../grader/types/problems.ts';
import type { Suite, Workspace } from '../../grader/verdict.ts';
import { getGrader } from '../grading.ts';
import type { Draft } from './draft.ts';

/** How to get the suite that grades each draft, which says what the draft must export. */
export const suiteLoaders = new WeakMap<Draft, () => Promise<{ suite: Suite }>>();

/** All that an editor should underline: type errors, what else Submit would refuse, and what Node would. */
export async function adviceFor(draft: Draft, workspace: Workspace): Promise<Review> {
  const { types } = await getGrader();
  const { errors, warnings } = await types.review(workspace);
  // A starter has none of these slips, so a page that is only read does not download its suites.
  if (Object.entries(workspace.files).every(([name, text]) => text === draft.starter[name]))
    return { errors, warnings };

  const data = await suiteLoaders
    .get(draft)?.()
    .catch(() => undefined);
  const suite = typeof data?.suite === 'string' ? data.suite : undefined;
  const foreseen = await types.ask(workspace, (api, sources) => api.foresee(sources, suite));
  const isNew = ({ file, start }: (typeof errors)[number]): boolean =>
    !errors.some((error) => error.file === file && error.start === start);
  return { errors: [...errors, ...foreseen.filter(isNew)], warnings };
}
