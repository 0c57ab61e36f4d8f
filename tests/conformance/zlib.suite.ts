import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { promisify } from 'node:util';
import zlib, { deflateSync, gunzipSync, gzipSync, inflateSync } from 'node:zlib';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { expect, onTestFinished, test } from 'vitest';

const code = (code: string) => expect.objectContaining({ code });
const collect = async (stream: AsyncIterable<Uint8Array>) => Buffer.concat(await Array.fromAsync(stream));
const PAGE = Array.from({ length: 5000 }, (_, i) => `line ${i}`).join('\n');
const HELLO = Buffer.from('1f8b0800000000000003cb48cdc9c9070086a6103605000000', 'hex');

async function urlOf(server: Server) {
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

test.each([
  ['gzip', 'gunzip'],
  ['gzip', 'unzip'],
  ['deflate', 'inflate'],
  ['deflateRaw', 'inflateRaw'],
  ['brotliCompress', 'brotliDecompress'],
] as const)('%s is undone by %s', async (pack, unpack) => {
  const params = { [zlib.constants.BROTLI_PARAM_QUALITY]: 4 };
  const packed = zlib[`${pack}Sync`](PAGE, { params } as object);
  expect(packed.length).toBeLessThan(PAGE.length / 3);
  expect(String(await promisify<Buffer, Buffer>(zlib[unpack])(packed))).toBe(PAGE);
  expect(() => zlib[`${unpack}Sync`](packed.subarray(0, -9))).toThrow(code('Z_BUF_ERROR'));
  expect(() => zlib[`${unpack}Sync`](packed, { maxOutputLength: 99 })).toThrow(code('ERR_BUFFER_TOO_LARGE'));
});

test('gunzip reads one member after another, and stops at padding', () => {
  expect(String(gunzipSync(Buffer.concat([HELLO, HELLO, Buffer.alloc(3)])))).toBe('hellohello');
});

test('damaged data is named', () => {
  expect(() => gunzipSync('plain text')).toThrow(
    expect.objectContaining({ message: 'incorrect header check', code: 'Z_DATA_ERROR', errno: -3 }),
  );
  expect(() => gunzipSync(HELLO.with(-5, 0))).toThrow('incorrect data check');
  expect(() => zlib.brotliDecompressSync('not compressed at all')).toThrow('Decompression failed');
});

test('a dictionary has to be the same on both sides', () => {
  const dictionary = Buffer.from('line');
  const packed = deflateSync('line line', { dictionary });
  expect(String(inflateSync(packed, { dictionary }))).toBe('line line');
  expect(() => inflateSync(packed)).toThrow('Missing dictionary');
  expect(() => inflateSync(packed, { dictionary: HELLO })).toThrow('Bad dictionary');
});

test('what is flushed can be read before the stream ends', async () => {
  const gzip = zlib.createGzip();
  const gunzip = gzip.pipe(zlib.createGunzip());
  gzip.write('first');
  gzip.flush();
  expect(String(await once(gunzip, 'data'))).toBe('first');
});

test('params changes the level of a stream', async () => {
  const deflate = zlib.createDeflate();
  deflate.params(0, zlib.constants.Z_DEFAULT_STRATEGY, () => deflate.end(PAGE));
  const packed = await collect(deflate);
  expect([packed.length > PAGE.length, String(inflateSync(packed))]).toEqual([true, PAGE]);
});

test('crc32 can be continued', () => {
  expect([zlib.crc32('hello'), zlib.crc32('lo', zlib.crc32('hel'))]).toEqual([0x3610a686, 0x3610a686]);
});

test('web streams compress, and fail with a TypeError', async () => {
  const packed = new Response(PAGE).body!.pipeThrough(new CompressionStream('deflate-raw'));
  expect(String(zlib.inflateRawSync(await collect(packed)))).toBe(PAGE);
  const junk = new Response('junk').body!.pipeThrough(new DecompressionStream('gzip'));
  await expect(collect(junk)).rejects.toBeInstanceOf(TypeError);
});

test.each([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['br', zlib.brotliCompressSync],
])('fetch decodes a response in %s', async (encoding, pack) => {
  const server = createServer((_, response) =>
    response.setHeader('Content-Encoding', encoding).end(pack('hello')),
  );
  expect(await (await fetch(await urlOf(server))).text()).toBe('hello');
});

test("hono's middleware compresses", async () => {
  const app = new Hono().use(compress()).get('/', (c) => c.text(PAGE));
  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  const response = await fetch(await urlOf(createServer((...args) => void listener(...args))));
  expect([response.headers.get('content-encoding'), await response.text()]).toEqual(['gzip', PAGE]);
});
