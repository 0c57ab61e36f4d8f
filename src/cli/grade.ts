import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { loadGradable } from '../course/exercise.ts';
import { type Files, readFolder } from '../course/files.ts';
import { ContentError } from '../course/problem.ts';
import { runCommand, typedPath, UsageError } from './command.ts';
import { describeCoverage, ranToTheEnd } from './coverage.ts';
import { startHeadlessGrader } from './headless.ts';
import { explainPlainly, formatSummary, summarise, type Summary, withoutVerdict } from './summary.ts';

const USAGE = `Usage: npm run grade -- <exercise-dir> <submission-dir>... [--json]

Grades each submission in headless Chromium. --json prints one line for each.
Exit code: 0 all passed, 1 some did not or got no verdict, 2 usage.`;

function folderAt(typed: string): string {
  const path = typedPath(typed);
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`${typed} is not a folder.`);
  return path;
}

/** A file that cannot be read fails its own submission, and leaves the others to be graded. */
function readSubmission(folder: string): { files: Files } | { refusal: Summary } {
  try {
    return { files: readFolder(folder, '**/*.{ts,json}') };
  } catch (error) {
    if (!(error instanceof ContentError)) return { refusal: withoutVerdict(`${String(error)}.`) };
    const diagnostics = error.problems.map(({ file, message }) => ({
      file: file.slice(folder.length + 1),
      line: 1,
      message,
    }));
    return { refusal: { verdict: 'compile-error', tests: [], diagnostics } };
  }
}

await runCommand(USAGE, async (args) => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { json: { type: 'boolean' } },
  });
  const [exerciseDir, ...submissionDirs] = positionals;
  if (!exerciseDir || submissionDirs.length === 0)
    throw new UsageError('Name an exercise and at least one submission.');

  const { given, suite } = loadGradable(folderAt(exerciseDir));
  const submissions = submissionDirs.map((typed) => ({ typed, folder: folderAt(typed) }));

  await using grader = await startHeadlessGrader();
  let allPassed = true;
  for (const { typed, folder } of submissions) {
    const read = readSubmission(folder);
    const summary =
      'files' in read
        ? await grader.submit({ files: read.files, given }, suite).then(
            (report) => summarise(report, values.json ? undefined : explainPlainly),
            (error: Error) => withoutVerdict(error.message),
          )
        : read.refusal;
    console.log(
      values.json ? JSON.stringify({ submission: typed, ...summary }) : `${typed}: ${formatSummary(summary)}`,
    );
    if (!values.json && typeof suite !== 'string' && 'files' in read && ranToTheEnd(summary))
      console.log(await describeCoverage(grader, { files: read.files, given }, suite));
    allPassed &&= summary.verdict === 'passed';
  }
  return allPassed ? 0 : 1;
});
