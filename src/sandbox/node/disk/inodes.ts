import { USER_ID } from '../machine.ts';
import { fail } from './system-call.ts';
import { isAfter, now } from './time.ts';

export const MAY = { READ: 4, WRITE: 2, SEARCH: 1 };
export const KIND = { PIPE: 0o10000, DEVICE: 0o20000, FOLDER: 0o40000, FILE: 0o100000, LINK: 0o120000 };
export const BLOCK = 4096;
/** The most that a file can hold. */
export const CAPACITY = 2 ** 30;
const DAY_SECONDS = 86_400;

/** One of an inode's names. It follows a rename, and an open file keeps it. */
export interface Entry {
  folder: Folder;
  name: string;
  inode: Inode;
}

/** Hears what inotify would say. A name is given for what happens inside a folder. */
export type Watcher = (event: string, name?: string) => void;

let count = 1;

export abstract class Inode {
  abstract readonly kind: number;
  abstract readonly size: number;
  readonly number = ++count;
  readonly born = now();
  accessed = this.born;
  modified = this.born;
  changed = this.born;
  /** Whether its times have been read since they last changed. */
  seen = false;
  mode: number;
  owner = USER_ID;
  links = 0;
  watchers: Set<Watcher> | undefined;

  constructor(mode: number) {
    this.mode = mode;
  }

  /** There is one user, in one group, so the group's bits never decide. */
  require(access: number): void {
    const granted = this.owner === USER_ID ? this.mode >> 6 : this.mode;
    if ((granted & access) !== access) fail('EACCES');
  }

  /** As on Linux, whoever has read the times sees the next change, however soon it comes. */
  markChanged(): void {
    const [time, [seconds, nanoseconds]] = [now(), this.changed];
    if (isAfter(time, this.changed)) this.changed = time;
    else if (this.seen) this.changed = [seconds, nanoseconds + 1000];
    this.seen = false;
  }

  markModified(): void {
    this.markChanged();
    this.modified = this.changed;
  }

  /** Linux's default, `relatime`: only the first read after a change, or in a day, is recorded. */
  markAccessed(): void {
    const { accessed, modified, changed } = this;
    const time = now();
    if (!isAfter(accessed, modified) || !isAfter(accessed, changed) || time[0] - accessed[0] >= DAY_SECONDS)
      this.accessed = time;
  }

  announce(event: string, name?: string): void {
    this.watchers?.forEach((watcher) => watcher(event, name));
  }
}

export class RegularFile extends Inode {
  readonly kind = KIND.FILE;
  size = 0;
  /** It may be longer than the file, or shorter. What lies beyond either's end is zeros. */
  #bytes = new Uint8Array();

  read(into: Uint8Array, position: number): number {
    const length = Math.max(0, Math.min(into.length, this.size - position));
    const stored = this.#bytes.subarray(position, position + length);
    into.set(stored);
    into.fill(0, stored.length, length);
    return length;
  }

  contents(): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(Math.min(this.size, CAPACITY));
    this.read(bytes, 0);
    return bytes;
  }

  write(bytes: Uint8Array, position: number): void {
    const end = position + bytes.length;
    if (end > CAPACITY) fail('ENOSPC');
    if (end > this.#bytes.length) {
      const larger = new Uint8Array(Math.min(CAPACITY, Math.max(end, this.#bytes.length * 2)));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    this.#bytes.set(bytes, position);
    this.size = Math.max(this.size, end);
  }

  resize(size: number): void {
    if (size < this.size) this.#bytes = this.#bytes.slice(0, size);
    this.size = size;
  }
}

export class Folder extends Inode {
  readonly kind = KIND.FOLDER;
  readonly size = BLOCK;
  readonly entries = new Map<string, Entry>();
  /** Its one name. The root is its own parent. */
  entry: Entry = { folder: this, name: '', inode: this };
  override links = 1;

  add(name: string, inode: Inode): Entry {
    return this.attach({ folder: this, name, inode });
  }

  attach(entry: Entry): Entry {
    entry.folder = this;
    this.entries.set(entry.name, entry);
    entry.inode.links++;
    if (entry.inode instanceof Folder) {
      entry.inode.entry = entry;
      this.links++;
    }
    this.markModified();
    return entry;
  }

  detach({ name, inode }: Entry): void {
    this.entries.delete(name);
    inode.links--;
    if (inode instanceof Folder) this.links--;
    inode.markChanged();
    this.markModified();
  }

  /** Whether the inode is this folder, or one above it. */
  isWithin(inode: Inode): boolean {
    const parent = this.entry.folder;
    return this === inode || (parent !== this && parent.isWithin(inode));
  }
}

export class Link extends Inode {
  readonly kind = KIND.LINK;
  readonly size: number;
  readonly target: string;

  constructor(target: string) {
    super(0o777);
    this.target = target;
    this.size = target.length;
  }
}

/** Tells those who watch a file, or the folder that it is in, of a change to it. */
export function announce({ folder, name, inode }: Entry, event: 'modify' | 'attributes'): void {
  const said = inode instanceof Folder ? `folder ${event}` : event;
  folder.announce(said, name);
  inode.announce(said);
}
