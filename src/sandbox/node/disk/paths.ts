import { type Entry, Folder, type Inode, Link, MAY } from './inodes.ts';
import { fail } from './system-call.ts';

const LONGEST_NAME = 255;
const LONGEST_PATH = 4095;
const MOST_LINKS = 40;

/** Where a path's last name is, or would be. */
export interface Place {
  folder: Folder;
  /** `/` for the root. */
  name: string;
  /** The path ends in a slash, so it has to be a folder's. */
  slash: boolean;
  /** Counts the links followed on the way, in the targets of links too. */
  followed: { links: number };
}

export const isDots = ({ name }: Place): boolean => name === '.' || name === '..' || name === '/';

export const asFolder = (inode: Inode): Folder => (inode instanceof Folder ? inode : fail('ENOTDIR'));

export function checkPath(path: string): void {
  if (path === '') fail('ENOENT');
  if (path.length > LONGEST_PATH) fail('ENAMETOOLONG');
}

export function entryAt({ folder, name }: Place): Entry | undefined {
  if (name === '.' || name === '/') return folder.entry;
  if (name === '..') return folder.entry.folder.entry;
  if (folder.links === 0) fail('ENOENT');
  return name.length > LONGEST_NAME ? fail('ENAMETOOLONG') : folder.entries.get(name);
}

export function pathOf(entry: Entry): string {
  let path = '';
  for (let at = entry; at.inode !== at.folder; at = at.folder.entry) path = `/${at.name}${path}`;
  return path || '/';
}

/** Resolves paths as Linux does, a name at a time: `..` is the parent of wherever a link has led. */
export class Paths {
  readonly root = new Folder(0o755);
  cwd = this.root;
  umask = 0o022;

  placeOf(path: string, from = this.cwd, followed = { links: 0 }): Place {
    checkPath(path);
    let folder = path.startsWith('/') ? this.root : from;
    const names = path.split('/').filter(Boolean);
    const last = names.pop();
    for (const name of names) {
      folder.require(MAY.SEARCH);
      folder = asFolder(this.#settle({ folder, name, slash: true, followed }, true).inode);
    }
    if (last) folder.require(MAY.SEARCH);
    return { folder, name: last ?? '/', slash: path.endsWith('/'), followed };
  }

  /** Where the link at a place leads. */
  through(link: Link, { folder, slash, followed }: Place): Place {
    if (++followed.links > MOST_LINKS) fail('ELOOP');
    const place = this.placeOf(link.target, folder, followed);
    return { ...place, slash: slash || place.slash };
  }

  /** What a path names. `follow` matters only if its last name is a link's. */
  find(path: string, follow = true): Entry {
    return this.#settle(this.placeOf(path), follow);
  }

  #settle(place: Place, follow: boolean): Entry {
    const entry = entryAt(place) ?? fail('ENOENT');
    if (entry.inode instanceof Link && (follow || place.slash))
      return this.#settle(this.through(entry.inode, place), true);
    if (place.slash) asFolder(entry.inode);
    return entry;
  }
}
