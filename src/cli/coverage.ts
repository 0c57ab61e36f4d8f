import { printCoverage } from '../coverage/lines.ts';
import { measureCoverage } from '../grader/coverage.ts';
import type { Bug, Workspace } from '../grader/verdict.ts';
import type { HeadlessGrader } from './headless.ts';
import type { Summary } from './summary.ts';

export function ranToTheEnd({ verdict, tests }: Summary): boolean {
  const ran = tests.some(({ status }) => status === 'passed' || status === 'failed');
  return ran && verdict !== 'timeout' && verdict !== 'crashed';
}

/** The lines that a submission's tests never ran, as `grade` prints them. A fault here takes nothing from the verdict. */
export async function describeCoverage(
  grader: HeadlessGrader,
  workspace: Workspace,
  bugs: Bug[],
): Promise<string> {
  // Imported only now: loading TypeScript takes about as long as grading.
  const { probeTested } = await import('../coverage/probes.ts');
  const files = await measureCoverage(workspace, probeTested(workspace.given, bugs), grader.runTests).catch(
    () => undefined,
  );
  const text = files?.map(printCoverage).join('\n') ?? 'Could not find out which lines your tests ran.';
  return text.replace(/^/gm, '  ');
}
