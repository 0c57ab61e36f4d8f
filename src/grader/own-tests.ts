/** Grading an exercise in which the learner writes the tests. */
import { allPassed } from './decide.ts';
import type { Bug, BugResult, Files, Outcome, Workspace } from './verdict.ts';

export function importsVitest(code: string): boolean {
  return /^\s*(import\b.*|\}) from ['"]vitest['"]/m.test(code);
}

/** An example may show a test that asserts nothing, and the calls of node:assert cannot be counted. */
export function mustAssert(files: Files): boolean {
  const isExercise = Object.keys(files).some((name) => name.endsWith('.test.ts'));
  return isExercise && !Object.values(files).some((code) => /['"](node:)?assert(\/strict)?['"]/.test(code));
}

type Edit = Pick<Bug, 'file' | 'replace' | 'with'>;

/** The files with the edit made in them, or undefined if it does not fit in exactly one place. */
export function applyEdit(files: Files, edit: Edit): Files | undefined {
  const parts = files[edit.file]?.split(edit.replace);
  return parts?.length === 2 ? { ...files, [edit.file]: parts.join(edit.with) } : undefined;
}

/** The workspace with a bug in it, or undefined if the bug does not fit. */
export function withBug({ files, given }: Workspace, bug: Edit): Workspace | undefined {
  const edited = applyEdit(given, bug);
  return edited && { files, given: edited };
}

/** Plants each bug in turn. Any way of not passing catches it, a hang included, as it would in a real project. */
export async function plantBugs(
  workspace: Workspace,
  bugs: Bug[],
  runTests: (planted: Workspace) => Promise<Outcome>,
): Promise<BugResult[]> {
  const results: BugResult[] = [];
  for (const bug of bugs) {
    const planted = withBug(workspace, bug);
    const outcome = planted && (await runTests(planted));
    if (outcome?.kind !== 'ran')
      throw new Error(`Bug ${results.length + 1} does not fit given/${bug.file}, or does not compile.`);
    const by = outcome.tests.find(({ failure }) => failure)?.name;
    results.push(allPassed(outcome) ? { caught: false, nudge: bug.nudge } : { caught: true, by });
  }
  return results;
}
