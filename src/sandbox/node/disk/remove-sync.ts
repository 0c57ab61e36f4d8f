import { Folder, type Inode, MAY } from './inodes.ts';
import { libraryError, wordsFor } from './library-errors.ts';
import { toText } from './names-as-bytes.ts';
import { list, removeEntry, rmdir, unlink } from './names.ts';
import type { Paths } from './paths.ts';
import { attempt, coded, fail, Failure } from './system-call.ts';

const EXPLAINED = ['EPERM', 'ENOTEMPTY', 'ENOTDIR', 'EACCES'];

/** C's `remove`, for a file or an empty folder. */
export function remove(paths: Paths, path: string): void {
  const failure = attempt(() => unlink(paths, path));
  if (failure instanceof Failure) return failure.code === 'EISDIR' ? rmdir(paths, path) : fail(failure.code);
}

function empty(folder: Inode): void {
  for (const entry of list(folder)) {
    folder.require(MAY.SEARCH);
    if (entry.inode instanceof Folder) empty(entry.inode);
    removeEntry(entry, entry.inode instanceof Folder);
  }
}

/** The native half of `rmSync`. It removes links, and never what they lead to. */
export function removeSync(paths: Paths, path: string, recursive: boolean): void {
  const found = attempt(() => paths.find(path, false).inode);
  if (found instanceof Failure && ['ENOENT', 'ENOTDIR'].includes(found.code)) return;
  if (found instanceof Folder && !recursive)
    throw coded(new Error(`Path is a directory: ${toText(path)}`), 'ERR_FS_EISDIR');

  const failure = attempt(() => {
    if (found instanceof Folder) empty(found);
    remove(paths, path);
  });
  if (!(failure instanceof Failure) || failure.code === 'ENOENT') return;
  const words = wordsFor(failure.code);
  throw EXPLAINED.includes(failure.code)
    ? libraryError(failure.code, 'rm', path, `${words}: ${toText(path)}`)
    : libraryError('UNKNOWN', 'rm', path, `Unknown error: ${words}`);
}
