import type { EventLoop } from '../event-loop.ts';

/** The id under which the brotli pack leaves its codecs. */
export const BROTLI_ID = 'internal/zlib/brotli';

/** What Node makes an error of. */
export type Failure = [message: string, errno: number | undefined, code: string];

export interface Step {
  read: number;
  written: number;
  failure?: Failure;
}

/** A compressor or a decompressor. Node calls `step` again for as long as it fills the output. */
export interface Codec {
  step: (flush: number, input: Uint8Array, output: Uint8Array<ArrayBuffer>) => Step;
  reset: () => void;
  params?: (level: number, strategy: number) => void;
}

type Range = [bytes: ArrayBufferView<ArrayBuffer>, offset: number, length: number];
type Write = [flush: number, ...input: Range, ...output: Range];

const viewOf = (...[bytes, offset, length]: Range): Uint8Array<ArrayBuffer> =>
  new Uint8Array(bytes.buffer, bytes.byteOffset + offset, length);

/** What each of zlib's streams has in C++. */
export abstract class Handle {
  declare onerror: (...failure: Failure) => void;
  readonly #loop: EventLoop;
  #codec!: Codec;
  /** Where Node looks for how much of the output, and of the input, a write has left. */
  #left!: Uint32Array;
  #onWritten!: () => void;
  #isWriting = false;

  constructor(loop: EventLoop) {
    this.#loop = loop;
  }

  protected start(codec: Codec, left: Uint32Array, onWritten: () => void): void {
    [this.#codec, this.#left, this.#onWritten] = [codec, left, onWritten];
  }

  write(...write: Write): void {
    this.#isWriting = true;
    this.#loop.later(() => {
      this.#isWriting = false;
      if (this.writeSync(...write)) this.#onWritten();
    });
  }

  writeSync(...[flush, source, start, length, ...target]: Write): boolean {
    const output = viewOf(...target);
    const { read, written, failure } = this.#codec.step(flush, viewOf(source, start, length), output);
    if (failure) this.onerror(...failure);
    else this.#left.set([output.length - written, length - read]);
    return !failure;
  }

  params(level: number, strategy: number): void {
    this.#codec.params?.(level, strategy);
  }

  reset(): void {
    if (this.#isWriting) throw new Error('Cannot reset zlib stream while a write is in progress');
    this.#codec.reset();
  }

  /** The memory goes with the handle. */
  close(): void {}
}
