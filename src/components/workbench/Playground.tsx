import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { EXAMPLE } from '../../grader/layout.ts';
import type { Files, Location } from '../../grader/verdict.ts';
import { currentFiles, isEdited } from '../../progress/draft.ts';
import { Draft } from '../editor/draft.ts';
import { Editor } from '../editor/Editor.tsx';
import { ResetButtons } from '../editor/ResetButtons.tsx';
import { UndoButtons } from '../editor/UndoButtons.tsx';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import { RequestConsole } from '../requests/RequestConsole.tsx';
import { useActivity } from '../results/activity.ts';
import { EditorLink } from '../results/links.tsx';
import { Results } from '../results/Results.tsx';
import { wantsPlainEditor } from '../settings/preferences.ts';
import { DiskFiles } from '../terminal/DiskFiles.tsx';
import { Terminal } from '../terminal/Terminal.tsx';
import { useProgress } from '../use-progress.ts';
import { save } from './save.ts';
import { Toast, useToast } from './Toast.tsx';
import { useProgram } from './use-program.ts';
import { useShortcuts } from './use-shortcuts.ts';

interface Props {
  id: string;
  code: string;
  commands: string[];
  requests: string[];
  disk: Files;
  /** Slots, rendered when the site is built. */
  preview?: ComponentChildren;
  printed?: ComponentChildren;
}

/** An example in the prose, which can be edited and run. */
export function Playground({ id, code, commands, requests, disk, preview, printed }: Props): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const runButton = useRef<HTMLButtonElement>(null);
  const draft = useMemo(() => new Draft(`example/${id}`, { [EXAMPLE]: code }), [id]);
  const { progress, ready } = useProgress();
  const { activity, busy, start, clear } = useActivity();
  const [target, setTarget] = useState<Location>();
  const [panel, setPanel] = useState(false);
  const [said, say] = useToast();
  const program = useProgram(draft, {}, EXAMPLE, disk, { commands, requests });

  const record = progress.read('draft', draft.id);
  const edited = isEdited(record, draft.starter);
  const diskEdited = isEdited(progress.read('draft', program.disk.id), disk);
  const run = (): void => start(program.run(EXAMPLE));
  useShortcuts(root, { run, save: () => void save(draft, program.disk, EXAMPLE, say) });

  return (
    <div ref={root} class="playground panel not-content" data-example={id} onFocusIn={program.warmUp}>
      <div class="toolbar" data-pagefind-ignore>
        <span class="file-name" translate={AS_WRITTEN}>
          {EXAMPLE}
        </span>
        {edited && <small>edited</small>}
        <span class="spacer" />
        {(edited || record?.beforeReset) && (
          <ResetButtons draft={draft} record={record} disabled={!edited} onChange={clear} />
        )}
        <button
          type="button"
          class="button quiet needs-script"
          disabled={!ready}
          onClick={() => setTarget({ file: EXAMPLE, line: 1, column: 1 })}
        >
          Edit
        </button>
        {commands.length + requests.length > 0 && (
          <button
            type="button"
            class="button quiet needs-script"
            disabled={!ready}
            aria-expanded={panel}
            onClick={() => setPanel(!panel)}
          >
            {requests.length > 0 ? 'Console' : 'Terminal'}
          </button>
        )}
        <button
          ref={runButton}
          type="button"
          class="button needs-script"
          disabled={!ready}
          aria-disabled={busy}
          onClick={run}
        >
          Run
        </button>
      </div>
      <Editor
        draft={draft}
        files={currentFiles(record, draft.starter)}
        given={{}}
        tab={EXAMPLE}
        previewed={EXAMPLE}
        active={target !== undefined}
        target={target}
        lines={{ fewest: code.trimEnd().split('\n').length, most: 60 }}
        onLeave={() => runButton.current?.focus()}
      >
        {preview}
      </Editor>
      {target && wantsPlainEditor(progress) && (
        <div class="toolbar">
          <span class="spacer" />
          <UndoButtons draft={draft} tab={EXAMPLE} />
        </div>
      )}
      {target && (
        <p class="keys">
          <kbd translate={AS_WRITTEN}>Ctrl/Cmd Enter</kbd> runs · <kbd translate={AS_WRITTEN}>Ctrl/Cmd S</kbd>{' '}
          formats · <kbd translate={AS_WRITTEN}>Esc</kbd> leaves the editor
        </p>
      )}
      <DiskFiles disk={program.disk} />
      <div class="results" hidden={activity.kind !== 'idle'}>
        <p class="label">{edited || diskEdited ? 'Output before your edits' : 'Output'}</p>
        {printed}
      </div>
      <EditorLink.Provider value={{ tabs: [EXAMPLE], goTo: setTarget, draft }}>
        <Results activity={activity} />
        {panel && requests.length > 0 && <RequestConsole {...{ draft, program, requests, ready }} />}
      </EditorLink.Provider>
      {panel && requests.length === 0 && <Terminal {...program} commands={commands} active />}
      <Toast said={said} />
    </div>
  );
}
