import type { JSX } from 'preact';
import type { ProjectData, SuiteData } from '../../course/outline.ts';
import type { Files } from '../../grader/verdict.ts';
import { attemptsUntilUnlock } from '../../progress/exercise.ts';
import type { Draft } from '../editor/draft.ts';
import { fetchExerciseData } from '../grading.ts';
import { loadCode } from '../load-code.ts';
import { explainFault } from '../results/activity.ts';
import { saveFile } from '../save-file.ts';
import { store } from '../store.ts';
import type { DiskDraft } from '../terminal/disk-draft.ts';
import type { Rename } from './place-files.ts';

interface Props {
  id: string;
  revision: string;
  draft: Draft;
  given: Files;
  disk: DiskDraft;
  disabled: boolean;
  /** Called with what went wrong or had to be changed, or with undefined when nothing did. */
  onDone: (trouble: string | undefined) => void;
}

const MOST_NAMED = 3;

function describe(renames: Rename[]): string | undefined {
  if (renames.length === 0) return undefined;
  const named = renames.slice(0, MOST_NAMED).map(({ from, to }) => `“${from}” is “${to}”`);
  const others = renames.length > MOST_NAMED ? ' Its README.md lists the rest.' : '';
  return `Downloaded. Some names were taken, or are not safe on every system, so in the zip ${named.join(', ')}.${others}`;
}

export function DownloadButton({ id, revision, draft, given, disk, disabled, onDone }: Props): JSX.Element {
  async function download(): Promise<Rename[]> {
    const unlocked = attemptsUntilUnlock(store.read('exercise', id)) === 0;
    const [{ folderFor, zipProject }, project, data] = await Promise.all([
      loadCode('the archiver', () => import('./project.ts')),
      fetchExerciseData<ProjectData>('project', { id, revision }),
      unlocked ? fetchExerciseData<SuiteData>('suite', { id, revision }) : undefined,
    ]);
    const suite = typeof data?.suite === 'string' ? data.suite : undefined;
    const { zip, renames } = zipProject({
      id,
      project,
      suite,
      workspace: { files: draft.files, given },
      disk: disk.read(),
    });
    saveFile(`${folderFor(id)}.zip`, new Blob([zip], { type: 'application/zip' }));
    return renames;
  }

  const onClick = (): void =>
    void download().then(
      (renames) => onDone(describe(renames)),
      (error: unknown) => onDone(explainFault(error, onClick).message),
    );
  return (
    <button
      type="button"
      class="button quiet"
      title="A zip of your draft that runs on your own machine"
      disabled={disabled}
      onClick={onClick}
    >
      Download
    </button>
  );
}
