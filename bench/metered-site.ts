import { once } from 'node:events';
import { listen } from '../src/cli/listen.ts';
import type { Encoding } from '../src/cli/serve-headers.ts';
import { createSiteServer } from '../src/cli/serve.ts';
import { DIST } from '../src/engine/paths.ts';

export interface Sent {
  path: string;
  /** On the wire, headers included. */
  bytes: number;
}

export interface MeteredSite extends Disposable {
  url: string;
  /** Every response so far, once those that are under way have ended. */
  sent: () => Promise<Sent[]>;
}

/** Serves the built site as `npm start` does. Only the server sees what a page and all of its workers download. */
export async function serveMetered(encoding: Encoding): Promise<MeteredSite> {
  const responses: Promise<Sent>[] = [];
  const server = createSiteServer(DIST, '/');
  // Else a slow client can send a request on a connection that is just being closed.
  server.keepAliveTimeout = 0;
  server.prependListener('request', ({ headers, socket, url: path = '' }, response) => {
    // What a browser offers on plain http, unless the host is its own machine.
    if (encoding === 'gzip') headers['accept-encoding'] = 'gzip, deflate';
    const before = socket.bytesWritten;
    responses.push(once(response, 'close').then(() => ({ path, bytes: socket.bytesWritten - before })));
  });
  return {
    url: `http://127.0.0.1:${await listen(server, 0)}/`,
    sent: () => Promise.all(responses),
    [Symbol.dispose]: () => server.close().closeAllConnections(),
  };
}
