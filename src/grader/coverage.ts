/** Which lines the learner's tests reach. It takes a run of its own, after the verdict, which it so cannot change or delay. */
import { coverageOf, type FileCoverage, withProbes } from '../coverage/lines.ts';
import type { Probed } from '../coverage/probed.ts';
import type { Outcome, Workspace } from './verdict.ts';

/** Resolves to undefined if the tests did not all get their turn, since later ones might have run any line. */
export async function measureCoverage(
  { files, given }: Workspace,
  probed: Probed,
  runTests: (workspace: Workspace) => Promise<Outcome>,
): Promise<FileCoverage[] | undefined> {
  const outcome = await runTests({ files, given: withProbes(given, probed) });
  if (outcome.kind !== 'ran' || outcome.ending !== 'finished') return undefined;
  return coverageOf(given, probed, outcome.reached ?? []);
}
