import { createHash } from 'node:crypto';
import { globSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { remember } from '../engine/remember.ts';
import { type Encoding, ENCODINGS, ENDINGS } from './serve-headers.ts';

const COMPRESSIBLE = '**/*.{html,css,js,json,svg,wasm,ttf}';
const SMALLEST_BYTES = 1024;
/** Brotli's qualities. docs/performance.md has what each costs and saves. */
const QUALITY = { best: 11, good: 10, quick: 7 };

const underWay = new Map<string, Promise<Buffer>>();

/** Time is spent on what every learner downloads, and less on the site's own code, which most edits change. */
function qualityFor(name: string): number {
  if (/^engine[\\/](esbuild|runtime|typescript|types)\./.test(name)) return QUALITY.best;
  return name.startsWith('_astro') ? QUALITY.good : QUALITY.quick;
}

/** Puts a `.br` and a `.gz` beside each file that gains from them, for servers that send those. */
export async function compressSite(site: string): Promise<void> {
  const names = globSync(COMPRESSIBLE, { cwd: site });
  async function work(): Promise<void> {
    for (let name; (name = names.pop());) {
      const content = await readFile(join(site, name));
      if (content.length < SMALLEST_BYTES) continue;
      const quality = qualityFor(name);
      for (const encoding of ENCODINGS) {
        const packed = await (quality === QUALITY.quick ? pack : packOnce)(content, encoding, quality);
        await writeFile(join(site, name + ENDINGS[encoding]), packed);
      }
    }
  }
  await Promise.all([work(), work(), work(), work()]);
}

/**
 * Starts on the engine's files while the rest of the site is built, which leaves a core idle. A failure is met
 * again, and reported, by `compressSite`.
 */
export function compressAhead(folder: string, names: string[]): void {
  async function work(): Promise<void> {
    for (const name of names) await packOnce(await readFile(join(folder, name)), 'br', QUALITY.best);
  }
  work().catch(() => undefined);
}

/** Once for any content, however many builds ask. */
function packOnce(content: Buffer, encoding: Encoding, quality: number): Promise<Buffer> {
  const key = `${encoding} ${quality} ${createHash('sha256').update(content).digest('hex')}`;
  const packing = underWay.get(key) ?? remember(key, () => pack(content, encoding, quality));
  underWay.set(key, packing);
  return packing;
}

function pack(content: Buffer, encoding: Encoding, quality: number): Promise<Buffer> {
  // With room for all of the output, the work never waits for the main thread.
  const chunkSize = content.length;
  if (encoding === 'gzip') return promisify(gzip)(content, { chunkSize });
  // A window that spans the file finds every repeat, and a larger one only costs memory.
  const window = Math.min(Math.ceil(Math.log2(content.length)), constants.BROTLI_MAX_WINDOW_BITS);
  const params = {
    [constants.BROTLI_PARAM_QUALITY]: quality,
    [constants.BROTLI_PARAM_LGWIN]: window,
    [constants.BROTLI_PARAM_SIZE_HINT]: content.length,
  };
  return promisify(brotliCompress)(content, { chunkSize, params });
}
