/** Asks the browser not to clear the course's storage of its own accord. */
import { isWork } from '../../progress/work.ts';
import { store } from '../store.ts';

/** The setting that holds how the last request went: `unanswered`, `agreed` or `refused`. */
export const KEEP_STORAGE = 'keep-storage';

/** Only a secure context has the means. */
export function canAskToKeep(): boolean {
  return typeof navigator.storage?.persist === 'function';
}

export async function askToKeep(): Promise<void> {
  const note = (value: string): void => store.update('setting', KEEP_STORAGE, () => ({ value }));
  // First, because Firefox asks the learner, who may never answer.
  note('unanswered');
  note((await navigator.storage.persist().catch(() => false)) ? 'agreed' : 'refused');
}

/** Asks once, when work is first saved. After that it is for the learner to ask, on the progress page. */
export function keepStorageOnceThereIsWork(): void {
  store.onSave((kind, entry) => {
    if (isWork(kind, entry) && canAskToKeep() && !store.read('setting', KEEP_STORAGE)) void askToKeep();
  });
}
