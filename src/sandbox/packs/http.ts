import type * as net from 'node:net';
import sources from 'node-sources:http';
import type { Install } from '../modules.ts';
import { createDns } from '../node/network/hosts.ts';
import { httpParserBinding } from '../node/network/http-parser.ts';
import { streamBinding } from '../node/network/stream-handle.ts';
import { tcpBinding } from '../node/network/tcp.ts';
import { Wiretap } from '../node/network/wiretap.ts';
import { absent, refusal, refusing } from '../node/not-offered.ts';

export const install: Install = (runtime) => {
  const { node, loop } = runtime;
  const wiretap = new Wiretap(runtime);
  const tcp = tcpBinding(runtime, wiretap);

  node.addSources(sources);
  node.addBindings({
    tcp_wrap: () => tcp,
    pipe_wrap: () => ({ Pipe: refusal('A Unix socket'), constants: {} }),
    stream_wrap: streamBinding,
    http_parser: () => httpParserBinding(loop),
  });
  node.amend('net', (exports) => {
    const refused = ['BlockList', 'SocketAddress'];
    for (const name of refused) Reflect.deleteProperty(exports, name);
    refusing(exports, 'net', refused);
  });
  node.addStandIns({
    cluster: () => ({ isPrimary: true }),
    dns: () => createDns(loop),
    http2: absent('HTTP/2'),
    tls: absent('TLS, and so https,'),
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
