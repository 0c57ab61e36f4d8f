import type { EventLoop } from '../event-loop.ts';
import { errno } from '../system-errors.ts';
import type { Endpoint } from './endpoint.ts';

/** What Node's JavaScript passes to be told when an operation has finished. */
export interface Pending {
  oncomplete: (...args: unknown[]) => void;
}

/** Node's JavaScript reads the details of the last read or write from `state`, at these places. */
const STATE = { kReadBytesOrError: 0, kArrayBufferOffset: 1, kBytesWritten: 2, kLastWriteWasAsync: 3 };
const state = new Int32Array(4);
const LARGEST_READ = 64 * 1024;
const MOST_READS_IN_A_TURN = 32;

export function streamBinding(): object {
  class Request {}
  return { ...STATE, streamBaseState: state, WriteWrap: Request, ShutdownWrap: Request };
}

/** The reading and writing half of a socket's handle, which calls back in the phases that libuv does. */
export class StreamHandle {
  readonly isStreamBase = true;
  onread?: (bytes?: ArrayBuffer) => Uint8Array | undefined;
  /** A server's HTTP parser takes the bytes before JavaScript sees them, and says when it is `done`. */
  consumer?: (bytes: Buffer, done: () => void) => void;
  bytesRead = 0;
  bytesWritten = 0;
  protected readonly loop: EventLoop;
  protected endpoint?: Endpoint;
  protected closed = false;
  protected isShuttingDown = false;
  protected inContext: (task: () => void) => void;
  #userBuffer?: Uint8Array;
  #waitingWrite?: Pending;
  #reading = false;
  #polling = false;
  #referenced = true;

  constructor(loop: EventLoop) {
    this.loop = loop;
    this.inContext = loop.captureContext();
  }

  /** An agent's pool calls this when it hands the socket to another request. */
  asyncReset(): void {
    this.inContext = this.loop.captureContext();
  }

  readStart(): number {
    this.#reading = true;
    this.changed();
    return this.endpoint ? 0 : errno('ENOTCONN');
  }

  readStop(): number {
    this.#reading = false;
    this.changed();
    return 0;
  }

  useUserBuffer(buffer: Uint8Array): void {
    this.#userBuffer = buffer;
  }

  writeBuffer(request: Pending, bytes: Uint8Array): number {
    const error = this.endpoint ? this.endpoint.write(bytes) : 'EPIPE';
    this.bytesWritten += bytes.length;
    if (!error && this.endpoint?.isFull) this.#waitingWrite = request;
    state[STATE.kBytesWritten] = bytes.length;
    state[STATE.kLastWriteWasAsync] = Number(this.#waitingWrite === request);
    this.changed();
    return error ? errno(error) : 0;
  }

  writev(request: Pending, items: (Uint8Array | string)[], allBuffers: boolean): number {
    const chunks = items.flatMap((item, i) => {
      if (!allBuffers && i % 2 === 1) return [];
      return [typeof item === 'string' ? Buffer.from(item, items[i + 1] as BufferEncoding) : item];
    });
    return this.writeBuffer(request, Buffer.concat(chunks));
  }

  writeUtf8String(request: Pending, text: string): number {
    return this.writeBuffer(request, Buffer.from(text));
  }

  writeLatin1String(request: Pending, text: string): number {
    return this.writeBuffer(request, Buffer.from(text, 'latin1'));
  }

  writeAsciiString(request: Pending, text: string): number {
    return this.writeLatin1String(request, text);
  }

  writeUcs2String(request: Pending, text: string): number {
    return this.writeBuffer(request, Buffer.from(text, 'utf16le'));
  }

  shutdown(request: Pending): number {
    if (!this.endpoint) return errno('ENOTCONN');
    this.isShuttingDown = true;
    this.loop.during('pending', () => {
      this.isShuttingDown = false;
      if (!this.closed) this.endpoint?.finish();
      request.oncomplete(this.closed ? errno('ECANCELED') : 0);
    });
    return 0;
  }

  close(callback?: () => void, resets?: boolean): void {
    if (this.closed) return;
    this.closed = true;
    this.endpoint?.close(resets);
    this.changed();
    const unfinished = this.#waitingWrite;
    this.loop.during('closing', () => {
      if (callback) this.loop.afterTicks(() => this.inContext(callback));
      unfinished?.oncomplete(errno('ECANCELED'));
    });
  }

  ref(): void {
    this.#referenced = true;
    this.changed();
  }

  unref(): void {
    this.#referenced = false;
    this.changed();
  }

  hasRef(): boolean {
    return this.#referenced;
  }

  protected attach(endpoint: Endpoint): void {
    this.endpoint = endpoint;
    endpoint.onChange = (): void => this.changed();
  }

  protected isActive(): boolean {
    return this.#reading || this.#waitingWrite !== undefined;
  }

  /** As in libuv, a handle keeps the process alive while it is active, and is polled when it is ready. */
  protected changed(): void {
    if (this.isActive() && this.#referenced && !this.closed) this.loop.hold(this);
    else this.loop.release(this);
    if (this.#polling || !(this.#canRead() || this.#canWrite())) return;
    this.#polling = true;
    this.loop.during('poll', () => this.inContext(() => this.#poll()));
  }

  #canRead(): boolean {
    return !this.closed && this.#reading && (this.endpoint?.isReadable ?? false);
  }

  #canWrite(): boolean {
    return !this.closed && this.#waitingWrite !== undefined && !this.endpoint?.isFull;
  }

  #poll(): void {
    this.#read(MOST_READS_IN_A_TURN, () => {
      const written = this.#canWrite() ? this.#waitingWrite : undefined;
      if (written) this.#waitingWrite = undefined;
      this.#polling = false;
      this.changed();
      const error = written && this.endpoint?.takeError();
      written?.oncomplete(error ? errno(error) : 0);
    });
  }

  /** Reads again in the same turn only if the buffer was filled. */
  #read(readsLeft: number, done: () => void): void {
    if (!this.endpoint || readsLeft === 0 || !this.#canRead()) return done();
    const { endpoint } = this;
    const most = this.#userBuffer?.length ?? LARGEST_READ;
    const bytes = endpoint.read(most);
    if (typeof bytes === 'string') {
      this.#reading = false;
      this.loop.afterTicks(done);
      state[STATE.kReadBytesOrError] = errno(bytes);
      return void this.onread?.();
    }

    this.bytesRead += bytes.length;
    const next = (): void =>
      this.loop.afterTicks(() => this.#read(bytes.length === most ? readsLeft - 1 : 0, done));
    if (this.consumer) return this.consumer(Buffer.from(bytes.buffer), next);
    next();
    this.#userBuffer?.set(bytes);
    state[STATE.kReadBytesOrError] = bytes.length;
    this.#userBuffer = this.onread?.(bytes.buffer) ?? this.#userBuffer;
  }
}
