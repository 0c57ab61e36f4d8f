import type { Database, Disk, Exchange, Failure, Statement, Stream, Thrown } from '../sandbox/messages.ts';
import type { Advice, Fix } from './advice/advice.ts';

export type {
  Comparison,
  Disk,
  Exchange,
  Failure,
  HttpMessage,
  Launch,
  Location,
  Phrase,
  Stream,
  Table,
  Thrown,
} from '../sandbox/messages.ts';

/** File contents by name. */
export type Files = Record<string, string>;

export interface Workspace {
  /** The learner's own files. */
  files: Files;
  /** Read-only files, imported as `../given/<name>`. */
  given: Files;
}

export type Verdict = 'passed' | 'failed' | 'compile-error' | 'type-error' | 'timeout' | 'crashed';

export interface Diagnostic {
  file: string;
  line: number;
  column: number;
  message: string;
  fix?: Fix;
}

/** A failure that an edit to the file at its location may mend. */
export interface Mendable extends Failure {
  fix?: Fix;
}

export interface Chunk {
  /** `shell` is a transcript's own text: a command line or an exit code. */
  stream: Stream | 'shell';
  text: string;
}

export function appendChunk(chunks: Chunk[], { stream, text }: Chunk): void {
  const last = chunks.at(-1);
  if (last?.stream === stream) last.text += text;
  else chunks.push({ stream, text });
}

export interface TestResult {
  name: string;
  status: 'passed' | 'failed' | 'timeout' | 'not-run' | 'skipped';
  failure?: Failure;
  /** What a server swallowed during a test that did not pass. */
  thrown?: Thrown[];
  output: Chunk[];
  exchanges: Exchange[];
}

/** What happened in the sandbox. */
export interface Execution {
  ending: 'finished' | 'timeout' | 'crashed' | 'stopped';
  exitCode?: number;
  /** Whether a program was ended by an error that nothing caught. */
  uncaught?: boolean;
  /** The working directory as a program left it. Absent if it never used the disk, or was cut short. */
  disk?: Disk;
  tests: TestResult[];
  /** Failures that belong to no test. */
  problems: Failure[];
  /** Output that belongs to no test. */
  output: Chunk[];
  outputCut: boolean;
  /** HTTP that belongs to no test. */
  exchanges: Exchange[];
  /** What a program's server swallowed. */
  thrown?: Thrown[];
  /** The coverage probes that tests reached, if the code had any. */
  reached?: number[];
  statements: Statement[];
  databases: Database[];
  /** How many requests a server was sent before it was stopped. */
  requestsSent?: number;
}

export function emptyExecution(ending: Execution['ending']): Execution {
  return {
    ending,
    tests: [],
    problems: [],
    output: [],
    outputCut: false,
    exchanges: [],
    statements: [],
    databases: [],
  };
}

export interface Ran extends Execution {
  kind: 'ran';
  /** What the suite imports and the submission lacks. */
  missingExports: Mendable[];
}

export type Outcome = { kind: 'compile-error'; errors: Diagnostic[] } | Ran;

/** An edit that breaks the given code, which the learner's own tests must notice. */
export interface Bug {
  file: string;
  replace: string;
  with: string;
  nudge: string;
}

export type BugResult = { caught: true; by: string | undefined } | { caught: false; nudge: string };

/** What a submission is graded by: a Vitest file, or bugs for its own tests to catch. */
export type Suite = string | Bug[];

export interface Report {
  verdict: Verdict;
  outcome: Outcome;
  typeErrors: Diagnostic[];
  /** What runs here and Node would refuse. They change no verdict, and code that does not compile has none. */
  warnings?: Advice[];
  /** Planted only once the learner's own tests have passed on the right code. */
  bugs?: BugResult[];
}
