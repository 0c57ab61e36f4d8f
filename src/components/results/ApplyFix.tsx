import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { Fix } from '../../grader/advice/advice.ts';
import { useProgress } from '../use-progress.ts';
import './apply-fix.late.css';
import { EditorLink } from './links.tsx';
import { type Plan, planFix } from './plan-fix.ts';

/** The fixes that have been applied to each file of each draft. */
const histories = new Map<string, Fix[]>();

const NOTES: Record<Plan['state'], string> = {
  ready: '',
  applied: 'Applied.',
  stale: 'The file has changed since. Run or submit again.',
};

export function ApplyFix({ file, fix }: { file: string; fix: Fix }): JSX.Element | null {
  const { draft } = useContext(EditorLink);
  // Draws this again whenever the draft changes.
  useProgress();
  if (!draft) return null;

  const key = JSON.stringify([draft.id, file]);
  const plan = (): Plan => planFix(fix, histories.get(key) ?? [], draft.files[file]);
  const apply = (): void => {
    const planned = plan();
    if (planned.state !== 'ready') return;
    histories.set(key, planned.applied);
    draft.edit(file, planned.text);
  };

  const { state } = plan();
  return (
    <span class="apply-fix" data-fix={state}>
      {/* Not `disabled`, which would drop the focus. */}
      <button
        type="button"
        class="button"
        title={fix.title}
        aria-disabled={state !== 'ready'}
        onClick={apply}
      >
        Apply the fix
      </button>
      <span aria-live={state === 'stale' ? 'off' : 'polite'}>{NOTES[state]}</span>
    </span>
  );
}
