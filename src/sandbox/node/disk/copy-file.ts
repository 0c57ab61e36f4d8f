import { chmod, setTimes } from './attributes.ts';
import { RegularFile } from './inodes.ts';
import { unlink } from './names.ts';
import { OPEN, open, type OpenFile } from './open-file.ts';
import type { Paths } from './paths.ts';
import { attempt, fail, Failure, quietly } from './system-call.ts';

const EXCLUSIVE = 1;
const MUST_CLONE = 4;

export function pour(source: OpenFile, target: OpenFile): void {
  const { inode } = source.entry;
  if (inode.size === 0) return;
  source.read(new Uint8Array());
  if (inode instanceof RegularFile) target.write(inode.contents());
}

/** libuv's `copyfile`. Once the target is open, a failure removes it, even if it was there before. */
export function copyFile(paths: Paths, from: string, to: string, flags: number): void {
  const source = open(paths, from, OPEN.READ);
  const { mode, accessed, modified } = source.entry.inode;
  const target = open(paths, to, OPEN.WRITE | OPEN.CREATE | (flags & EXCLUSIVE ? OPEN.EXCLUSIVE : 0), mode);
  if (target.entry.inode === source.entry.inode) return;

  const failure = attempt(() => {
    if (!(flags & EXCLUSIVE)) target.truncate(0);
    setTimes(target.entry, accessed, modified);
    chmod(target.entry, mode);
    if (flags & MUST_CLONE) fail('ENOTSUP');
    pour(source, target);
  });
  if (!(failure instanceof Failure)) return;
  quietly(() => unlink(paths, to));
  fail(failure.code);
}
