import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { isImmutable } from '../offline/release.ts';
import { sendFile } from './serve-file.ts';

/** A server for the built site in `folder`, under the path `base`. Trouble ends a response, never the server. */
export function createSiteServer(folder: string, base: string): Server {
  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return void response.writeHead(405, { allow: 'GET, HEAD' }).end();

    const [, path = '', query = ''] = /^(?:https?:\/\/[^/?]*)?([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
    const redirect = (to: string): void => void response.writeHead(302, { location: to + query }).end();
    // Lessons link to each other relatively, which works only from an address that ends in a slash.
    const inside = path.startsWith(base) ? path.slice(base.length - 1) : path;
    if (/^(\/[\w-]+)+$/.test(inside) || `${path}/` === base) return redirect(`${path}/`);
    if (path === '/' && base !== '/') return redirect(base);

    const name = path.startsWith(base) ? fileAt(path.slice(base.length)) : undefined;
    if (name !== undefined) {
      response.setHeader(
        'cache-control',
        isImmutable(name) ? 'public, max-age=31536000, immutable' : 'no-cache',
      );
      if (await sendFile(folder, name, request, response)) return;
    }
    const page = await readFile(join(folder, '404.html')).catch(() => 'Not found');
    response
      .writeHead(404, { 'content-type': 'text/html;charset=utf-8', 'cache-control': 'no-cache' })
      .end(page);
  }

  const server = createServer((request, response) => {
    answer(request, response).catch(() => fail(response));
  });
  // Such as running out of descriptors while accepting a connection.
  return server.once('listening', () => server.on('error', (error) => console.error(error.message)));
}

/** Undefined if the path's percent-escapes are malformed. */
function fileAt(path: string): string | undefined {
  try {
    return decodeURI(path).replace(/(?<=^|\/)$/, 'index.html');
  } catch {
    return undefined;
  }
}

function fail(response: ServerResponse): void {
  if (response.headersSent) return void response.destroy();
  for (const header of response.getHeaderNames()) response.removeHeader(header);
  response.writeHead(500, { 'content-type': 'text/plain' }).end('This file cannot be read.');
}
