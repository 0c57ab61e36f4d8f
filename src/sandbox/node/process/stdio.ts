import type * as buffers from 'node:buffer';
import type * as streams from 'node:stream';
import type { Launch, Stream } from '../../messages.ts';
import type { EventLoop } from '../event-loop.ts';
import { notOffered } from '../not-offered.ts';
import type { Runtime } from '../runtime.ts';

const TERMINAL_ROWS = 24;
const CURSOR_METHODS = ['clearLine', 'clearScreenDown', 'cursorTo', 'moveCursor'] as const;

/** What the program has been given on standard input, for both `process.stdin` and file descriptor 0. */
export class Input {
  #chunks: Uint8Array[] = [];
  #ended = false;
  #wake: (() => void) | undefined;
  readonly #loop: EventLoop;
  readonly #onWait: () => void;

  constructor(loop: EventLoop, onWait: () => void) {
    this.#loop = loop;
    this.#onWait = onWait;
  }

  /** Null ends the input. */
  add(chunk: Uint8Array | null): void {
    if (!chunk) this.#ended = true;
    else if (chunk.length > 0) this.#chunks.push(chunk);
    this.#wake?.();
  }

  /** Up to `most` bytes, or null at the end. Throws if it would have to wait, which a worker cannot. */
  take(most: number): Uint8Array | null {
    const [chunk] = this.#chunks;
    if (!chunk) {
      if (this.#ended) return null;
      throw notOffered('Waiting for typed input in a synchronous read (pipe it in, or use process.stdin)');
    }
    this.#chunks.splice(0, 1, ...(chunk.length > most ? [chunk.subarray(most)] : []));
    return chunk.subarray(0, most);
  }

  /** Calls back once, in a later task, when `take` will not throw. */
  whenReady(callback: () => void): void {
    this.#wake = (): void => {
      this.#wake = undefined;
      this.#loop.later(callback);
    };
    if (this.#ended || this.#chunks.length > 0) this.#wake();
    else this.#onWait();
  }
}

export function createStdin({ node, loop, input }: Runtime): streams.Readable {
  const { Readable } = node.require<typeof streams>('stream');
  // As on Node, waiting for input keeps the process alive until the stream is paused, closed or unref'd.
  const state = { waiting: false, referenced: true };
  function update(change: Partial<typeof state>): streams.Readable {
    const { waiting, referenced } = Object.assign(state, change);
    if (waiting && referenced) loop.hold(state);
    else loop.release(state);
    return stdin;
  }

  const stdin = new Readable({
    read(size): void {
      if (!this.isPaused() || this.listenerCount('readable') > 0) update({ waiting: true });
      input.whenReady(() => {
        update({ waiting: false });
        this.push(input.take(size));
      });
    },
  });
  stdin.on('pause', () => update({ waiting: false }));
  stdin.on('close', () => update({ waiting: false }));
  stdin.on('resume', () => stdin.readable && stdin.readableFlowing && update({ waiting: true }));

  return Object.assign(stdin, {
    fd: 0,
    ref: () => update({ referenced: true }),
    unref: () => update({ referenced: false }),
  });
}

export function createStdout({ node, output }: Runtime, stream: Stream): streams.Writable {
  const { Writable } = node.require<typeof streams>('stream');
  const { Buffer } = node.require<typeof buffers>('buffer');
  const writable = new Writable({
    decodeStrings: false,
    write(chunk: Uint8Array | string, encoding, done): void {
      if (typeof chunk !== 'string') output.writeBytes(stream, chunk);
      else if (encoding === 'utf8') output.writeAsBytes(stream, chunk);
      else output.writeBytes(stream, Buffer.from(chunk, encoding));
      done();
    },
    // As on Node, ending a standard stream does not stop it from being written to again.
    destroy(error, done): void {
      done(error);
      (this as unknown as { _undestroy: () => void })._undestroy();
    },
  });
  return Object.assign(writable, {
    fd: stream === 'stdout' ? 1 : 2,
    _isStdio: true,
    ref: () => writable,
    unref: () => writable,
  });
}

/** Gives the streams that lead to a terminal the members of Node's TTY streams. */
export function attachTerminal({ node, process, send }: Runtime, { stdin, terminal }: Launch): void {
  function setRawMode(raw: boolean): object {
    send({ type: 'raw-mode', raw });
    return Object.assign(process.stdin, { isRaw: raw });
  }
  if (stdin === 'terminal') Object.assign(process.stdin, { isTTY: true, isRaw: false, setRawMode });

  for (const stream of ['stdout', 'stderr'] as const) {
    if (!terminal?.[stream]) continue;
    const { columns } = terminal;
    const cursor = node.require<Record<string, (...args: unknown[]) => boolean>>(
      'internal/readline/callbacks',
    );
    Object.assign(
      process[stream],
      node.require('internal/tty'),
      { isTTY: true, columns, rows: TERMINAL_ROWS, getWindowSize: () => [columns, TERMINAL_ROWS] },
      Object.fromEntries(
        CURSOR_METHODS.map((name) => [
          name,
          (...args: unknown[]) => cursor[name]?.(process[stream], ...args),
        ]),
      ),
    );
  }
}
