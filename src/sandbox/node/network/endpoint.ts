import type { Tap } from './wiretap.ts';

/** How much can be on its way before a writer has to wait. */
const IN_FLIGHT = 1024 * 1024;

/** One end of a TCP connection, as the kernel keeps it. Over loopback, what is sent has arrived at once. */
export class Endpoint {
  /** Called whenever there may be something to read, or room to write. */
  onChange: () => void = () => undefined;
  #peer: Endpoint = this;
  #tap: Tap | undefined;
  #inbox: Uint8Array[] = [];
  #queued = 0;
  #peerFinished = false;
  #finished = false;
  #closed = false;
  /** A reset is reported once, to whichever read or write comes first. */
  #reset: 'new' | 'reported' | undefined;

  static pair(taps: [Tap, Tap]): [Endpoint, Endpoint] {
    const [a, b] = [new Endpoint(), new Endpoint()];
    [a.#peer, b.#peer] = [b, a];
    [a.#tap, b.#tap] = taps;
    return [a, b];
  }

  get isReadable(): boolean {
    return this.#queued > 0 || this.#peerFinished || this.#reset !== undefined;
  }

  get isFull(): boolean {
    return this.#peer.#queued > IN_FLIGHT;
  }

  /** Up to `most` bytes, or else why there are none. */
  read(most: number): Uint8Array<ArrayBuffer> | 'EOF' | 'ECONNRESET' {
    if (this.#queued === 0)
      return this.#peerFinished || this.takeError() !== 'ECONNRESET' ? 'EOF' : 'ECONNRESET';
    const bytes = new Uint8Array(Math.min(this.#queued, most));
    for (let filled = 0; filled < bytes.length;) {
      const chunk = this.#inbox.shift() ?? new Uint8Array();
      const part = chunk.subarray(0, bytes.length - filled);
      bytes.set(part, filled);
      filled += part.length;
      if (part.length < chunk.length) this.#inbox.unshift(chunk.subarray(part.length));
    }
    this.#queued -= bytes.length;
    this.#peer.onChange();
    return bytes;
  }

  write(bytes: Uint8Array): 'EPIPE' | 'ECONNRESET' | undefined {
    const peer = this.#peer;
    const error = this.takeError() ?? (this.#finished ? 'EPIPE' : undefined);
    if (error || bytes.length === 0) return error;
    // The first write is what tells a socket that nobody is there.
    if (peer.#closed) return void (this.#reset = 'new');
    this.#tap?.wrote(bytes);
    peer.#inbox.push(new Uint8Array(bytes));
    peer.#queued += bytes.length;
    peer.onChange();
    return undefined;
  }

  takeError(): 'EPIPE' | 'ECONNRESET' | undefined {
    if (!this.#reset) return undefined;
    const isNews = this.#reset === 'new' && !this.#peerFinished;
    this.#reset = 'reported';
    return isNews ? 'ECONNRESET' : 'EPIPE';
  }

  /** Sends no more. */
  finish(): void {
    if (this.#finished) return;
    this.#finished = this.#peer.#peerFinished = true;
    this.#tap?.closed();
    this.#peer.onChange();
  }

  /** To close with something unread is to reset. */
  close(resets = this.#queued > 0): void {
    this.#closed = true;
    [this.#inbox, this.#queued] = [[], 0];
    if (!resets) return this.finish();
    this.#tap?.closed();
    this.#peer.#reset ??= 'new';
    this.#peer.onChange();
  }
}
