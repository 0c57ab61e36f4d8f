import type { Socket } from 'node:net';
import { systemErrors } from 'node-facts';
import type { Runtime } from '../runtime.ts';
import { isLoopback, unreachable } from './hosts.ts';
import type { Tap, Wiretap } from './wiretap.ts';

interface Address {
  address: string;
  family: 'IPv4' | 'IPv6';
  port: number;
}

/** What Node's JavaScript passes to be told when an operation has finished. */
interface Pending {
  oncomplete: (...args: unknown[]) => void;
}

/** Node's JavaScript reads the details of the last read or write from this array. */
const STATE = { kReadBytesOrError: 0, kArrayBufferOffset: 1, kBytesWritten: 2, kLastWriteWasAsync: 3 };
const LARGEST_READ = 64 * 1024;
/** How much can be on its way before a writer has to wait. */
const IN_FLIGHT = 1024 * 1024;
const FIRST_EPHEMERAL_PORT = 40_000;

const errno = (code: string): number => systemErrors.find(([, [name]]) => name === code)?.[0] ?? -1;
const isWildcard = (address: string): boolean => address === '::' || address === '0.0.0.0';
const at = (address: string, port: number): Address => ({
  address,
  family: address.includes(':') ? 'IPv6' : 'IPv4',
  port,
});
const accepts = (bound: string, address: string): boolean =>
  bound === address || bound === '::' || (bound === '0.0.0.0' && !address.includes(':'));

/** The native half of `node:net`: TCP sockets that reach only each other. */
export function createTcpBindings(
  { node, loop, send }: Runtime,
  wiretap: Wiretap,
): { tcp: object; stream: object } {
  const { owner_symbol } = node.require<{ symbols: { owner_symbol: symbol } }>(
    'internal/async_hooks',
  ).symbols;
  const ownerOf = (handle: TCP): Socket | undefined =>
    Reflect.get(handle, owner_symbol) as Socket | undefined;
  const state = new Int32Array(4);
  const listeners = new Set<TCP>();
  let lastPort = FIRST_EPHEMERAL_PORT;

  function freePort(): number {
    do lastPort++;
    while ([...listeners].some((listener) => listener.local?.port === lastPort));
    return lastPort;
  }

  class TCP {
    onconnection?: (status: number, client: TCP) => void;
    onread?: (bytes?: ArrayBuffer) => void;
    local?: Address;
    remote?: Address;
    bytesRead = 0;
    bytesWritten = 0;
    #peer?: TCP;
    #tap?: Tap;
    #inbox: Uint8Array[] = [];
    #queued = 0;
    /** How the input will end, once the inbox is empty. */
    #ending?: 'EOF' | 'ECONNRESET';
    #waitingWrite?: Pending;
    #reading = false;
    #referenced = true;
    #closed = false;
    #ended = false;
    #wroteToClosed = false;

    bind(address: string, port: number): number {
      if (!isWildcard(address) && !isLoopback(address)) return errno('EADDRNOTAVAIL');
      this.local = at(address, port || freePort());
      return 0;
    }

    bind6(address: string, port: number): number {
      return this.bind(address, port);
    }

    listen(): number {
      const { address = '', port = 0 } = this.local ?? {};
      const clashes = ({ local }: TCP): boolean =>
        local?.port === port && (accepts(local.address, address) || accepts(address, local.address));
      if ([...listeners].some(clashes)) return errno('EADDRINUSE');
      listeners.add(this);
      send({ type: 'listening', host: isWildcard(address) ? '127.0.0.1' : address, port, open: true });
      this.#updateLoop();
      return 0;
    }

    connect(request: Pending, target: string, port: number): number {
      const address = { '0.0.0.0': '127.0.0.1', '::': '::1' }[target] ?? target;
      loop.later(() => {
        if (this.#closed) return;
        if (!isLoopback(address)) return ownerOf(this)?.destroy(unreachable(address));
        const listener = [...listeners].find(
          ({ local }) => local?.port === port && accepts(local.address, address),
        );
        if (!listener) {
          wiretap.refused(ownerOf(this), port);
          return request.oncomplete(errno('ECONNREFUSED'), this, request, false, false);
        }

        const served = new TCP();
        const asServed =
          listener.local?.address === '::' && !address.includes(':') ? `::ffff:${address}` : address;
        [this.local, this.remote] = [at(address, freePort()), at(address, port)];
        [served.local, served.remote] = [at(asServed, port), at(asServed, this.local.port)];
        [this.#peer, served.#peer] = [served, this];
        [this.#tap, served.#tap] = wiretap.connected(ownerOf(this));
        listener.onconnection?.(0, served);
        request.oncomplete(0, this, request, true, true);
      });
      return 0;
    }

    connect6(request: Pending, address: string, port: number): number {
      return this.connect(request, address, port);
    }

    getsockname(into: object): number {
      Object.assign(into, this.local);
      return this.local ? 0 : errno('EINVAL');
    }

    getpeername(into: object): number {
      Object.assign(into, this.remote);
      return this.remote ? 0 : errno('ENOTCONN');
    }

    readStart(): number {
      this.#reading = true;
      this.#wake();
      return 0;
    }

    readStop(): number {
      this.#reading = false;
      this.#updateLoop();
      return 0;
    }

    writeBuffer(request: Pending, bytes: Uint8Array): number {
      const peer = this.#peer;
      state[STATE.kBytesWritten] = bytes.length;
      state[STATE.kLastWriteWasAsync] = 0;
      if (!peer) return errno('ENOTCONN');
      this.bytesWritten += bytes.length;
      if (peer.#closed) {
        // The first write is what tells a real socket that nobody is there.
        const known = this.#wroteToClosed;
        this.#wroteToClosed = true;
        return known ? errno('EPIPE') : 0;
      }

      this.#tap?.wrote(bytes);
      peer.#inbox.push(new Uint8Array(bytes));
      peer.#queued += bytes.length;
      peer.#wake();
      if (peer.#queued > IN_FLIGHT) {
        state[STATE.kLastWriteWasAsync] = 1;
        this.#waitingWrite = request;
        this.#updateLoop();
      }
      return 0;
    }

    writev(request: Pending, items: (Uint8Array | string)[], allBuffers: boolean): number {
      const chunks = items.flatMap((item, i) => {
        if (!allBuffers && i % 2 === 1) return [];
        return [typeof item === 'string' ? Buffer.from(item, items[i + 1] as BufferEncoding) : item];
      });
      return this.writeBuffer(request, Buffer.concat(chunks));
    }

    writeUtf8String = (request: Pending, text: string): number =>
      this.writeBuffer(request, Buffer.from(text));
    writeLatin1String = (request: Pending, text: string): number =>
      this.writeBuffer(request, Buffer.from(text, 'latin1'));
    writeAsciiString = this.writeLatin1String;
    writeUcs2String = (request: Pending, text: string): number =>
      this.writeBuffer(request, Buffer.from(text, 'utf16le'));

    shutdown(request: Pending): number {
      if (!this.#peer) return errno('ENOTCONN');
      this.#hangUp('EOF');
      loop.later(() => request.oncomplete(0));
      return 0;
    }

    close(
      callback?: () => void,
      ending: 'EOF' | 'ECONNRESET' = this.#queued > 0 ? 'ECONNRESET' : 'EOF',
    ): void {
      this.#closed = true;
      this.#inbox = [];
      if (listeners.delete(this))
        send({ type: 'listening', host: '', port: this.local?.port ?? 0, open: false });
      this.#hangUp(ending);
      this.#finishWrite(errno('ECANCELED'));
      if (this.#peer) this.#peer.#finishWrite(errno('EPIPE'));
      if (callback) loop.later(callback);
    }

    reset(callback?: () => void): number {
      this.close(callback, 'ECONNRESET');
      return 0;
    }

    ref(): void {
      this.#referenced = true;
      this.#updateLoop();
    }

    unref(): void {
      this.#referenced = false;
      this.#updateLoop();
    }

    // Tuning that has no meaning without a real network.
    setNoDelay = (): number => 0;
    setKeepAlive = (): number => 0;
    getAsyncId = (): number => 0;

    #hangUp(ending: 'EOF' | 'ECONNRESET'): void {
      this.#updateLoop();
      if (!this.#peer) return;
      this.#tap?.closed();
      this.#peer.#ending ??= ending;
      this.#peer.#wake();
    }

    #finishWrite(status: number): void {
      const request = this.#waitingWrite;
      this.#waitingWrite = undefined;
      if (request) loop.later(() => request.oncomplete(status));
      this.#updateLoop();
    }

    #wake(): void {
      this.#updateLoop();
      if (this.#reading && (this.#queued > 0 || this.#ending)) loop.later(() => this.#deliver());
    }

    /** One read: whatever has arrived, up to the size that Node reads at a time. */
    #deliver(): void {
      if (this.#closed || this.#ended || !this.#reading || (this.#queued === 0 && !this.#ending)) return;
      if (this.#queued === 0) {
        this.#ended = true;
        this.#updateLoop();
        state[STATE.kReadBytesOrError] = errno(this.#ending ?? 'EOF');
        return this.onread?.();
      }

      const bytes = new Uint8Array(Math.min(this.#queued, LARGEST_READ));
      for (let filled = 0; filled < bytes.length;) {
        const chunk = this.#inbox.shift() ?? new Uint8Array();
        const part = chunk.subarray(0, bytes.length - filled);
        bytes.set(part, filled);
        filled += part.length;
        if (part.length < chunk.length) this.#inbox.unshift(chunk.subarray(part.length));
      }
      this.#queued -= bytes.length;
      this.bytesRead += bytes.length;
      if (this.#peer && this.#queued <= IN_FLIGHT) this.#peer.#finishWrite(0);
      this.#wake();
      state[STATE.kReadBytesOrError] = bytes.length;
      this.onread?.(bytes.buffer);
    }

    /** As in libuv, a handle keeps the process alive while it listens, reads or has a write under way. */
    #updateLoop(): void {
      const active =
        listeners.has(this) || (this.#reading && !this.#ended) || this.#waitingWrite !== undefined;
      if (active && this.#referenced && !this.#closed) loop.hold(this);
      else loop.release(this);
    }
  }

  class Request {}
  return {
    tcp: {
      TCP,
      TCPConnectWrap: Request,
      constants: { SOCKET: 0, SERVER: 1, UV_TCP_IPV6ONLY: 1, UV_TCP_REUSEPORT: 2 },
    },
    stream: { ...STATE, streamBaseState: state, WriteWrap: Request, ShutdownWrap: Request },
  };
}
