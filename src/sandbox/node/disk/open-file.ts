import { dropPrivileges } from './attributes.ts';
import { Device } from './devices.ts';
import { announce, type Entry, Folder, Link, MAY, RegularFile } from './inodes.ts';
import { create } from './names.ts';
import { asFolder, entryAt, isDots, type Paths, type Place } from './paths.ts';
import { fail } from './system-call.ts';

/** Linux's flags for `open`. */
export const OPEN = {
  READ: 0,
  WRITE: 1,
  BOTH: 2,
  CREATE: 0o100,
  EXCLUSIVE: 0o200,
  TRUNCATE: 0o1000,
  APPEND: 0o2000,
  FOLDER: 0o200000,
  NO_FOLLOW: 0o400000,
};

const accessOf = (flags: number): number => [MAY.READ, MAY.WRITE][flags & 3] ?? MAY.READ | MAY.WRITE;

/** What a descriptor stands for. It keeps its file, whatever becomes of the name. */
export class OpenFile {
  readonly entry: Entry;
  readonly #flags: number;
  position = 0;

  constructor(entry: Entry, flags: number) {
    this.entry = entry;
    this.#flags = flags;
  }

  get isWritable(): boolean {
    return (accessOf(this.#flags) & MAY.WRITE) !== 0;
  }

  /** Without `at`, it reads from its own position, and moves that on. */
  read(into: Uint8Array, at?: number): number {
    const { inode } = this.entry;
    this.#check(MAY.READ, at);
    if (inode instanceof Device) return inode.driver.read?.(into) ?? fail('EBADF');
    if (!(inode instanceof RegularFile)) return fail('EISDIR');
    const length = inode.read(into, at ?? this.position);
    if (at === undefined) this.position += length;
    inode.markAccessed();
    return length;
  }

  /** On Linux, a file that was opened to append is written at its end even if `at` says otherwise. */
  write(bytes: Uint8Array, at?: number): number {
    const { inode } = this.entry;
    this.#check(MAY.WRITE, at);
    if (inode instanceof Device) (inode.driver.write ?? fail('EBADF'))(bytes);
    else if (inode instanceof RegularFile && bytes.length > 0) {
      const start = this.#flags & OPEN.APPEND ? inode.size : (at ?? this.position);
      inode.write(bytes, start);
      if (at === undefined) this.position = start + bytes.length;
      markWritten(this.entry);
    }
    return bytes.length;
  }

  truncate(size: number): void {
    const { inode } = this.entry;
    if (!(inode instanceof RegularFile && this.isWritable)) return fail('EINVAL');
    inode.resize(size);
    markWritten(this.entry);
  }

  sync(): void {
    if (this.entry.inode instanceof Device) fail('EINVAL');
  }

  #check(access: number, at: number | undefined): void {
    const { inode } = this.entry;
    if (at !== undefined && inode instanceof Device && inode.driver.isTerminal) fail('ESPIPE');
    if (!(accessOf(this.#flags) & access)) fail('EBADF');
  }
}

function markWritten(entry: Entry): void {
  dropPrivileges(entry.inode);
  entry.inode.markModified();
  announce(entry, 'modify');
}

export function open(paths: Paths, path: string, flags: number, mode = 0o666): OpenFile {
  const follow = !(flags & OPEN.NO_FOLLOW);

  function openEntry(entry: Entry): OpenFile {
    const { inode } = entry;
    const access = accessOf(flags) | (flags & OPEN.TRUNCATE ? MAY.WRITE : 0);
    if (flags & OPEN.FOLDER) asFolder(inode);
    if (inode instanceof Link) fail('ELOOP');
    if (inode instanceof Folder && (access & MAY.WRITE || flags & OPEN.CREATE)) fail('EISDIR');
    inode.require(access);
    if (flags & OPEN.TRUNCATE && inode instanceof RegularFile) new OpenFile(entry, OPEN.WRITE).truncate(0);
    return new OpenFile(entry, flags);
  }

  /** A link that leads nowhere has its target created. */
  function openOrCreate(place: Place): OpenFile {
    if (place.slash && !isDots(place)) fail('EISDIR');
    const entry = entryAt(place);
    if (!entry) return new OpenFile(create(place, new RegularFile(mode & 0o7777 & ~paths.umask)), flags);
    if (flags & OPEN.EXCLUSIVE) fail('EEXIST');
    return entry.inode instanceof Link && follow
      ? openOrCreate(paths.through(entry.inode, place))
      : openEntry(entry);
  }

  if (!(flags & OPEN.CREATE)) return openEntry(paths.find(path, follow));
  return flags & OPEN.FOLDER ? fail('EINVAL') : openOrCreate(paths.placeOf(path));
}
