import type { JSX, RefObject } from 'preact';
import { useState } from 'preact/hooks';
import { DEMO } from '../../grader/layout.ts';
import type { Files } from '../../grader/verdict.ts';
import { currentFiles } from '../../progress/draft.ts';
import { DownloadButton } from '../download/DownloadButton.tsx';
import type { Draft } from '../editor/draft.ts';
import { formatDraft } from '../editor/format-draft.ts';
import { ResetButtons } from '../editor/ResetButtons.tsx';
import { isGiven, tabsOf } from '../editor/tabs.ts';
import { UndoButtons } from '../editor/UndoButtons.tsx';
import { runsTests } from '../files/files-to-run.ts';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import { chooseEditor, wantsPlainEditor } from '../settings/preferences.ts';
import type { DiskDraft } from '../terminal/disk-draft.ts';
import { useProgress } from '../use-progress.ts';
import { CopyButton } from './CopyButton.tsx';

interface Props {
  id: string;
  revision: string;
  draft: Draft;
  given: Files;
  disk: DiskDraft;
  tab: string;
  busy: boolean;
  actions: { run: () => void; submit: () => void };
  runButton: RefObject<HTMLButtonElement>;
  onReset: () => void;
}

/** The buttons under an exercise's editor, and what went wrong with the last one that was pressed. */
export function Toolbar(props: Props): JSX.Element {
  const { id, revision, draft, given, disk, tab, busy, actions, runButton, onReset } = props;
  const { progress, ready } = useProgress();
  const [trouble, setTrouble] = useState<string>();
  const plain = ready && wantsPlainEditor(progress);
  const record = progress.read('draft', draft.id);
  const files = currentFiles(record, draft.starter);

  return (
    <>
      <div class="toolbar needs-script">
        <button
          ref={runButton}
          type="button"
          class="button"
          disabled={!ready}
          aria-disabled={busy}
          onClick={actions.run}
        >
          Run
        </button>
        <button
          type="button"
          class="button primary"
          disabled={!ready}
          aria-disabled={busy}
          onClick={actions.submit}
        >
          Submit
        </button>
        <span class="spacer" />
        {plain && <UndoButtons draft={draft} tab={tab} />}
        {plain && <CopyButton text={tabsOf({ files, given })[tab] ?? ''} onDone={setTrouble} />}
        <button
          type="button"
          class="button quiet"
          disabled={!ready || isGiven(tab)}
          onClick={() => void formatDraft(draft, tab).then(setTrouble)}
        >
          Format
        </button>
        <DownloadButton {...{ id, revision, draft, given, disk }} disabled={!ready} onDone={setTrouble} />
        <ResetButtons draft={draft} record={record} disabled={!ready} onChange={onReset} />
        <p class="keys">
          <kbd translate={AS_WRITTEN}>Ctrl/Cmd Enter</kbd> runs {runsTests(files, tab) ? 'your tests' : DEMO}{' '}
          · <kbd translate={AS_WRITTEN}>Ctrl/Cmd Shift Enter</kbd> submits ·{' '}
          <kbd translate={AS_WRITTEN}>Ctrl/Cmd S</kbd> formats · <kbd translate={AS_WRITTEN}>Esc</kbd> leaves
          the editor ·{' '}
          <button
            type="button"
            class="link"
            disabled={!ready}
            onClick={() => chooseEditor(plain ? 'full' : 'plain')}
          >
            Use the {plain ? 'full' : 'plain'} editor
          </button>
        </p>
      </div>
      {trouble && (
        <div class="notice" role="alert">
          <p>{trouble}</p>
          <button type="button" class="button quiet" onClick={() => setTrouble(undefined)}>
            Dismiss
          </button>
        </div>
      )}
    </>
  );
}
