import { once } from 'node:events';
import { chmodSync, mkdirSync, rmSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { type IncomingMessage, request } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import * as fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listen } from '../../src/cli/listen.ts';
import { addressesForOthers } from '../../src/cli/serve-addresses.ts';
import { createSiteServer } from '../../src/cli/serve.ts';
import { writeTree } from '../fixtures/course.ts';

vi.setConfig({ testTimeout: 0 });

const DIGITS = '0123456789';
const LARGE = 32 * 1024 * 1024;

async function serve(base = '/') {
  const root = writeTree({
    'secret.txt': 'SECRET',
    'site/.build-stamp': 'SECRET',
    'site/index.html': 'home',
    'site/404.html': 'lost',
    'site/a/index.html': 'lesson',
    'site/empty.txt': '',
    'site/engine/x.js': DIGITS,
    'site/engine/x.js.gz': 'packed',
    'site/engine/both.js': 'plain',
    'site/engine/both.js.br': 'as br',
    'site/engine/both.js.gz': 'as gz',
  });
  const folder = join(root, 'site');
  const server = createSiteServer(folder, base);
  const port = await listen(server, 0);
  onTestFinished(() => server.close().closeAllConnections());

  async function begin(path: string, headers = {}, method = 'GET') {
    const sent = request({ host: '127.0.0.1', port, path, headers, method, agent: false }).end();
    return (await once(sent, 'response'))[0] as IncomingMessage;
  }
  async function ask(...args: Parameters<typeof begin>) {
    const response = await begin(...args);
    return { status: response.statusCode, ...response.headers, body: await text(response) };
  }
  return { folder, port, begin, ask };
}

test.each([
  ['bytes=2-4', 206, '234'],
  ['bytes=0-0', 206, '0'],
  ['bytes=7-', 206, '789'],
  ['bytes=-2', 206, '89'],
  ['bytes=-99', 206, DIGITS],
  [`bytes=8-${'9'.repeat(400)}`, 206, '89'],
  ['bytes=500-100', 416, ''],
  ['bytes=5-1', 416, ''],
  ['bytes=10-', 416, ''],
  ['bytes=-0', 416, ''],
  ['bytes=0-1,4-5', 200, DIGITS],
  ['bytes=-', 200, DIGITS],
  ['lines=1-2', 200, DIGITS],
])('Range: %s gets %i', async (range, status, body) => {
  const { ask } = await serve();
  expect(await ask('/engine/x.js', { range })).toMatchObject({ status, body });
});

test('pages, redirects, compression and caching work under a base', async () => {
  const { ask } = await serve('/v1.0/');
  expect(await ask('/')).toMatchObject({ status: 302, location: '/v1.0/' });
  expect(await ask('/v1.0?q')).toMatchObject({ status: 302, location: '/v1.0/?q' });
  expect(await ask('/v1.0/a?q')).toMatchObject({ status: 302, location: '/v1.0/a/?q' });
  expect(await ask('/v1.0/a/?q')).toMatchObject({ body: 'lesson', 'cache-control': 'no-cache' });
  expect(await ask('/a/')).toMatchObject({ status: 404, body: 'lost' });
  expect(await ask('/v1.0/engine/y.js')).toMatchObject({ status: 404, 'cache-control': 'no-cache' });
  expect(await ask('/v1.0/', {}, 'HEAD')).toMatchObject({ status: 200, 'content-length': '4', body: '' });
  expect(await ask('/v1.0/', {}, 'DELETE')).toMatchObject({ status: 405, allow: 'GET, HEAD' });

  const script = '/v1.0/engine/x.js';
  expect(await ask(script, { 'accept-encoding': 'br, gzip' })).toMatchObject({
    body: 'packed',
    'content-type': 'text/javascript',
    'content-encoding': 'gzip',
    'cache-control': expect.stringContaining('immutable'),
  });
  const { body, etag } = await ask(script, { 'accept-encoding': 'gzip;q=0' });
  expect(body).toBe(DIGITS);
  expect(await ask(script, { 'if-none-match': etag })).toMatchObject({ status: 304 });
  expect(await ask(script, { range: 'bytes=1-2', 'if-range': '"other"' })).toMatchObject({ body: DIGITS });
});

test.each([
  ['gzip, deflate, br, zstd', 'br'],
  ['gzip, deflate', 'gzip'],
  ['BR', 'br'],
  ['x-gzip', 'gzip'],
  ['br;q=0.5, gzip;q=0.8', 'gzip'],
  ['br ; Q=0.9, gzip;q=0.8', 'br'],
  ['br;q=0.000, gzip', 'gzip'],
  ['br;q=much, gzip', 'gzip'],
  ['*', 'br'],
  ['*, br;q=0', 'gzip'],
  ['*;q=0, gzip;q=0.1', 'gzip'],
  ['identity, br;q=0.5', undefined],
  ['brotli, zstd', undefined],
  ['', undefined],
])('Accept-Encoding: %s gets %s', async (accepted, encoding) => {
  const { ask } = await serve();
  const answer: Record<string, unknown> = await ask('/engine/both.js', { 'accept-encoding': accepted });
  expect(answer['content-encoding']).toBe(encoding);
  expect(answer).toMatchObject({
    body: encoding ? `as ${encoding.slice(0, 2)}` : 'plain',
    'content-type': 'text/javascript',
    vary: 'Accept-Encoding',
  });
});

test('each encoding has its own tag and its own ranges', async () => {
  const { folder, ask } = await serve();
  for (const ending of ['', '.br', '.gz']) utimesSync(join(folder, `engine/both.js${ending}`), 1, 1);
  const get = (encoding: string, headers = {}) =>
    ask('/engine/both.js', { 'accept-encoding': encoding, ...headers });
  const { etag } = await get('br');

  for (const tag of [etag, `"other", W/${etag}`])
    expect(await get('br', { 'if-none-match': tag })).toMatchObject({ status: 304, vary: 'Accept-Encoding' });
  expect(await get('gzip', { 'if-none-match': etag })).toMatchObject({ status: 200, body: 'as gz' });
  expect(await get('identity', { 'if-none-match': etag })).toMatchObject({ status: 200, body: 'plain' });

  const resumed = { range: 'bytes=3-', 'if-range': etag };
  expect(await get('br', resumed)).toMatchObject({ status: 206, body: 'br', 'content-range': 'bytes 3-4/5' });
  expect(await get('gzip', resumed)).toMatchObject({ status: 200, body: 'as gz' });
});

test('files may be replaced or removed, and the whole folder too', async () => {
  const { folder, ask } = await serve();
  const file = join(folder, 'a/index.html');
  writeFileSync(file, 'a longer lesson');
  expect(await ask('/a/')).toMatchObject({ status: 200, body: 'a longer lesson' });
  rmSync(file);
  expect(await ask('/a/')).toMatchObject({ status: 404, body: 'lost' });
  mkdirSync(file);
  expect(await ask('/a/')).toMatchObject({ status: 404 });
  rmSync(folder, { recursive: true });
  expect(await ask('/')).toMatchObject({ status: 404, body: 'Not found' });
});

test('a file that cannot be read is an error of its own', async ({ skip }) => {
  skip(!process.getuid?.(), 'Modes do not keep out root, or anyone on Windows.');
  const { folder, ask } = await serve();
  chmodSync(join(folder, 'a/index.html'), 0);
  expect(await ask('/a/')).toMatchObject({ status: 500 });
  expect(await ask('/')).toMatchObject({ status: 200 });
});

test('a download may be given up, or its file cut short', async () => {
  const { folder, begin, ask } = await serve();
  const file = join(folder, 'large.bin');
  writeFileSync(file, Buffer.alloc(LARGE));
  (await begin('/large.bin')).destroy();

  const response = await begin('/large.bin', { connection: 'keep-alive' });
  truncateSync(file, 1);
  await expect(buffer(response)).rejects.toThrow('aborted');
  expect(await ask('/')).toMatchObject({ body: 'home' });
});

test('any request gets an answer that is no server error and no file from outside', async () => {
  const { port, ask } = await serve();
  const joined = (...pieces: string[]) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((some) => some.join(''));
  const target = fc.oneof(
    fc.constantFrom(
      '/',
      '/engine/x.js',
      '/empty.txt',
      '*',
      '/../secret.txt',
      '/%2e%2e/secret.txt',
      '/.build-stamp',
    ),
    joined(
      ...'/ / a .. . %2e %2f %5c \\ % %00 %ff %E0%A4 \0 \xff ? # : secret.txt index.html'.split(' '),
      'x'.repeat(300),
    ).map((path) => `/${path}`),
  );
  const header = fc.oneof(
    joined('-', '-', '0', '5', '11', '1e9', ',', ' ', '9'.repeat(30), 'NaN').map(
      (range) => `Range: bytes=${range}`,
    ),
    fc.constantFrom(
      'Accept-Encoding: gzip',
      'Accept-Encoding: br;q=, *;q=-1',
      'If-None-Match: *',
      'If-Range: x',
      'Expect: x',
      'Content-Length: -1',
      'Upgrade: x',
      'no colon',
    ),
  );
  const method = fc.constantFrom('GET', 'GET', 'GET', 'GET', 'HEAD', 'POST', 'OPTIONS', 'TRACE', 'BREW');

  const property = fc.asyncProperty(
    method,
    target,
    fc.array(header, { maxLength: 3 }),
    async (method, target, headers) => {
      const socket = connect(port, '127.0.0.1');
      socket.write(
        [`${method} ${target} HTTP/1.1`, 'Host: x', 'Connection: close', ...headers, '', ''].join('\r\n'),
        'latin1',
      );
      const answer = await text(socket);
      expect(answer).toMatch(/^HTTP\/1.1 [234]\d\d /);
      expect(answer).not.toContain('SECRET');
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 400 });
  expect(await ask('/')).toMatchObject({ body: 'home' });
});

test('a server for a classroom names the addresses that others can use', () => {
  const interfaces = () => ({
    lo: [{ address: '127.0.0.1', family: 'IPv4' as const, internal: true }],
    wifi: [{ address: '192.0.2.7', family: 'IPv4' as const, internal: false }],
  });
  expect(addressesForOthers('0.0.0.0', interfaces)).toEqual(['192.0.2.7']);
  expect(addressesForOthers(undefined, interfaces)).toEqual([]);
});
