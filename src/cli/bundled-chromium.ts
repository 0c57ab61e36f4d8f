import { execFile } from 'node:child_process';
import { createReadStream, createWriteStream, existsSync, statSync } from 'node:fs';
import { mkdir, mkdtempDisposable, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { createBrotliDecompress } from 'node:zlib';
import { CACHE, ROOT } from '../engine/paths.ts';

/** What a bare machine lacks: system libraries, fonts and a software renderer. */
const EXTRAS = ['al2023.tar.br', 'fonts.tar.br', 'swiftshader.tar.br'];
const FONTS = `<fontconfig>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>`;

/**
 * Unpacks the Chromium that npm installed, and gives its folder. The package's own way writes straight into the
 * temporary folder, where a command that starts meanwhile, or after an interruption, finds half a browser.
 */
export async function unpackChromium(): Promise<string> {
  const archives = join(ROOT, 'node_modules/@sparticuz/chromium/bin');
  const folder = join(CACHE, `chromium-${statSync(join(archives, 'chromium.br')).size}`);
  if (existsSync(folder)) return folder;

  await mkdir(CACHE, { recursive: true });
  await using scratch = await mkdtempDisposable(`${folder}-`);
  const inflate = (name: string, target: Writable): Promise<void> =>
    pipeline(createReadStream(join(archives, name)), createBrotliDecompress({ chunkSize: 2 ** 20 }), target);

  await inflate('chromium.br', createWriteStream(join(scratch.path, 'chromium'), { mode: 0o755 }));
  for (const name of EXTRAS) {
    const archive = join(scratch.path, 'extra.tar');
    await inflate(name, createWriteStream(archive));
    await promisify(execFile)('tar', ['-xof', archive, '-C', scratch.path]);
    await rm(archive);
  }
  await writeFile(join(scratch.path, 'fonts.conf'), FONTS);
  await rename(scratch.path, folder).catch((error: unknown) => {
    if (!existsSync(folder)) throw error;
  });
  return folder;
}
