import { useEffect } from 'preact/hooks';
import { withoutDemo } from '../../grader/layout.ts';
import type { Files, Suite } from '../../grader/verdict.ts';
import { suiteLoaders } from '../editor/advice.ts';
import type { Draft } from '../editor/draft.ts';
import { getGrader } from '../grading.ts';
import { wantsPlainEditor } from '../settings/preferences.ts';
import { store } from '../store.ts';

/** Longer than the gap between two keystrokes, and shorter than reaching for the mouse. */
const PAUSE_MS = 250;

/** The draft that had the focus last. The page has one sandbox, which is kept ready for that one. */
let inUse: Draft | undefined;

/** Returns what to call when the draft takes the focus. From then on it is compiled whenever typing pauses. */
export function usePreparing(
  draft: Draft,
  given: Files,
  loadSuite?: () => Promise<{ suite: Suite }>,
): () => void {
  async function getReady(): Promise<void> {
    const [grader, data] = await Promise.all([getGrader(), loadSuite?.()]);
    const workspace = { files: draft.files, given };
    await grader.prepare(workspace, data?.suite);
    // The full editor has asked already, for its squiggles.
    if (data && wantsPlainEditor(store)) await grader.types.check(withoutDemo(workspace));
  }
  const prepare = (): void => void getReady().catch(() => undefined);

  useEffect(() => {
    if (loadSuite) suiteLoaders.set(draft, loadSuite);
    let timer: number | undefined;
    let seen = store.read('draft', draft.id);
    const unsubscribe = store.subscribe(() => {
      if (inUse !== draft || seen === store.read('draft', draft.id)) return;
      seen = store.read('draft', draft.id);
      clearTimeout(timer);
      timer = window.setTimeout(prepare, PAUSE_MS);
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [draft]);

  return () => {
    if (inUse === draft) return;
    inUse = draft;
    prepare();
  };
}
