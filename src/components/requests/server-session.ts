import type { Start } from '../../grader/app.ts';
import { Fault } from '../../grader/fault.ts';
import { RunningServer } from '../../grader/server.ts';
import { isLogged, printThrown } from '../../grader/thrown.ts';
import { appendChunk, type Chunk, type Exchange, type Outcome, type Thrown } from '../../grader/verdict.ts';
import { CookieJar } from '../../requests/cookie-jar.ts';
import { type DraftRequest, withCookies } from '../../requests/request.ts';
import type { Draft } from '../editor/draft.ts';
import { CUT_NOTICE } from '../results/headline.ts';
import type { DiskDraft } from '../terminal/disk-draft.ts';

export type ServerState = 'stopped' | 'starting' | 'listening' | 'closing';

/** With the name of a ready-made request, and what the jar had to say about the response's cookies. */
type Shown = Exchange & { name?: string; cookieNotes?: string[] };

const MOST_KEPT = 20;
/** A user is present, so the program gets the terminal's time limits, but its output is not a terminal. */
const ATTENDED = { stdout: false, stderr: false, columns: 80 };

/** What the request console knows: the learner's server, its log, the cookie jar and the recent requests. */
export class ServerSession {
  readonly jar = new CookieJar();
  log: Chunk[] = [];
  /** Newest first. */
  exchanges: Shown[] = [];
  readonly #start: Start;
  readonly #draft: Draft;
  readonly #disk: DiskDraft;
  readonly #changed: () => void;
  #running: { server: RunningServer; sources: string } | undefined;
  #sent = 0;

  constructor(start: Start, draft: Draft, disk: DiskDraft, onChange: () => void) {
    this.#start = start;
    this.#draft = draft;
    this.#disk = disk;
    this.#changed = onChange;
  }

  get state(): ServerState {
    const server = this.#running?.server;
    if (!server?.address) return server ? 'starting' : 'stopped';
    return server.isListening ? 'listening' : 'closing';
  }

  get port(): number {
    return this.#running?.server.address?.port ?? 3000;
  }

  /** Starts the server, or starts it again. */
  start(note = ''): RunningServer {
    this.#running?.server.kill();
    this.log = note ? [{ stream: 'shell', text: `${note}\n` }] : [];

    const disk = this.#disk.read();
    const isCurrent = (): boolean => this.#running?.server === server;
    const onOutput = (chunk: Chunk): void => void (isCurrent() && this.#write(chunk));
    const onThrown = (thrown: Thrown): void => {
      if (!isLogged(thrown, this.log)) onOutput({ stream: 'shell', text: `${printThrown(thrown)}\n` });
    };
    const server: RunningServer = new RunningServer(
      this.#start,
      { disk, terminal: ATTENDED },
      { onOutput, onThrown, onChange: this.#changed },
    );
    this.#running = { server, sources: this.#sources() };
    this.#changed();

    const finish = (text: string): void => {
      if (!isCurrent()) return;
      this.#running = undefined;
      this.#write({ stream: 'shell', text: `${text}\n` });
    };
    server.outcome.then(
      (outcome) => {
        if (isCurrent() && outcome.kind === 'ran' && outcome.disk) this.#disk.write(disk, outcome.disk);
        finish(describeEnd(outcome));
      },
      (error: unknown) =>
        finish(error instanceof Fault ? error.message : 'Something went wrong on our side.'),
    );
    return server;
  }

  /** Starts the server first if it is not running, or is running code that has since been edited. */
  async send(written: DraftRequest, name?: string): Promise<void> {
    const running = this.#running;
    const stale = running && running.sources !== this.#sources();
    const server =
      running && !stale ? running.server : this.start(stale ? '[restarted with your changes]' : '');

    const id = this.#sent++;
    const request = withCookies(written, this.jar.headerFor(written.path));
    const show = (exchange: Partial<Shown>): void => {
      const others = this.exchanges.filter((other) => other.id !== id);
      const shown = { startedAt: 0, request: { ...request, bytes: 0 }, ...exchange, id, name };
      this.exchanges = [shown, ...others].sort((a, b) => b.id - a.id).slice(0, MOST_KEPT);
      this.#changed();
    };

    show({});
    if (!(await server.ready)) return show({ trouble: 'The program ended without listening. See its log' });
    const exchange = await server.send(request, show);
    show({ ...exchange, cookieNotes: this.jar.receive(exchange.response?.headers ?? [], request.path) });
  }

  terminate(): void {
    this.#write({ stream: 'shell', text: '[SIGTERM]\n' });
    this.#running?.server.terminate();
  }

  kill(): void {
    this.#running?.server.kill();
  }

  clearCookies(): void {
    this.jar.clear();
    this.#changed();
  }

  #sources(): string {
    return JSON.stringify([this.#draft.files, this.#disk.files]);
  }

  #write(chunk: Chunk): void {
    appendChunk(this.log, chunk);
    this.#changed();
  }
}

function describeEnd(outcome: Outcome): string {
  if (outcome.kind === 'compile-error') {
    return outcome.errors
      .map(({ file, line, column, message }) => `${message}\n    at ${file}:${line}:${column}`)
      .join('\n');
  }
  const notes = [
    ...(outcome.outputCut ? [CUT_NOTICE] : []),
    ...outcome.problems.map(({ message }) => message),
  ];
  return [...notes, outcome.exitCode === undefined ? '[killed]' : `[exit code ${outcome.exitCode}]`].join(
    '\n',
  );
}
