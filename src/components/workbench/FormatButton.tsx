import type { JSX } from 'preact';
import { Fault } from '../../grader/fault.ts';
import type { Draft } from '../editor/draft.ts';
import { isGiven } from '../editor/tabs.ts';
import { loadCode } from '../load-code.ts';

interface Props {
  draft: Draft;
  tab: string;
  disabled: boolean;
  /** Called with what went wrong, or with undefined when nothing did. */
  onDone: (trouble: string | undefined) => void;
}

export function FormatButton({ draft, tab, disabled, onDone }: Props): JSX.Element {
  async function format(): Promise<void> {
    try {
      const { formatFile } = await loadCode('the formatter', () => import('../editor/format.ts'));
      const text = draft.files[tab] ?? '';
      const formatted = await formatFile(tab, text);
      if (draft.files[tab] === text) draft.edit(tab, formatted);
      onDone(undefined);
    } catch (error) {
      const [reason = ''] = error instanceof Error ? error.message.split('\n') : [];
      onDone(error instanceof Fault ? reason : `Cannot format ${tab} until it parses: ${reason}`);
    }
  }

  return (
    <button
      type="button"
      class="button quiet"
      disabled={disabled || isGiven(tab)}
      onClick={() => void format()}
    >
      Format
    </button>
  );
}
