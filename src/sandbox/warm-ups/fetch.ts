import type * as http from 'node:http';
import type { AddressInfo } from 'node:net';
import type { WarmUp } from '../modules.ts';

/** Serves `listener` for as long as it takes to send it a GET and a POST. */
export async function callServer(
  { createServer }: typeof http,
  listener: http.RequestListener,
): Promise<void> {
  const server = createServer(listener);
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const url = new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}/notes/1?page=2`);
  const headers = { 'content-type': 'application/json', cookie: 'theme=dark' };
  for (const init of [{ signal: new AbortController().signal }, { method: 'POST', headers, body: '{}' }]) {
    const response = await fetch(url, init);
    response.headers.getSetCookie();
    await response.json();
  }
  server.closeAllConnections();
  await new Promise((closed) => server.close(closed));
}

export const warmUp: WarmUp = (require) =>
  callServer(require('node:http') as typeof http, (request, response) => {
    void Array.fromAsync<Buffer>(request).then((chunks) => {
      response.setHeader('set-cookie', 'theme=light');
      response.writeHead(200, { 'content-type': 'application/json' });
      response.end(JSON.stringify({ received: Buffer.concat(chunks).toString() }));
    });
  });
