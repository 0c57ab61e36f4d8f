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
/** What every learner downloads. Brotli's best takes ten times as long as its quick setting, to save a tenth. */
const FOR_EVERYONE = /^(_astro[\\/]|engine[\\/](esbuild|runtime|typescript|types)\.)/;
const QUALITY = { best: 11, quick: 7 };

const underWay = new Map<string, Promise<Buffer>>();

/** Puts a `.br` and a `.gz` beside each file that gains from them, for servers that send those. */
export async function compressSite(site: string): Promise<void> {
  const names = globSync(COMPRESSIBLE, { cwd: site });
  async function work(): Promise<void> {
    for (let name; (name = names.pop());) {
      const content = await readFile(join(site, name));
      if (content.length < SMALLEST_BYTES) continue;
      for (const encoding of ENCODINGS) {
        const packed = FOR_EVERYONE.test(name) ? packBest(content, encoding) : pack(content, encoding);
        await writeFile(join(site, name + ENDINGS[encoding]), await packed);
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
    for (const name of names) await packBest(await readFile(join(folder, name)), 'br');
  }
  work().catch(() => undefined);
}

/** Done once for any content, however many builds ask. */
function packBest(content: Buffer, encoding: Encoding): Promise<Buffer> {
  const key = `${encoding} ${QUALITY.best} ${createHash('sha256').update(content).digest('hex')}`;
  const packing = underWay.get(key) ?? remember(key, () => pack(content, encoding, QUALITY.best));
  underWay.set(key, packing);
  return packing;
}

function pack(content: Buffer, encoding: Encoding, quality = QUALITY.quick): Promise<Buffer> {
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
