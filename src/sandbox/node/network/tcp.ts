import type { Socket } from 'node:net';
import type { Runtime } from '../runtime.ts';
import { errno } from '../system-errors.ts';
import { type Address, at, isWildcard, Ports } from './addresses.ts';
import { Endpoint } from './endpoint.ts';
import { isLoopback, unreachable } from './hosts.ts';
import { type Pending, StreamHandle } from './stream-handle.ts';
import type { Wiretap } from './wiretap.ts';

const CONSTANTS = { SOCKET: 0, SERVER: 1, UV_TCP_IPV6ONLY: 1, UV_TCP_REUSEPORT: 2 };

/** The native half of `node:net`: TCP sockets that reach only each other. */
export function tcpBinding({ node, loop, send }: Runtime, wiretap: Wiretap): object {
  const outsideAnyContext = loop.captureContext();
  const { symbols } = node.require<{ symbols: { owner_symbol: symbol } }>('internal/async_hooks');
  const ports = new Ports<TCP>();

  class TCP extends StreamHandle {
    onconnection?: (status: number, client: TCP) => void;
    local?: Address;
    remote?: Address;
    ipv6Only = false;
    /** Connections that are made, and that the server has not been told of yet. */
    readonly #backlog: TCP[] = [];
    #typeOfService = 0;

    constructor() {
      super(loop);
    }

    bind(address: string, port: number, flags = 0): number {
      if (!isWildcard(address) && !isLoopback(address)) return errno('EADDRNOTAVAIL');
      this.local = at(address, port || ports.free());
      this.ipv6Only = (flags & CONSTANTS.UV_TCP_IPV6ONLY) !== 0;
      return 0;
    }

    bind6(address: string, port: number, flags?: number): number {
      return this.bind(address, port, flags);
    }

    listen(): number {
      const { address, port } = (this.local ??= at('0.0.0.0', ports.free()));
      if (!ports.claim(this, this.local)) return errno('EADDRINUSE');
      send({ type: 'listening', host: isWildcard(address) ? '127.0.0.1' : address, port, open: true });
      this.changed();
      return 0;
    }

    connect(request: Pending, host: string, port: number): number {
      const target = at({ '0.0.0.0': '127.0.0.1', '::': '::1' }[host] ?? host.replace(/^::ffff:/, ''), port);
      const owner = Reflect.get(this, symbols.owner_symbol) as Socket | undefined;
      const listener = isLoopback(target.address) ? ports.find(target) : undefined;
      if (listener) this.#join(listener, target, owner);

      loop.during('poll', () => {
        if (this.closed) return;
        if (!isLoopback(target.address)) return void owner?.destroy(unreachable(target.address));
        if (!listener) wiretap.refused(owner, port);
        const error = listener ? this.endpoint?.takeError() : 'ECONNREFUSED';
        request.oncomplete(error ? errno(error) : 0, this, request, !error, !error);
      });
      return 0;
    }

    connect6(request: Pending, host: string, port: number): number {
      return this.connect(request, host, port);
    }

    getsockname(into: object): number {
      Object.assign(into, this.local);
      return this.local ? 0 : errno('EINVAL');
    }

    getpeername(into: object): number {
      Object.assign(into, this.remote);
      return this.remote ? 0 : errno('ENOTCONN');
    }

    override close(callback?: () => void, resets?: boolean): void {
      if (ports.listeners.delete(this))
        send({ type: 'listening', host: '', port: this.local?.port ?? 0, open: false });
      for (const unaccepted of this.#backlog.splice(0)) unaccepted.close(undefined, true);
      super.close(callback, resets);
    }

    reset(callback?: () => void): number {
      // libuv refuses, and leaves the socket open.
      if (this.isShuttingDown) return errno('EINVAL');
      this.close(callback, true);
      return 0;
    }

    // Tuning that has no effect without a real network.
    setNoDelay = (): number => 0;
    setKeepAlive = (): number => 0;
    getTypeOfService = (): number => this.#typeOfService;
    setTypeOfService = (type: number): number => ((this.#typeOfService = type), 0);
    getAsyncId = (): number => 0;
    getProviderType = (): number => 0;

    protected override isActive(): boolean {
      return ports.listeners.has(this) || super.isActive();
    }

    #join(listener: TCP, target: Address, owner: Socket | undefined): void {
      const served = new TCP();
      const own = target.family === 'IPv6' ? '::1' : '127.0.0.1';
      const { address = own, port = ports.free() } = this.local ?? {};
      this.local = at(isWildcard(address) ? own : address, port);
      this.remote = target;
      const asServed = ({ address, family, port }: Address): Address =>
        at(listener.local?.address === '::' && family === 'IPv4' ? `::ffff:${address}` : address, port);
      [served.local, served.remote] = [asServed(target), asServed(this.local)];

      const [near, far] = Endpoint.pair(wiretap.connected(owner));
      this.attach(near);
      served.attach(far);
      if (listener.#backlog.push(served) === 1) listener.#acceptNext();
    }

    /** libuv accepts one connection in each turn. */
    #acceptNext(): void {
      loop.during('poll', () => {
        const served = this.#backlog.shift();
        if (!served) return;
        if (this.#backlog.length > 0) this.#acceptNext();
        served.inContext = outsideAnyContext;
        this.inContext(() => this.onconnection?.(0, served));
      });
    }
  }

  return { TCP, TCPConnectWrap: class {}, constants: CONSTANTS };
}
