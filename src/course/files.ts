import { existsSync, globSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse, YAMLError } from 'yaml';
import type { z } from 'zod';
import { ContentError } from './problem.ts';

/** File contents by name. */
export type Files = Record<string, string>;

/** Reads text however an editor saved it: UTF-8, or UTF-16 with a byte-order mark, and any line ending. */
export function readText(path: string): string {
  if (!existsSync(path)) throw new ContentError(path, 'This file is missing. Create it.');
  const bytes = readFileSync(path);
  const mark = bytes.subarray(0, 2).toString('hex');
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[mark] ?? 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    // UTF-16 without its mark is often valid UTF-8, with a NUL in every other byte.
    if (!text.slice(0, 2).includes('\0')) return text.replace(/\r\n?/g, '\n');
  } catch {
    // Reported below.
  }
  throw new ContentError(path, 'This file is not UTF-8 text. Save it as UTF-8.');
}

/** The files in a folder and below it, by relative name. None if there is no such folder. */
export function readFolder(folder: string, pattern = '**/*'): Files {
  const names = globSync(pattern, { cwd: folder, exclude: ['**/node_modules'] })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll('\\', '/'))
    .sort();
  return Object.fromEntries(names.map((name) => [name, readText(join(folder, name))]));
}

export function readYaml<T>(path: string, schema: z.ZodType<T>, text = readText(path)): T {
  let data: unknown;
  try {
    data = parse(text);
  } catch (error) {
    if (!(error instanceof YAMLError)) throw error;
    throw new ContentError(path, `This is not valid YAML. ${error.message}`);
  }
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const messages = result.error.issues.map(({ path, message }) =>
    [path.join('.'), message].filter(Boolean).join(': '),
  );
  throw new ContentError(path, ...messages);
}

/** Writes files under `folder`, making the folders that their names imply. */
export function writeFolder(folder: string, files: Record<string, string | Uint8Array>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
