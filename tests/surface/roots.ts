import { createHash, createHmac, createSecretKey } from 'node:crypto';
import fs from 'node:fs';
import { DatabaseSync } from 'node:sqlite';

let files = 0;
const database = () => new DatabaseSync(':memory:');

/** Objects whose classes are not exported, or cannot be called with plain arguments. */
export const SAMPLES: Record<string, () => unknown> = {
  Timeout: () => setTimeout(() => {}).unref(),
  Immediate: () => setImmediate(() => {}),
  AbortSignal: () => new AbortController().signal,
  URL: () => new URL('http://localhost/'),
  Buffer: () => Buffer.alloc(128),
  Blob: () => new Blob(['a']),
  FileHandle: () => fs.promises.open(`sample-${files++}`, 'w+'),
  Dir: () => fs.opendirSync('.'),
  Stats: () => fs.statSync('.'),
  Hash: () => createHash('sha256'),
  Hmac: () => createHmac('sha256', 'key'),
  SecretKey: () => createSecretKey(Buffer.alloc(16)),
  DatabaseSync: database,
  StatementSync: () => database().prepare('select 1'),
};

const modules: Record<string, unknown> = {};

/** The first step of a path: a module, one of the samples, or the global object. */
export async function root(name: string): Promise<any> {
  if (name === 'globalThis') return globalThis;
  return name.startsWith('a ') ? SAMPLES[name.slice(2)]?.() : (modules[name] ??= await import(name));
}
