/** The system calls that make, move and remove names. Each checks in Linux's order, which decides the error. */
import { USER_ID } from '../machine.ts';
import { type Entry, Folder, type Inode, Link, MAY } from './inodes.ts';
import { asFolder, checkPath, entryAt, isDots, type Paths, type Place } from './paths.ts';
import { fail } from './system-call.ts';

const STICKY = 0o1000;
const SET_GROUP = 0o2000;

export function create({ folder, name }: Place, inode: Inode): Entry {
  folder.require(MAY.WRITE);
  const entry = folder.add(name, inode);
  folder.announce('create', name);
  return entry;
}

function vacancy(paths: Paths, path: string, forFolder = false): Place {
  const place = paths.placeOf(path);
  if (entryAt(place)) fail('EEXIST');
  if (place.slash && !forFolder) fail('ENOENT');
  return place;
}

function checkRemoval({ folder, inode }: Entry, asAFolder: boolean): void {
  folder.require(MAY.WRITE);
  if (folder.mode & STICKY && folder.owner !== USER_ID && inode.owner !== USER_ID) fail('EPERM');
  if (inode instanceof Folder !== asAFolder) fail(asAFolder ? 'ENOTDIR' : 'EISDIR');
}

function drop(entry: Entry): void {
  const { folder, inode } = entry;
  if (inode instanceof Folder && inode.entries.size > 0) fail('ENOTEMPTY');
  folder.detach(entry);
  if (inode instanceof Folder) inode.links = 0;
  else inode.announce('attributes');
  if (inode.links > 0) return;
  inode.announce('deleted');
  inode.announce('unwatched');
  inode.watchers = undefined;
}

export function removeEntry(entry: Entry, asAFolder: boolean): void {
  checkRemoval(entry, asAFolder);
  drop(entry);
  entry.folder.announce('delete', entry.name);
}

export function mkdir(paths: Paths, path: string, mode: number): void {
  const place = vacancy(paths, path, true);
  create(place, new Folder((mode & 0o1777 & ~paths.umask) | (place.folder.mode & SET_GROUP)));
}

export function symlink(paths: Paths, target: string, path: string): void {
  checkPath(target);
  create(vacancy(paths, path), new Link(target));
}

export function link(paths: Paths, existing: string, path: string): void {
  const { inode } = paths.find(existing, false);
  const place = vacancy(paths, path);
  place.folder.require(MAY.WRITE);
  if (inode instanceof Folder || inode.owner !== USER_ID) fail('EPERM');
  inode.markChanged();
  inode.announce('attributes');
  create(place, inode);
}

export function readlink(paths: Paths, path: string): string {
  const { inode } = paths.find(path, false);
  return inode instanceof Link ? inode.target : fail('EINVAL');
}

export function unlink(paths: Paths, path: string): void {
  const place = paths.placeOf(path);
  if (isDots(place)) fail('EISDIR');
  const entry = entryAt(place) ?? fail('ENOENT');
  if (place.slash) fail(entry.inode instanceof Folder ? 'EISDIR' : 'ENOTDIR');
  removeEntry(entry, false);
}

export function rmdir(paths: Paths, path: string): void {
  const place = paths.placeOf(path);
  if (isDots(place)) fail(place.name === '.' ? 'EINVAL' : place.name === '..' ? 'ENOTEMPTY' : 'EBUSY');
  removeEntry(entryAt(place) ?? fail('ENOENT'), true);
}

export function rename(paths: Paths, oldPath: string, newPath: string): void {
  const [from, to] = [paths.placeOf(oldPath), paths.placeOf(newPath)];
  if (isDots(from) || isDots(to)) fail('EBUSY');
  const moved = entryAt(from) ?? fail('ENOENT');
  const replaced = entryAt(to);
  const isFolder = moved.inode instanceof Folder;

  if (!isFolder && (from.slash || to.slash)) fail('ENOTDIR');
  if (to.folder.isWithin(moved.inode)) fail('EINVAL');
  if (replaced && from.folder.isWithin(replaced.inode)) fail('ENOTEMPTY');
  if (replaced?.inode === moved.inode) return;
  checkRemoval(moved, isFolder);
  if (replaced) checkRemoval(replaced, isFolder);
  else to.folder.require(MAY.WRITE);
  // Its `..` is about to change.
  if (isFolder && from.folder !== to.folder) moved.inode.require(MAY.WRITE);

  if (replaced) drop(replaced);
  from.folder.detach(moved);
  moved.name = to.name;
  to.folder.attach(moved);
  from.folder.announce('move from', from.name);
  to.folder.announce('move to', to.name);
  moved.inode.announce('moved');
}

/** In the order of their bytes, as libuv sorts them. */
export function list(inode: Inode): Entry[] {
  const folder = asFolder(inode);
  folder.require(MAY.READ);
  folder.markAccessed();
  return [...folder.entries.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}
