import { constants, type Stats } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { lookup } from 'mrmime';
import { acceptedEncodings, type Encoding, ENDINGS, isFresh, rangeOf } from './serve-headers.ts';

interface Opened {
  handle: FileHandle;
  stats: Stats;
  encoding?: Encoding;
}

const ABSENT = ['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG', 'ELOOP', 'EINVAL'];

/**
 * Answers with the file at a relative path, or a compressed copy. Resolves to false, having sent nothing, if there
 * is none. Nothing is remembered between requests, so the folder may be rebuilt while it is served.
 */
export async function sendFile(
  folder: string,
  name: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<boolean> {
  // No dotfile, and nothing that leads out of the folder on any system.
  if (/(^|\/)\.|[\\:\0]/.test(name)) return false;
  const path = join(folder, name);
  const file = await openFile(path);
  if (!file) return false;
  const packed = await openPacked(path, acceptedEncodings(request.headers));

  try {
    const type = lookup(name) ?? 'application/octet-stream';
    response.setHeader('content-type', type === 'text/html' ? `${type};charset=utf-8` : type);
    response.setHeader('vary', 'Accept-Encoding');
    if (packed) response.setHeader('content-encoding', packed.encoding);
    await send(packed ?? file, request, response);
    return true;
  } finally {
    await Promise.all([file.handle.close(), packed?.handle.close()]);
  }
}

async function openPacked(path: string, encodings: Encoding[]): Promise<Required<Opened> | undefined> {
  for (const encoding of encodings) {
    const file = await openFile(path + ENDINGS[encoding]).catch(() => undefined);
    if (file) return { ...file, encoding };
  }
  return undefined;
}

async function openFile(path: string): Promise<Opened | undefined> {
  let handle: FileHandle | undefined;
  try {
    // Without the flag, opening a named pipe would wait for ever.
    handle = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = await handle.stat();
    if (stats.isFile()) return { handle, stats };
  } catch (error) {
    await handle?.close();
    if (ABSENT.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
  await handle.close();
  return undefined;
}

async function send(
  { handle, stats: { size, mtime }, encoding }: Opened,
  { method, headers }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const etag = `"${size}-${mtime.getTime()}-${encoding ?? 'plain'}"`;
  const modified = mtime.toUTCString();
  response.setHeader('etag', etag).setHeader('last-modified', modified).setHeader('accept-ranges', 'bytes');
  if (isFresh(headers, etag)) return void response.writeHead(304).end();

  const isSameFile = [undefined, etag, modified].some((mark) => mark === headers['if-range']);
  const range = method === 'GET' && isSameFile ? rangeOf(headers, size) : undefined;
  if (range === 'unsatisfiable') {
    response.removeHeader('content-encoding');
    response.writeHead(416, { 'content-range': `bytes */${size}`, 'cache-control': 'no-cache' }).end();
    return;
  }
  const { start, end } = range ?? { start: 0, end: size - 1 };
  const length = end - start + 1;
  if (range) response.setHeader('content-range', `bytes ${start}-${end}/${size}`);
  response.writeHead(range ? 206 : 200, { 'content-length': length });
  if (method === 'HEAD' || length === 0) return void response.end();

  await pipeline(async function* (): AsyncGenerator<Buffer> {
    const stream = handle.createReadStream({ start, end, autoClose: false });
    yield* stream as AsyncIterable<Buffer>;
    // Otherwise the client would wait for the rest.
    if (stream.bytesRead < length) throw new Error('The file was cut short while it was being sent.');
  }, response);
}
