import { Fault } from '../../grader/fault.ts';
import { loadCode } from '../load-code.ts';
import type { Draft } from './draft.ts';
import { labelOf } from './tabs.ts';

/** Formats one of a draft's files. Resolves to why it did not, or to undefined if it did. */
export async function formatDraft(draft: Draft, tab: string): Promise<string | undefined> {
  const text = draft.files[tab];
  if (text === undefined) return `${labelOf(tab)} is read-only, so it was not formatted.`;
  try {
    const { formatFile } = await loadCode('the formatter', () => import('./format.ts'));
    const formatted = await formatFile(tab, text);
    if (draft.files[tab] !== text) return `${tab} changed meanwhile, so it was not formatted.`;
    draft.edit(tab, formatted);
    return undefined;
  } catch (error) {
    const [reason = ''] = error instanceof Error ? error.message.split('\n') : [];
    return error instanceof Fault ? reason : `Cannot format ${tab} until it parses: ${reason}`;
  }
}
