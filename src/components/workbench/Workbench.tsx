import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { SuiteData } from '../../course/outline.ts';
import { shared } from '../../grader/fault.ts';
import { DEMO } from '../../grader/layout.ts';
import type { Files, Location } from '../../grader/verdict.ts';
import { currentFiles } from '../../progress/draft.ts';
import { hasPassed, UNTOUCHED } from '../../progress/exercise.ts';
import { Draft } from '../editor/draft.ts';
import { Editor } from '../editor/Editor.tsx';
import { NewStarterNotice } from '../editor/NewStarterNotice.tsx';
import { tabsOf } from '../editor/tabs.ts';
import { FileBar } from '../files/FileBar.tsx';
import { OwnFiles } from '../files/own-files.ts';
import { fetchExerciseData } from '../grading.ts';
import { RequestConsole } from '../requests/RequestConsole.tsx';
import { type Activity, useActivity } from '../results/activity.ts';
import { EditorLink } from '../results/links.tsx';
import { Results } from '../results/Results.tsx';
import { DiskFiles } from '../terminal/DiskFiles.tsx';
import { Terminal } from '../terminal/Terminal.tsx';
import { useProgress } from '../use-progress.ts';
import { type Earlier, EarlierFiles } from './EarlierFiles.tsx';
import './full-window.late.css';
import { Heading } from './Heading.tsx';
import { Help } from './Help.tsx';
import { RESULTS, TASK } from './panes.ts';
import { anchorOf, RedoNotice, useRedoing } from './redo.tsx';
import { save } from './save.ts';
import { Splitter } from './Splitter.tsx';
import { submit } from './submit.ts';
import { Toast, useToast } from './Toast.tsx';
import { Toolbar } from './Toolbar.tsx';
import { useFullWindow } from './use-full-window.ts';
import { useNearScreen } from './use-near-screen.ts';
import { useProgram } from './use-program.ts';
import { useShortcuts } from './use-shortcuts.ts';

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
  const own = useMemo(() => new OwnFiles(draft, given, props.earlier?.names ?? []), [draft]);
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
  const [chosenTab, setTab] = useState('');
  const [target, setTarget] = useState<Location>();
  const [said, say] = useToast();

  const record = progress.read('exercise', id) ?? UNTOUCHED;
  const draftRecord = progress.read('draft', draft.id);
  const files = currentFiles(draftRecord, starter);
  const tabs = Object.keys(tabsOf({ files, given }));
  const tab = tabs.includes(chosenTab) ? chosenTab : props.opens;

  const actions = {
    run: (): void => start(program.run(tab)),
    submit: (): void => start((show) => submit({ id, draft, given, redoing }, loadSuite, show)),
    save: (): void => void save(draft, program.disk, tab, say),
  };
  useShortcuts(root, actions);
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
      onKeyDown={(event) => event.key === 'Escape' && !event.defaultPrevented && setFull(false)}
      onFocusIn={program.warmUp}
    >
      <Heading {...{ title, minutes, ready, full }} passed={hasPassed(record)} onFull={setFull} />

      <div id={`${anchorOf(id)}-task`} class="workbench-task prose" {...(full && asPane('Task'))}>
        {task}
      </div>
      {full && <Splitter pane={TASK} controls={`${anchorOf(id)}-task`} root={root} />}

      <div class="workbench-code" data-pagefind-ignore>
        {redoing && <RedoNotice done={record.redoneAt !== undefined} anchor={anchorOf(id)} />}
        {props.earlier && (
          <EarlierFiles earlier={props.earlier} {...{ id, revision, draft, files, progress, ready }} />
        )}
        <NewStarterNotice draft={draft} record={draftRecord} />
        <FileBar
          {...{ own, tabs, tab, ready, say }}
          onChoose={setTab}
          onEnter={(file) => goTo({ file, line: 1, column: 1 })}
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
        <Toolbar
          {...{ id, revision, draft, given, tab, busy, actions, runButton }}
          disk={program.disk}
          onReset={clear}
        />
        {full && <Splitter pane={RESULTS} controls={`${anchorOf(id)}-results`} root={root} />}
        <div id={`${anchorOf(id)}-results`} class="workbench-results" {...(full && asPane('Results'))}>
          {full && activity.kind === 'idle' && (
            <p class="results-to-come">The results of Run and Submit appear here.</p>
          )}
          <EditorLink.Provider value={{ tabs, goTo, draft }}>
            <Results activity={activity} />
            {requests.length > 0 && <RequestConsole {...{ draft, program, requests, ready }} />}
          </EditorLink.Provider>
          {commands.length > 0 && <Terminal {...program} commands={commands} active={near} />}
          <DiskFiles disk={program.disk} />
        </div>
      </div>

      <div class="workbench-help needs-script" hidden={redoing} data-pagefind-ignore>
        <Help
          {...{ id, revision, hints, record, files, ready }}
          justPassed={activity.kind === 'graded' && activity.report.verdict === 'passed'}
        />
      </div>
      <Toast said={said} />
    </section>
  );
}

/** A pane scrolls by itself, so the keyboard has to be able to reach it. */
function asPane(label: string): JSX.HTMLAttributes<HTMLDivElement> {
  return { role: 'group', 'aria-label': label, tabIndex: 0 };
}

/** The latest verdict while it is on show; otherwise whether the exercise has ever been passed. */
function stateOf(activity: Activity, passed: boolean): 'idle' | 'running' | 'passed' | 'failed' {
  if (activity.kind === 'running' || activity.kind === 'grading') return 'running';
  if (activity.kind === 'graded') return activity.report.verdict === 'passed' ? 'passed' : 'failed';
  return passed ? 'passed' : 'idle';
}
