import { useMemo } from 'preact/hooks';
import type { SuiteData } from '../../course/outline.ts';
import type { Start } from '../../grader/app.ts';
import type { Rehearsal } from '../../grader/grader.ts';
import type { Files } from '../../grader/verdict.ts';
import type { Draft } from '../editor/draft.ts';
import { filesToRun } from '../files/files-to-run.ts';
import { getGrader } from '../grading.ts';
import { runProgram, type Work } from '../results/activity.ts';
import { withWarnings } from '../results/run-warnings.ts';
import { DiskDraft } from '../terminal/disk-draft.ts';
import { usePreparing } from './use-preparing.ts';

export interface Runnable {
  disk: DiskDraft;
  /** Starts the draft as it is at that moment. */
  start: Start;
  /** The work of Run, with that tab open. What it writes to the disk is thrown away. */
  run: (tab: string) => Work;
  /** Gets the grader ready for this program, and keeps it so as the draft changes. */
  warmUp: () => void;
}

export function useProgram(
  draft: Draft,
  given: Files,
  script: string,
  files: Files,
  steps: Omit<Rehearsal, 'disk'>,
  loadSuite?: () => Promise<SuiteData>,
): Runnable {
  const warmUp = usePreparing(draft, given, loadSuite);
  return useMemo(() => {
    const disk = new DiskDraft(draft.id, files);
    const start: Start = async (launch, watch) =>
      (await getGrader()).run({ files: draft.files, given }, script, launch, watch);
    const run =
      (tab: string): Work =>
      (show) => {
        const workspace = { files: filesToRun(draft.files, draft.starter, tab), given };
        const work = runProgram(
          async (watch) =>
            (await getGrader()).rehearse(workspace, script, { ...steps, disk: disk.read() }, watch),
          loadSuite && { workspace, loadSuite },
        );
        return work((activity) => show(withWarnings(activity, workspace)));
      };
    return { disk, start, run, warmUp };
  }, [draft]);
}
