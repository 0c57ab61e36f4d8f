import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { SuiteData } from '../../course/outline.ts';
import { shared } from '../../grader/fault.ts';
import { DEMO } from '../../grader/layout.ts';
import type { Files, Location } from '../../grader/verdict.ts';
import { currentFiles } from '../../progress/draft.ts';
import { hasPassed, UNTOUCHED } from '../../progress/exercise.ts';
import { DownloadButton } from '../download/DownloadButton.tsx';
import { Draft } from '../editor/draft.ts';
import { Editor } from '../editor/Editor.tsx';
import { NewStarterNotice } from '../editor/NewStarterNotice.tsx';
import { ResetButtons } from '../editor/ResetButtons.tsx';
import { handleShortcuts } from '../editor/shortcuts.ts';
import { isGiven, labelOf, tabsOf } from '../editor/tabs.ts';
import { fetchExerciseData } from '../grading.ts';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import { RequestConsole } from '../requests/RequestConsole.tsx';
import { type Activity, useActivity } from '../results/activity.ts';
import { EditorLink } from '../results/links.tsx';
import { Results } from '../results/Results.tsx';
import { chooseEditor, wantsPlainEditor } from '../settings/preferences.ts';
import { Tabs } from '../Tabs.tsx';
import { DiskFiles } from '../terminal/DiskFiles.tsx';
import { Terminal } from '../terminal/Terminal.tsx';
import { useProgress } from '../use-progress.ts';
import { CopyButton } from './CopyButton.tsx';
import { type Earlier, EarlierFiles } from './EarlierFiles.tsx';
import { FormatButton } from './FormatButton.tsx';
import { Help } from './Help.tsx';
import { anchorOf, RedoNotice, useRedoing } from './redo.tsx';
import { submit } from './submit.ts';
import { useFullWindow } from './use-full-window.ts';
import { useNearScreen } from './use-near-screen.ts';
import { useProgram } from './use-program.ts';

interface Props {
  id: string;
  revision: string;
  title: string;
  minutes: number | undefined;
  starter: Files;
  /** The file to show first, which `preview` is of. */
  opens: string;
  given: Files;
  hints: string[];
  disk: Files;
  earlier: Earlier | undefined;
  /** Command lines to offer. With any, there is a terminal. */
  commands: string[];
  /** Requests to offer. With any, there is a request console. */
  requests: string[];
  /** Slots, rendered when the site is built. */
  task?: ComponentChildren;
  preview?: ComponentChildren;
}

const LINES = { fewest: 14, most: 26 };

export function Workbench(props: Props): JSX.Element {
  const { id, revision, title, minutes, starter, given, hints, commands, requests, task, preview } = props;
  const root = useRef<HTMLElement>(null);
  const runButton = useRef<HTMLButtonElement>(null);
  const redoing = useRedoing(id);
  const draft = useMemo(() => new Draft(redoing ? `again/${id}` : id, starter), [id, redoing]);
  const loadSuite = useMemo(
    () => shared(() => fetchExerciseData<SuiteData>('suite', { id, revision })),
    [id],
  );

  const program = useProgram(
    draft,
    given,
    DEMO,
    props.disk,
    { commands: commands.slice(0, 1), requests },
    loadSuite,
  );

  const { progress, ready } = useProgress();
  const { activity, busy, start, clear } = useActivity();
  const [full, setFull] = useFullWindow(root);
  const near = useNearScreen(root);
  const plain = ready && wantsPlainEditor(progress);
  const [chosenTab, setTab] = useState('');
  const [target, setTarget] = useState<Location>();
  const [trouble, setTrouble] = useState<string>();

  const record = progress.read('exercise', id) ?? UNTOUCHED;
  const draftRecord = progress.read('draft', draft.id);
  const files = currentFiles(draftRecord, starter);
  const tabs = Object.keys(tabsOf({ files, given }));
  const tab = tabs.includes(chosenTab) ? chosenTab : props.opens;

  const actions = {
    run: (): void => start(program.run),
    submit: (): void => start((show) => submit({ id, draft, given, redoing }, loadSuite, show)),
  };
  function goTo(location: Location): void {
    setTab(location.file);
    setTarget(location);
    root.current?.querySelector('.editor')?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <section
      ref={root}
      id={anchorOf(id)}
      class="workbench panel not-content"
      aria-label={`Exercise: ${title}`}
      data-exercise={id}
      data-attempts={record.attempts.length}
      data-state={stateOf(activity, hasPassed(record))}
      data-full={full || undefined}
      onKeyDownCapture={handleShortcuts(actions)}
      onKeyDown={(event) => event.key === 'Escape' && !event.defaultPrevented && setFull(false)}
      onFocusIn={program.warmUp}
    >
      <header class="workbench-head">
        <div>
          <p class="eyebrow">Exercise{minutes && ` · about ${minutes} min`}</p>
          <h3>{title}</h3>
        </div>
        {hasPassed(record) && <span class="badge">Passed</span>}
        <button
          type="button"
          class="button quiet needs-script"
          disabled={!ready}
          onClick={() => setFull(!full)}
        >
          {full ? 'Exit full window' : 'Full window'}
        </button>
      </header>

      <div class="workbench-task prose">{task}</div>

      <div class="workbench-code" data-pagefind-ignore>
        {redoing && <RedoNotice done={record.redoneAt !== undefined} anchor={anchorOf(id)} />}
        {props.earlier && (
          <EarlierFiles earlier={props.earlier} {...{ id, revision, draft, files, progress, ready }} />
        )}
        <NewStarterNotice draft={draft} record={draftRecord} />
        <Tabs
          label="Files"
          tabs={tabs.map((name) => ({ id: name, label: <TabLabel tab={name} /> }))}
          current={tab}
          onChoose={setTab}
        />
        <Editor
          {...{ draft, files, given, tab, target }}
          previewed={props.opens}
          active={near}
          lines={LINES}
          onLeave={() => runButton.current?.focus()}
          onTab={setTab}
        >
          {preview}
        </Editor>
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
          {plain && <CopyButton text={tabsOf({ files, given })[tab] ?? ''} onDone={setTrouble} />}
          <FormatButton draft={draft} tab={tab} disabled={!ready} onDone={setTrouble} />
          <DownloadButton
            {...{ id, revision, draft, given }}
            disk={program.disk}
            disabled={!ready}
            onDone={setTrouble}
          />
          <ResetButtons draft={draft} record={draftRecord} disabled={!ready} onChange={clear} />
          <p class="keys">
            <kbd translate={AS_WRITTEN}>Ctrl/Cmd Enter</kbd> runs {DEMO in starter ? DEMO : 'your tests'} ·{' '}
            <kbd translate={AS_WRITTEN}>Ctrl/Cmd Shift Enter</kbd> submits ·{' '}
            <kbd translate={AS_WRITTEN}>Esc</kbd> leaves the editor ·{' '}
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
        <EditorLink.Provider value={{ tabs, goTo }}>
          <Results activity={activity} />
          {requests.length > 0 && <RequestConsole {...{ draft, program, requests, ready }} />}
        </EditorLink.Provider>
        {commands.length > 0 && <Terminal {...program} commands={commands} active={near} />}
        <DiskFiles disk={program.disk} />
      </div>

      <div class="workbench-help needs-script" hidden={redoing} data-pagefind-ignore>
        <Help {...{ id, revision, hints, record, files, ready }} />
      </div>
    </section>
  );
}

function TabLabel({ tab }: { tab: string }): JSX.Element {
  return (
    <>
      <span class="file-name" translate={AS_WRITTEN}>
        {labelOf(tab)}
      </span>
      {isGiven(tab) && <small> read-only</small>}
    </>
  );
}

/** The latest verdict while it is on show; otherwise whether the exercise has ever been passed. */
function stateOf(activity: Activity, passed: boolean): 'idle' | 'running' | 'passed' | 'failed' {
  if (activity.kind === 'running' || activity.kind === 'grading') return 'running';
  if (activity.kind === 'graded') return activity.report.verdict === 'passed' ? 'passed' : 'failed';
  return passed ? 'passed' : 'idle';
}
