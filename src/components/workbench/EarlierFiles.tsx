import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { EarlierData } from '../../course/outline.ts';
import type { Files } from '../../grader/verdict.ts';
import { withSolutionViewed } from '../../progress/exercise.ts';
import type { Reader } from '../../progress/lesson.ts';
import type { Draft } from '../editor/draft.ts';
import { bringEarlier } from '../files/bring-earlier.ts';
import { fetchExerciseData } from '../grading.ts';
import { explainFault } from '../results/activity.ts';
import { FaultNotice } from '../results/FaultNotice.tsx';
import { store } from '../store.ts';

/** The step that an exercise continues, and the files that come from it. */
export interface Earlier {
  id: string;
  names: string[];
}

interface Props {
  id: string;
  earlier: Earlier;
  revision: string;
  draft: Draft;
  files: Files;
  progress: Reader;
  ready: boolean;
}

export function EarlierFiles({ id, earlier, revision, draft, files, progress, ready }: Props): JSX.Element {
  const [fault, setFault] = useState<ReturnType<typeof explainFault>>();
  const [notes, setNotes] = useState<string[]>([]);
  const own = progress.read('draft', earlier.id)?.files ?? {};
  const hasOwn = earlier.names.every((name) => name in own);
  const present = earlier.names.every((name) => name in files);

  async function bringOwn(): Promise<void> {
    const brought = await bringEarlier(own, draft.starter);
    draft.replace(brought.files);
    setNotes(brought.notes);
  }

  function takeReference(): void {
    setFault(undefined);
    setNotes([]);
    fetchExerciseData<EarlierData>('earlier', { id, revision }).then(
      (data) => {
        store.update('exercise', earlier.id, (record) => withSolutionViewed(record, Date.now()));
        draft.replace(data.files);
      },
      (error: unknown) => setFault(explainFault(error, takeReference)),
    );
  }

  if (fault) return <FaultNotice {...fault} />;
  const style = present ? 'button quiet' : 'button';
  return (
    <>
      <div class={`${present ? 'toolbar' : 'notice'} needs-script`}>
        <p class={present ? 'aside spacer' : undefined}>
          {present
            ? 'Earlier steps:'
            : `This step builds on ${earlier.names.join(', ')}. Choose where they come from. The reference is the solution to the earlier steps.`}
        </p>
        <button type="button" class={style} disabled={!hasOwn} onClick={() => void bringOwn()}>
          Bring my code
        </button>
        <button type="button" class={style} disabled={!ready} onClick={takeReference}>
          Use the reference
        </button>
      </div>
      {notes.length > 0 && (
        <div class="notice" role="alert">
          <p>{notes.join(' ')}</p>
          <button type="button" class="button quiet" onClick={() => setNotes([])}>
            Dismiss
          </button>
        </div>
      )}
    </>
  );
}
