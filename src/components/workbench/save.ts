import type { Trouble } from '../../progress/store.ts';
import type { Draft } from '../editor/draft.ts';
import { formatDraft } from '../editor/format-draft.ts';
import { store } from '../store.ts';
import type { Say } from './Toast.tsx';

const UNSAVED: Partial<Record<Trouble['cause'], string>> = {
  denied:
    'Not saved: this browser is not letting the course use its storage. Copy your code before you leave.',
  full: 'Not saved: browser storage is full. Copy your code before you leave.',
  newer: 'Not saved: a newer version of the course has written this draft. Copy your code, then reload.',
};

/** Longer than formatting takes once the formatter has been downloaded. */
const PATIENCE_MS = 500;

/** The work of Ctrl+S. Every keystroke is saved anyway, so this writes once more in order to say how that went. */
export async function save(draft: Draft, disk: Draft, tab: string, say: Say): Promise<void> {
  function report(formatting: string, isTrouble: boolean): void {
    draft.save();
    const unsaved = store.troubles
      .filter(({ kind, id }) => kind === 'draft' && [draft.id, disk.id].includes(id))
      .map(({ cause }) => UNSAVED[cause])
      .find(Boolean);
    say(`${unsaved ?? 'Draft saved.'} ${formatting}`, unsaved || isTrouble ? 'trouble' : 'done');
  }

  const timer = setTimeout(() => report('Fetching the formatter…', false), PATIENCE_MS);
  const trouble = await formatDraft(draft, tab);
  clearTimeout(timer);
  report(trouble ?? `Formatted ${tab}.`, trouble !== undefined);
}
