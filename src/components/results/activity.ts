import { useRef, useState } from 'preact/hooks';
import type { ShownRequirement, SuiteData } from '../../course/outline.ts';
import { Fault, StalePage } from '../../grader/fault.ts';
import type { Watch } from '../../grader/supervise.ts';
import { appendChunk, type Chunk, type Outcome, type Report, type Workspace } from '../../grader/verdict.ts';

/** The files as they were when they were run, for finding out what their tests reach. */
export interface Tested {
  workspace: Workspace;
  loadSuite: () => Promise<Pick<SuiteData, 'probed'>>;
}

/** The last thing that an editor was asked to do, and how far it has got. */
export type Activity =
  | { kind: 'idle' }
  | { kind: 'running'; output: Chunk[]; stop: () => void }
  | { kind: 'ran'; outcome: Outcome; warnings?: Promise<Report['warnings']>; tested?: Tested }
  /** `outcome` is there once the tests are done and only the type check is left. */
  | { kind: 'grading'; outcome?: Outcome; requirements?: ShownRequirement[] }
  | { kind: 'graded'; report: Report; attempt: number; requirements: ShownRequirement[]; tested?: Tested }
  | { kind: 'fault'; message: string; retry: (() => void) | undefined };

export type Work = (show: (activity: Activity) => void) => Promise<void>;

export interface Activities {
  activity: Activity;
  busy: boolean;
  /** Does nothing while earlier work is under way. */
  start: (work: Work) => void;
  clear: () => void;
}

export function useActivity(): Activities {
  const [activity, show] = useState<Activity>({ kind: 'idle' });
  const working = useRef(false);

  function start(work: Work): void {
    if (working.current) return;
    working.current = true;
    work(show)
      .catch((error: unknown) => show({ kind: 'fault', ...explainFault(error, () => start(work)) }))
      .finally(() => (working.current = false));
  }

  return {
    activity,
    busy: activity.kind === 'running' || activity.kind === 'grading',
    start,
    clear: () => void (working.current || show({ kind: 'idle' })),
  };
}

export function explainFault(
  error: unknown,
  retry: () => void,
): { message: string; retry: (() => void) | undefined } {
  if (!(error instanceof Fault)) console.error(error);
  return {
    message: error instanceof Fault ? error.message : 'Something went wrong on our side.',
    retry: error instanceof StalePage ? undefined : retry,
  };
}

/** Shows a program's output as it comes, with a way to stop it. */
export function runProgram(run: (watch: Watch) => Promise<Outcome>, tested?: Tested): Work {
  return async (show) => {
    const stopper = new AbortController();
    const output: Chunk[] = [];
    const showOutput = (): void => show({ kind: 'running', output, stop: () => stopper.abort() });
    function onOutput(chunk: Chunk): void {
      appendChunk(output, chunk);
      showOutput();
    }
    showOutput();
    show({ kind: 'ran', outcome: await run({ signal: stopper.signal, onOutput }), tested });
  };
}
