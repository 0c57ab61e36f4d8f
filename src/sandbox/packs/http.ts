import type * as net from 'node:net';
import sources from 'node-sources:http';
import type { Install } from '../modules.ts';
import { validatorsOf } from '../node/internals.ts';
import { createDns } from '../node/network/hosts.ts';
import { httpParserBinding } from '../node/network/http-parser.ts';
import { createTcpBindings, OWNER } from '../node/network/tcp.ts';
import { Wiretap } from '../node/network/wiretap.ts';
import { absent } from '../node/not-offered.ts';

export const install: Install = (runtime) => {
  const { node, loop, timers } = runtime;
  const wiretap = new Wiretap(runtime);
  const { tcp, stream } = createTcpBindings(runtime, wiretap);
  const unreferenced = (callback: () => void, ms: number): object => {
    const timer = timers.setTimeout(callback, ms);
    timer.unref();
    return timer;
  };

  node.addSources(sources);
  node.addBindings({ tcp_wrap: () => tcp, stream_wrap: () => stream, http_parser: httpParserBinding });
  node.addStandIns({
    cluster: () => ({ isPrimary: true }),
    dns: () => createDns(loop),
    http2: absent('HTTP/2'),
    tls: absent('TLS, and so https,'),
    'internal/async_hooks': () => ({
      symbols: { owner_symbol: OWNER, async_id_symbol: Symbol('async_id') },
      owner_symbol: OWNER,
      newAsyncId: () => 0,
      getOrSetAsyncId: () => 0,
      defaultTriggerAsyncIdScope: (_id: number, work: (...args: unknown[]) => unknown, ...args: unknown[]) =>
        work(...args),
    }),
    'internal/perf/observe': () => ({ hasObserver: () => false }),
    'internal/timers': () => ({
      kTimeout: Symbol('timeout'),
      setUnrefTimeout: unreferenced,
      reuseOrCreateUnrefTimeout: (
        _old: unknown,
        callback: (arg: unknown) => void,
        ms: number,
        arg: unknown,
      ) => unreferenced(() => callback(arg), ms),
      getTimerDuration(ms: number, name: string): number {
        validatorsOf(node).validateNumber(ms, name, 0);
        return ms;
      },
    }),
  });

  // The wiretap tells the page what comes back, so this socket only has to keep reading.
  runtime.sendRequest = ({ id, host, port, bytes }): void => {
    const socket = node.require<typeof net>('net').connect(port, host);
    wiretap.consoleSockets.set(socket, id);
    socket
      .on('error', () => undefined)
      .resume()
      .unref()
      .write(bytes);
  };
};
