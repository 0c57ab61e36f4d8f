import { once } from 'node:events';
import http from 'node:http';
import { constants } from 'node:http2';
import https from 'node:https';
import net from 'node:net';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

async function serve(handler: http.RequestListener, options: http.ServerOptions = {}) {
  const server = http.createServer(options, handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address() as net.AddressInfo;
  return { server, port, url: `http://127.0.0.1:${port}/` };
}

/** A server whose responses are left for the test to finish. */
async function serveByHand() {
  const served = await serve(() => undefined);
  const next = async () =>
    (await once(served.server, 'request')) as [http.IncomingMessage, http.ServerResponse];
  return { ...served, next };
}

const raw = (port: number, bytes: string) => {
  const socket = net.connect(port, '127.0.0.1');
  socket.write(bytes);
  return text(socket);
};
const failure = (promise: Promise<unknown>) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

describe('a request and its response', () => {
  test('carry method, path, headers and body', async () => {
    const { url } = await serve(async (request, response) => {
      const { method, url, headers, httpVersion, socket } = request;
      response.writeHead(201, 'Made', { 'X-Reply': 'é' });
      response.end(
        JSON.stringify([
          method,
          url,
          headers['content-length'],
          headers['content-type'],
          httpVersion,
          socket.remoteAddress,
          await text(request),
        ]),
      );
    });
    const response = await fetch(`${url}a b?c=%2F#hash`, { method: 'PUT', body: 'héllo' });
    expect([response.status, response.statusText, response.ok, response.headers.has('date')]).toEqual([
      201,
      'Made',
      true,
      true,
    ]);
    expect(await response.json()).toEqual([
      'PUT',
      '/a%20b?c=%2F',
      '6',
      'text/plain;charset=UTF-8',
      '1.1',
      '127.0.0.1',
      'héllo',
    ]);
  });

  test('keep repeated and empty headers', async () => {
    const { port, url } = await serve((request, response) =>
      response.setHeader('X-A', ['1', '2']).end(JSON.stringify(request.headersDistinct)),
    );
    expect(await raw(port, 'GET / HTTP/1.0\r\nX-B: 1\r\nX-Empty:\r\nx-b:  2 \r\n\r\n')).toContain(
      '{"x-b":["1","2"],"x-empty":[""]}',
    );
    expect((await fetch(url)).headers.get('x-a')).toBe('1, 2');
  });

  test('carry cookies in both directions', async () => {
    const cookies = ['a=1; Expires=Wed, 01 Jan 2031 00:00:00 GMT', 'b=2; HttpOnly'];
    const { url } = await serve((request, response) =>
      response.setHeader('Set-Cookie', cookies).end(request.headers.cookie),
    );
    const response = await fetch(new Request(url, { headers: { Cookie: 'sent=yes' } }));
    expect([response.headers.getSetCookie(), await response.text()]).toEqual([cookies, 'sent=yes']);
  });

  test('have no body for HEAD, 204 or 304', async () => {
    const { url } = await serve((request, response) =>
      response.writeHead(Number(request.url!.slice(1)), { 'Content-Length': 4 }).end('body'),
    );
    const head = await fetch(`${url}200`, { method: 'HEAD' });
    expect([head.headers.get('content-length'), await head.text()]).toEqual(['4', '']);
    expect((await fetch(`${url}304`)).body).toBeNull();
  });

  test('can be large', async () => {
    const { url } = await serve((request, response) => void pipeline(request, response));
    const body = 'ab€'.repeat(600_000);
    expect((await (await fetch(url, { method: 'POST', body })).text()) === body).toBe(true);
  });

  test('work with http.request and a pool', async () => {
    const { server, url } = await serve((request, response) => response.end(request.url));
    const connection = vi.fn();
    server.on('connection', connection);
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    onTestFinished(() => agent.destroy());
    const get = async (path: string) => text((await once(http.get(url + path, { agent }), 'response'))[0]);
    expect([await Promise.all([get('a'), get('b')]), connection.mock.calls.length]).toEqual([
      ['/a', '/b'],
      1,
    ]);
  });
});

describe('streaming', () => {
  test('a response arrives before it has ended', async () => {
    const { url, next } = await serveByHand();
    const pending = fetch(url);
    const [, response] = await next();
    response.write('first');
    const received = await pending;
    const reader = received.body!.pipeThrough(new TextDecoderStream()).getReader();
    expect([received.headers.get('transfer-encoding'), (await reader.read()).value]).toEqual([
      'chunked',
      'first',
    ]);
    response.end('second');
    expect([(await reader.read()).value, (await reader.read()).done]).toEqual(['second', true]);
  });

  test('a request body can be a stream', async () => {
    const { url } = await serve(async (request, response) =>
      response.end(`${request.headers['transfer-encoding']} ${await text(request)}`),
    );
    const body = Readable.toWeb(Readable.from([Buffer.from('a'), Buffer.from('b')]));
    expect(await (await fetch(url, { method: 'POST', body, duplex: 'half' } as RequestInit)).text()).toBe(
      'chunked ab',
    );
  });

  test('a body that breaks off rejects', async () => {
    const { url, next } = await serveByHand();
    const pending = fetch(url);
    const [, response] = await next();
    response.write('half');
    const received = await pending;
    response.destroy();
    expect(await failure(received.text())).toMatchObject({ name: 'TypeError', message: 'terminated' });
  });

  test('a reader that does not read holds the writer back', async () => {
    const { url, next } = await serveByHand();
    const pending = fetch(url);
    const [, response] = await next();
    expect(response.write(Buffer.alloc(20e6))).toBe(false);
    const received = await pending;
    expect(response.writableNeedDrain).toBe(true);
    await Promise.all([received.body!.cancel(), once(response, 'close')]);
  });
});

describe('redirects', () => {
  const redirecting = () =>
    serve(async (request, response) => {
      if (request.url === '/end') response.end(`${request.method} ${await text(request)}`);
      else
        response
          .writeHead(Number(request.url!.slice(1)) || 302, {
            Location: request.url === '/loop' ? '/loop' : '/end',
          })
          .end();
    });

  test.each([
    [302, 'GET '],
    [303, 'GET '],
    [307, 'POST body'],
  ])('a POST after %i becomes %j', async (status, seen) => {
    const { url } = await redirecting();
    const response = await fetch(url + status, { method: 'POST', body: 'body' });
    expect([response.redirected, response.url, await response.text()]).toEqual([true, `${url}end`, seen]);
  });

  test('can be left alone, and cannot go on for ever', async () => {
    const { url } = await redirecting();
    const response = await fetch(`${url}301`, { redirect: 'manual' });
    expect([response.status, response.headers.get('location')]).toEqual([301, '/end']);
    expect((await failure(fetch(`${url}loop`))).cause.message).toBe('redirect count exceeded');
  });
});

describe('failures', () => {
  test('an abort reaches both ends', async () => {
    const { url, next } = await serveByHand();
    const stopper = new AbortController();
    const pending = failure(fetch(url, stopper));
    const [, response] = await next();
    stopper.abort();
    await once(response, 'close');
    expect([await pending, response.writableFinished]).toMatchObject([
      { name: 'AbortError', message: 'This operation was aborted' },
      false,
    ]);
  });

  test('a time-out is a TimeoutError', async () => {
    const { url } = await serveByHand();
    const error = await failure(fetch(url, { signal: AbortSignal.any([AbortSignal.timeout(20)]) }));
    expect([error instanceof DOMException, error.name, error.message]).toEqual([
      true,
      'TimeoutError',
      'The operation was aborted due to timeout',
    ]);
  });

  test('a closed port refuses', async () => {
    const { server, url, port } = await serveByHand();
    await once(server.close(), 'close');
    expect(await failure(fetch(url))).toMatchObject({
      name: 'TypeError',
      message: 'fetch failed',
      cause: {
        code: 'ECONNREFUSED',
        syscall: 'connect',
        port,
        message: `connect ECONNREFUSED 127.0.0.1:${port}`,
      },
    });
  });

  test('a dropped connection fails the request', async () => {
    const { url } = await serve((request) => request.socket.destroy());
    expect((await failure(fetch(url))).cause.code).toBe('UND_ERR_SOCKET');
    expect((await once(http.get(url), 'error'))[0]).toMatchObject({
      code: 'ECONNRESET',
      message: 'socket hang up',
    });
  });

  test('a port cannot be taken twice, and port 0 finds a free one', async () => {
    const [first, second] = [await serveByHand(), await serveByHand()];
    expect(first.port).not.toBe(second.port);
    const [error] = await once(http.createServer().listen(first.port, '127.0.0.1'), 'error');
    expect(error).toMatchObject({
      code: 'EADDRINUSE',
      message: `listen EADDRINUSE: address already in use 127.0.0.1:${first.port}`,
    });
    expect(() => http.createServer().listen(70_000)).toThrow(
      expect.objectContaining({ code: 'ERR_SOCKET_BAD_PORT' }),
    );
  });

  test('headers cannot be sent twice, or hold a new line', async () => {
    const { url, next } = await serveByHand();
    const pending = fetch(url);
    const [, response] = await next();
    expect(() => response.setHeader('A', 'b\r\nC: d')).toThrow(
      expect.objectContaining({ code: 'ERR_INVALID_CHAR' }),
    );
    response.end();
    expect(() => response.writeHead(500)).toThrow(expect.objectContaining({ code: 'ERR_HTTP_HEADERS_SENT' }));
    expect((await pending).status).toBe(200);
  });

  test.each([
    ['NOT HTTP\r\n\r\n', '400'],
    ['GET / HTTP/1.1\r\n\r\n', '400'],
    ['POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 1\r\nTransfer-Encoding: chunked\r\n\r\n', '400'],
    [`GET / HTTP/1.1\r\nHost: a\r\nBig: ${'x'.repeat(17_000)}\r\n\r\n`, '431'],
    ['GET / HTTP/1.1\r\nHost: slow', '408'],
  ])('bad request %# is refused', async (bytes, status) => {
    const impatient = { headersTimeout: 100, requestTimeout: 100, connectionsCheckingInterval: 10 };
    const { port } = await serve((_, response) => response.end(), status === '408' ? impatient : {});
    expect((await raw(port, bytes)).split(' ')[1]).toBe(status);
  });
});

describe('closing', () => {
  test('close refuses new connections, and waits for a request in flight', async () => {
    const { server, url, port, next } = await serveByHand();
    const pending = fetch(url);
    const [, response] = await next();
    const closed = vi.fn();
    server.close(closed);
    expect((await once(net.connect(port, '127.0.0.1'), 'error'))[0].code).toBe('ECONNREFUSED');
    expect([server.listening, closed.mock.calls]).toEqual([false, []]);

    response.end('finished');
    expect(await (await pending).text()).toBe('finished');
    // The connection has only now become idle, and would be kept alive.
    expect(closed).not.toHaveBeenCalled();
    server.closeIdleConnections();
    await once(server, 'close');
  });

  test('closeIdleConnections spares a busy one, and closeAllConnections does not', async () => {
    const { server, url, next } = await serveByHand();
    const pending = failure(fetch(url));
    const [request] = await next();
    server.closeIdleConnections();
    expect(request.socket.destroyed).toBe(false);
    server.closeAllConnections();
    expect((await pending).message).toBe('fetch failed');
  });

  test('close ends idle connections itself, and says when it was not running', async () => {
    const { server, url } = await serve((_, response) => response.end());
    await (await fetch(url.replace('127.0.0.1', 'localhost'))).text();
    await server[Symbol.asyncDispose]();
    expect(await new Promise((resolve) => server.close(resolve))).toMatchObject({
      code: 'ERR_SERVER_NOT_RUNNING',
    });
  });
});

describe('the fetch classes', () => {
  test('keep the headers that a browser would drop', () => {
    expect(new Request('http://a/', { headers: { Cookie: 'a=1', Host: 'b' } }).headers.get('cookie')).toBe(
      'a=1',
    );
    expect(
      new Response(null, {
        headers: [
          ['Set-Cookie', 'a=1'],
          ['Set-Cookie', 'b=2'],
        ],
      }).headers.getSetCookie(),
    ).toEqual(['a=1', 'b=2']);
  });

  test('read a body once', async () => {
    const response = Response.json({ a: 1 });
    const copy = response.clone();
    expect([await response.json(), response.bodyUsed, await copy.text()]).toEqual([
      { a: 1 },
      true,
      '{"a":1}',
    ]);
    await expect(response.text()).rejects.toThrow('Body is unusable');
  });

  test('take forms and blobs', async () => {
    const form = new FormData();
    form.set('file', new Blob(['text']), 'a.txt');
    expect(await ((await new Response(form).formData()).get('file') as File).text()).toBe('text');
    expect(await new Response(new Blob(['blob'])).text()).toBe('blob');
    expect(await new Response(new URLSearchParams({ a: 'b c' })).text()).toBe('a=b+c');
  });

  test('refuse what HTTP does not allow', async () => {
    expect(() => new Request('/relative')).toThrow('Failed to parse URL from /relative');
    expect(() => new Request('http://a/', { body: 'x' })).toThrow(TypeError);
    expect(() => new Response('x', { status: 204 })).toThrow(TypeError);
    expect(() => new Response(null, { status: 99 })).toThrow(RangeError);
    expect(() => Response.redirect('http://a/').headers.set('a', 'b')).toThrow('immutable');
  });
});

test('https and http2 can be imported for a branch that is not taken, or a constant', async () => {
  const { url } = await serve((_, response) => response.writeHead(constants.HTTP_STATUS_GONE).end());
  const [response] = await once((url.startsWith('https:') ? https : http).get(url), 'response');
  expect(response.resume().statusCode).toBe(410);
});
