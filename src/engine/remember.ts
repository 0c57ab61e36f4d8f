import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CACHE } from './paths.ts';

const PARTS = join(CACHE, 'parts');

/** Makes one slow part of the engine, unless it has been made before under the same key. */
export async function remember(key: string, make: () => Promise<string | Buffer>): Promise<Buffer> {
  const file = join(PARTS, createHash('sha256').update(key).digest('hex').slice(0, 16));
  if (existsSync(file)) return readFile(file);

  const content = Buffer.from(await make());
  await mkdir(PARTS, { recursive: true });
  // Written aside and then renamed, so that commands running at once never see half of it.
  const scratch = `${file}.${randomUUID()}`;
  await writeFile(scratch, content);
  await rename(scratch, file);
  return content;
}
