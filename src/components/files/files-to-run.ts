import { DEMO } from '../../grader/layout.ts';
import { importsVitest } from '../../grader/own-tests.ts';
import type { Files } from '../../grader/verdict.ts';

/** Whether Run, with `tab` open, runs tests and not the demo. Beside a demo, tests run while one of them is open. */
export function runsTests(files: Files, tab: string): boolean {
  return !Object.hasOwn(files, DEMO) || (tab.endsWith('.test.ts') && importsVitest(files[tab] ?? ''));
}

/** The grader runs any files with a test among them as tests, so a run of the demo leaves the tests out. */
export function filesToRun(files: Files, starter: Files, tab: string): Files {
  if (runsTests(files, tab)) return files;
  return Object.fromEntries(
    Object.entries(files).filter(([name, text]) => Object.hasOwn(starter, name) || !importsVitest(text)),
  );
}
