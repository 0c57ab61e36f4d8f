import { LOG_PAUSE } from '../requests/transcript.ts';
import type { ConsoleRequest, Exchange, Job, Thrown, WorkerMessage } from '../sandbox/messages.ts';
import { Fault } from './fault.ts';
import type { Frame } from './frame.ts';
import { allow, type Limit } from './patience.ts';
import { FrameDied, pulseOf } from './pulse.ts';
import { Recording } from './recording.ts';
import type { Chunk, Execution } from './verdict.ts';

/** How the page talks to a program while it runs. */
export interface Controls {
  /** Null ends the input. */
  write: (bytes: Uint8Array | null) => void;
  request: (request: ConsoleRequest) => void;
  signal: (name: 'SIGINT' | 'SIGTERM') => void;
  /** Resolves when the program has had time to log what it has just done, or has ended. */
  pause: () => Promise<unknown>;
  /** Starts a limit that counts the time which the program is given. */
  allow: (ms: number) => Limit;
}

export interface Watch {
  /** Aborting it stops the worker at once. */
  signal?: AbortSignal;
  onStart?: (controls: Controls) => void;
  onOutput?: (chunk: Chunk) => void;
  /** The program is waiting for typed input. */
  onRead?: () => void;
  onListening?: (change: { host: string; port: number; open: boolean }) => void;
  onExchange?: (exchange: Exchange) => void;
  onThrown?: (thrown: Thrown) => void;
  onRawMode?: (raw: boolean) => void;
}

/** For the libraries to load, which runs none of the learner's code. */
const LIBRARIES_MS = 40_000;
/** A worker that has not taken a signal by now is stuck in a loop, and gets the signal's default action. */
const SIGNAL_MS = 500;
const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 };

/** Holds the worker to its time limits. Resolves to undefined if the code never started. */
export function supervise(
  frame: Frame,
  startMs: number,
  job: Job,
  watch: Watch,
): Promise<Execution | undefined> {
  const { promise, resolve, reject } = Promise.withResolvers<Execution | undefined>();
  const recording = new Recording();
  const { totalMs } = job.limits;
  const pauses: (() => void)[] = [];
  const pace = pulseOf(frame);
  const limits: Partial<Record<'step' | 'total' | 'signal', Limit>> = {};

  function limit(name: keyof typeof limits, ms: number, outcome: () => Execution | undefined): void {
    limits[name]?.cancel();
    limits[name] = allow(ms, pace);
    limits[name].reached.then(
      () => resolve(outcome()),
      (error: unknown) =>
        error instanceof FrameDied ? resolve(limits.total && recording.end('crashed')) : reject(error),
    );
  }

  const controls: Controls = {
    write: (bytes) => frame.post({ type: 'stdin', bytes }),
    request: (request) => frame.post({ type: 'request', request }),
    signal(signal): void {
      frame.post({ type: 'signal', signal });
      if (limits.signal) return;
      limit('signal', SIGNAL_MS, () => ({ ...recording.end('finished'), exitCode: EXIT_CODES[signal] }));
    },
    pause(): Promise<unknown> {
      frame.post({ type: 'pause', ...LOG_PAUSE });
      return Promise.race([new Promise<void>((end) => pauses.push(end)), Promise.allSettled([promise])]);
    },
    allow: (ms) => allow(ms, frame.pace),
  };

  function react(message: WorkerMessage): void {
    switch (message.type) {
      case 'started':
        limit('step', LIBRARIES_MS, () => undefined);
        return watch.onStart?.(controls);
      case 'step': {
        if (!limits.total)
          limit('total', totalMs, () =>
            recording.timeOut(`Stopped after ${totalMs / 1000} s, the limit for one run.`),
          );
        // As in Vitest, a limit of 0 means none.
        const limitMs = Math.min(message.limitMs || Infinity, 2 * totalMs);
        return limit('step', limitMs, () => recording.timeOut(stalled(job, limitMs)));
      }
      case 'signal-received':
        limits.signal?.cancel();
        return void delete limits.signal;
      case 'paused':
        return pauses.shift()?.();
      case 'output':
        return watch.onOutput?.({ stream: message.stream, text: message.text });
      case 'reading':
        return watch.onRead?.();
      case 'listening':
        return watch.onListening?.(message);
      case 'exchange':
        return watch.onExchange?.(message.exchange);
      case 'thrown':
        return watch.onThrown?.(message.thrown);
      case 'raw-mode':
        return watch.onRawMode?.(message.raw);
      case 'fault':
        return reject(new Fault(`The sandbox could not start. ${message.message}`));
      case 'timed-out':
        return resolve(recording.timeOut(message.message));
      case 'done':
        return resolve(recording.end('finished'));
      default:
        return undefined;
    }
  }

  const stop = (): void => resolve(recording.end('stopped'));
  if (watch.signal?.aborted) stop();
  watch.signal?.addEventListener('abort', stop);

  limit('step', startMs, () => undefined);
  frame.start(job, (message) => {
    recording.add(message);
    react(message);
  });

  return promise.finally(() => {
    for (const { cancel } of Object.values(limits)) cancel();
    watch.signal?.removeEventListener('abort', stop);
  });
}

function stalled(job: Job, limitMs: number): string {
  const promises = job.kind === 'suite' ? ', or a promise that never settles' : '';
  return `Timed out after ${limitMs / 1000} s. Look for a loop that never ends${promises}.`;
}
