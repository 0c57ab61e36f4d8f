import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CACHE } from './paths.ts';

const PARTS = join(CACHE, 'parts');
const KEEP_UNUSED_MS = 14 * 24 * 60 * 60 * 1000;

/** Makes one slow part of a build, unless it has been made before under the same key. */
export async function remember(key: string, make: () => Promise<string | Buffer>): Promise<Buffer> {
  const file = join(PARTS, createHash('sha256').update(key).digest('hex').slice(0, 16));
  const kept = await readFile(file).catch(() => undefined);
  if (kept) {
    await utimes(file, new Date(), new Date()).catch(() => undefined);
    return kept;
  }

  const content = Buffer.from(await make());
  await mkdir(PARTS, { recursive: true });
  // Written aside and then renamed, so that commands running at once never see half of it.
  const scratch = `${file}.${randomUUID()}`;
  await writeFile(scratch, content);
  await rename(scratch, file);
  return content;
}

/** Removes the parts that no build has asked for lately. */
export async function forgetUnused(): Promise<void> {
  for (const name of await readdir(PARTS).catch(() => [])) {
    const { mtimeMs } = await stat(join(PARTS, name)).catch(() => ({ mtimeMs: Infinity }));
    if (Date.now() - mtimeMs > KEEP_UNUSED_MS) await rm(join(PARTS, name), { force: true });
  }
}
