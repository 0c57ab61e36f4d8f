import type { Disk } from '../shell/disk.ts';
import type { Program } from '../shell/program.ts';
import { Shell } from '../shell/shell.ts';
import { transcribe } from '../shell/transcript.ts';
import { ENVIRONMENT } from './layout.ts';
import { withDatabase } from './recording.ts';
import type { Watch } from './supervise.ts';
import { addThrown } from './thrown.ts';
import { appendChunk, type Chunk, emptyExecution, type Launch, type Outcome } from './verdict.ts';

/** Runs the learner's program once. */
export type Start = (launch: Partial<Launch>, watch: Watch) => Promise<Outcome>;

const KILLED = 137;

/** Makes the learner's program a command of the shell. `columns` is given when the screen is a terminal. */
export function asProgram(start: Start, columns?: () => number): Program {
  return async ({ args, env, stdin, disk, ...sinks }) => {
    const terminal = columns && {
      stdout: sinks.stdout.isScreen,
      stderr: sinks.stderr.isScreen,
      columns: columns(),
    };
    const onOutput = ({ stream, text }: Chunk): void =>
      sinks[stream === 'stdout' ? stream : 'stderr'].write(text);
    const outcome = await start({ args, env, stdin, disk, terminal }, { onOutput });
    return outcome.kind === 'ran' ? { code: outcome.exitCode ?? KILLED, disk: outcome.disk } : { code: 1 };
  };
}

/** Runs command lines in a new shell. The outcome's output is their transcript. */
export async function runCommands(
  start: Start,
  lines: string[],
  disk: Disk,
  watch: Watch = {},
): Promise<Outcome> {
  const output: Chunk[] = [];
  const outcomes: Outcome[] = [];
  const failure = (): Outcome | undefined =>
    outcomes.find((outcome) => outcome.kind !== 'ran' || outcome.ending !== 'finished');

  const app = asProgram(async (launch, { onOutput }) => {
    const outcome = failure() ?? (await start(launch, { signal: watch.signal, onOutput }));
    outcomes.push(outcome);
    return outcome;
  });
  const exitCode = await transcribe(new Shell(app, disk, ENVIRONMENT), lines, (stream, text) => {
    if (failure()) return;
    appendChunk(output, { stream, text });
    watch.onOutput?.({ stream, text });
  });

  const failed = failure();
  if (failed) return failed.kind === 'ran' ? { ...failed, output } : failed;
  const runs = outcomes.filter((outcome) => outcome.kind === 'ran');
  const any = (flag: 'uncaught' | 'outputCut'): boolean => runs.some((run) => run[flag]);
  return {
    ...emptyExecution('finished'),
    kind: 'ran',
    missingExports: [],
    exitCode,
    output,
    thrown: runs.flatMap((run) => run.thrown ?? []).reduce(addThrown, []),
    statements: runs.flatMap((run) => run.statements),
    databases: runs.flatMap((run) => run.databases).reduce(withDatabase, []),
    uncaught: any('uncaught'),
    outputCut: any('outputCut'),
  };
}
