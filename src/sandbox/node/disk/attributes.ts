/** The system calls that read and set an inode's mode, owner and times. */
import { USER_ID } from '../machine.ts';
import { announce, BLOCK, type Entry, Folder, type Inode, Link, MAY } from './inodes.ts';
import { fail } from './system-call.ts';
import type { Time } from './time.ts';

const DEVICE_NUMBER = 2049;
const SECTOR = 512;
/** A link's target is kept in its inode if it is shorter than this. */
const INLINE_BYTES = 60;
const UNCHANGED = [-1, 2 ** 32 - 1];

/** An inode's stats, in the order in which Node's JavaScript reads them. */
export function statsOf(inode: Inode): number[] {
  const { kind, mode, links, owner, number, size } = inode;
  const blocks = inode instanceof Link && size < INLINE_BYTES ? 0 : Math.ceil(size / BLOCK);
  inode.seen = true;
  return [
    ...[DEVICE_NUMBER, kind | mode, links, owner, owner, 0, BLOCK, number, size, (blocks * BLOCK) / SECTOR],
    ...[inode.accessed, inode.modified, inode.changed, inode.born].flat(),
  ];
}

function change(entry: Entry, update: (inode: Inode) => void): void {
  if (entry.inode.owner !== USER_ID) fail('EPERM');
  update(entry.inode);
  entry.inode.markChanged();
  announce(entry, 'attributes');
}

/** A program that is altered or given away stops running as its owner or its group. */
export function dropPrivileges(inode: Inode): void {
  if (!(inode instanceof Folder)) inode.mode &= inode.mode & (MAY.SEARCH << 3) ? ~0o6000 : ~0o4000;
}

export function chmod(entry: Entry, mode: number): void {
  change(entry, (inode) => void (inode.mode = mode & 0o7777));
}

/** Only root can give a file away. */
export function chown(entry: Entry, user: number, group: number): void {
  if ([user, group].some((id) => id !== USER_ID && !UNCHANGED.includes(id))) fail('EPERM');
  change(entry, dropPrivileges);
}

export function setTimes(entry: Entry, accessed: Time, modified: Time): void {
  change(entry, (inode) => void Object.assign(inode, { accessed, modified }));
}
