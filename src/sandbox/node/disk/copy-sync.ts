/** The native half of `cpSync`, which differs in many details from `cp`, whose work is all JavaScript. */
import { chmod, setTimes } from './attributes.ts';
import { copyFile, pour } from './copy-file.ts';
import { Folder, type Inode, Link, RegularFile } from './inodes.ts';
import { libraryCall, libraryError } from './library-errors.ts';
import { toText } from './names-as-bytes.ts';
import { list, mkdir, symlink } from './names.ts';
import { OPEN, open } from './open-file.ts';
import type { Paths } from './paths.ts';
import { realpath } from './real-path.ts';
import { remove } from './remove-sync.ts';
import { coded, fail, quietly, systemCall } from './system-call.ts';

export interface CopyOptions {
  force: boolean;
  dereference: boolean;
  errorOnExist: boolean;
  verbatimSymlinks: boolean;
  preserveTimestamps: boolean;
}

const refuse = (code: string, message: string): Error => coded(new Error(toText(message)), `ERR_FS_${code}`);
const inside = (folder: string, name: string): string => folder + (folder.endsWith('/') ? '' : '/') + name;
const parentOf = (path: string): string => path.replace(/\/*[^/]*$/, '') || (path.startsWith('/') ? '/' : '');
const inodeAt = (paths: Paths, path: string, follow = true): Inode | undefined =>
  quietly(() => paths.find(path, follow))?.inode;

function makeFolders(paths: Paths, path: string): void {
  const inode = inodeAt(paths, path);
  if (inode) return inode instanceof Folder ? undefined : fail('ENOTDIR');
  if (parentOf(path)) makeFolders(paths, parentOf(path));
  if (!inodeAt(paths, path)) mkdir(paths, path, 0o777);
}

export function checkCopy(
  paths: Paths,
  from: string,
  to: string,
  dereference: boolean,
  recursive: boolean,
): void {
  // Node follows a link here just when it is asked not to.
  const source = systemCall(
    dereference ? 'stat' : 'lstat',
    [from],
    () => paths.find(from, !dereference).inode,
  );
  const target = inodeAt(paths, to, dereference);
  const isFolder = source instanceof Folder;

  if (target && inodeAt(paths, from) && inodeAt(paths, from) === inodeAt(paths, to))
    throw refuse('CP_EINVAL', `src and dest cannot be the same ${to}`);
  if (target && isFolder && !(target instanceof Folder))
    throw refuse('CP_DIR_TO_NON_DIR', `Cannot overwrite non-directory ${to} with directory ${from}`);
  if (!isFolder && target instanceof Folder)
    throw refuse('CP_NON_DIR_TO_DIR', `Cannot overwrite directory ${to} with non-directory ${from}`);
  if (isFolder && to.startsWith(inside(from, '')))
    throw refuse('CP_EINVAL', `Cannot copy ${inside(from, '')} to a subdirectory of self ${to}`);
  if (isFolder && !recursive)
    throw refuse('EISDIR', `Recursive option not enabled, cannot copy a directory: ${inside(from, '')}`);
  quietly(() => makeFolders(paths, parentOf(to)));
}

function copyContents(paths: Paths, from: string, to: string): void {
  const source = open(paths, from, OPEN.READ);
  const target = open(paths, to, OPEN.WRITE | OPEN.CREATE | OPEN.TRUNCATE);
  chmod(target.entry, source.entry.inode.mode);
  pour(source, target);
}

function copyTimes(paths: Paths, from: string, to: string): void {
  const { accessed, modified } = paths.find(from).inode;
  setTimes(paths.find(to), accessed, modified);
}

export function replaceFile(paths: Paths, from: string, to: string, flags: number, keepTimes: boolean): void {
  if (flags) systemCall('cp', [from, to], () => copyFile(paths, from, to, flags));
  else {
    libraryCall('unlink', to, () => remove(paths, to));
    libraryCall('cp', to, () => copyContents(paths, from, to));
  }
  if (keepTimes) systemCall('utime', [to], () => copyTimes(paths, from, to));
}

export function copyFolder(paths: Paths, from: string, to: string, options: CopyOptions): void {
  /** As much of a path as exists is resolved, and the rest is tidied. */
  function canonical(path: string): string {
    const real = quietly(() => realpath(paths, path));
    if (real !== undefined) return real;
    const [parent, name] = [canonical(parentOf(path) || '.'), path.slice(path.lastIndexOf('/') + 1)];
    return name === '..' ? parentOf(parent) : name === '.' ? parent : inside(parent, name);
  }

  function copyLink({ target }: Link, source: string, copy: string): void {
    if (options.verbatimSymlinks) return symlink(paths, target, copy);
    const [there, ledTo] = [inodeAt(paths, copy, false), inodeAt(paths, copy)];
    if (there instanceof Link && ledTo) {
      const [old, wanted] = [inside(canonical(there.target), ''), inside(canonical(target), '')];
      if (!options.dereference && inodeAt(paths, target) instanceof Folder && old.startsWith(wanted))
        throw refuse('CP_EINVAL', `Cannot copy ${target} to a subdirectory of self ${there.target}`);
      if (ledTo instanceof Folder && wanted.startsWith(old))
        throw refuse('CP_SYMLINK_TO_SUBDIRECTORY', `cannot overwrite ${there.target} with ${target}`);
      remove(paths, copy);
    } else if (
      there instanceof RegularFile &&
      (!options.dereference || (!options.force && options.errorOnExist))
    )
      throw libraryError('EEXIST', 'cp', copy);
    symlink(paths, canonical(target.startsWith('/') ? target : inside(parentOf(source), target)), copy);
  }

  function copyRegularFile(file: RegularFile, source: string, copy: string): void {
    const there = inodeAt(paths, copy);
    if (there && !(there instanceof RegularFile)) fail('EINVAL');
    if (there === file || (there && !options.force && options.errorOnExist)) {
      const message = `[ERR_FS_CP_EEXIST]: Target already exists: cp returned EEXIST (${copy} already exists)`;
      throw refuse('CP_EEXIST', message);
    }
    if (!there || options.force) copyContents(paths, source, copy);
    if (options.preserveTimestamps) copyTimes(paths, source, copy);
  }

  libraryCall('cp', to, () => {
    makeFolders(paths, to);
    for (const { name, inode } of list(paths.find(from).inode)) {
      const [source, copy] = [inside(from, name), inside(to, name)];
      if (inode instanceof Link) copyLink(inode, source, copy);
      else if (inode instanceof Folder) copyFolder(paths, source, copy, options);
      else if (inode instanceof RegularFile) copyRegularFile(inode, source, copy);
    }
  });
}
