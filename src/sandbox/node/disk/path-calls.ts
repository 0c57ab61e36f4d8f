import { checkMode } from './arguments.ts';
import { chmod, chown, setTimes } from './attributes.ts';
import { copyFile } from './copy-file.ts';
import { packNumbers, packStats } from './descriptor-calls.ts';
import { fillRandomly } from './devices.ts';
import { filesIn, type FileSystem } from './file-system.ts';
import { BLOCK, CAPACITY, Folder, type Inode, KIND } from './inodes.ts';
import { makeFolders } from './make-folders.ts';
import { encodeName, type Path, toName } from './names-as-bytes.ts';
import { link, list, mkdir, readlink, rename, rmdir, symlink, unlink } from './names.ts';
import { open } from './open-file.ts';
import { realpath } from './real-path.ts';
import type { Call, Work } from './requests.ts';
import { attempt, Failure, quietly, systemCall, systemError } from './system-call.ts';
import { toTime } from './time.ts';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const TMPFS = 0x01021994;
/** In the order of libuv's numbers for them, which start at 1. */
const ENTRY_TYPES = [KIND.FILE, KIND.FOLDER, KIND.LINK, KIND.PIPE, undefined, KIND.DEVICE];

export const entryType = (inode: Inode): number => ENTRY_TYPES.indexOf(inode.kind) + 1;

export function onPath(syscall: string, path: Path, use: (name: string) => unknown): Work {
  const name = toName(path);
  return () => systemCall(syscall, [name], () => use(name));
}

function onTwo(syscall: string, from: Path, to: Path, use: (from: string, to: string) => void): Work {
  const names: [string, string] = [toName(from), toName(to)];
  return () => systemCall(syscall, names, () => use(...names));
}

/** The native functions of `node:fs` that take paths. */
export function pathCalls(disk: FileSystem): Record<string, Call> {
  const stat =
    (syscall: 'stat' | 'lstat', absences: string[]) =>
    (path: Path, bigint: boolean, _request: unknown, throwIfNoEntry?: boolean): Work =>
    () => {
      const found = attempt(() => disk.find(toName(path), syscall === 'stat'));
      if (!(found instanceof Failure)) return packStats(found.inode, bigint);
      if (throwIfNoEntry === false && absences.includes(found.code)) return undefined;
      throw systemError(found, syscall, [toName(path)]);
    };
  const changeOwner =
    (syscall: 'chown' | 'lchown') =>
    (path: Path, user: number, group: number): Work =>
      onPath(syscall, path, (at) => chown(disk.find(at, syscall === 'chown'), user, group));
  const changeTimes =
    (syscall: 'utime' | 'lutime') =>
    (path: Path, accessed: number, modified: number): Work =>
      onPath(syscall, path, (at) =>
        setTimes(disk.find(at, syscall === 'utime'), toTime(accessed), toTime(modified)),
      );
  const inodeAt = (path: Path): Inode | undefined => quietly(() => disk.find(toName(path)))?.inode;

  return {
    open: (path: Path, flags: number, mode: number) =>
      onPath('open', path, (at) => disk.descriptors.add(open(disk, at, flags, mode))),
    stat: stat('stat', ['ENOENT', 'ENOTDIR']),
    lstat: stat('lstat', ['ENOENT']),
    existsSync: (path: Path) => () => inodeAt(path) !== undefined,
    internalModuleStat: (path: Path) => () => (inodeAt(path) ? Number(inodeAt(path) instanceof Folder) : -2),
    access(path: Path, mode: unknown): Work {
      const access = checkMode(mode);
      return onPath('access', path, (at) => disk.find(at).inode.require(access));
    },
    statfs: (path: Path, bigint: boolean) =>
      onPath('statfs', path, (at) => {
        disk.find(at);
        const files = Array.from(filesIn(disk.root), ([, file]) => Math.ceil(file.size / BLOCK));
        const blocks = CAPACITY / BLOCK;
        const free = Math.max(0, blocks - files.reduce((sum, used) => sum + used, 0));
        return packNumbers([TMPFS, BLOCK, BLOCK, blocks, free, free, blocks, blocks - files.length], bigint);
      }),

    chmod: (path: Path, mode: number) => onPath('chmod', path, (at) => chmod(disk.find(at), mode)),
    chown: changeOwner('chown'),
    lchown: changeOwner('lchown'),
    utimes: changeTimes('utime'),
    lutimes: changeTimes('lutime'),

    mkdir: (path: Path, mode: number, recursive: boolean) =>
      recursive
        ? makeFolders(disk, toName(path), mode)
        : onPath('mkdir', path, (at) => mkdir(disk, at, mode)),
    mkdtemp: (prefix: Path, encoding?: string) => (isAsync) => {
      const letters = Array.from(fillRandomly(new Uint8Array(6)), (byte) => LETTERS[byte % LETTERS.length]);
      const path = toName(prefix) + letters.join('');
      systemCall('mkdtemp', [isAsync ? path : `${toName(prefix)}XXXXXX`], () => mkdir(disk, path, 0o700));
      return encodeName(path, encoding);
    },
    readdir: (path: Path, encoding: string | undefined, withTypes: boolean) =>
      onPath('scandir', path, (at) => {
        const entries = list(disk.find(at).inode);
        const names = entries.map(({ name }) => encodeName(name, encoding));
        return withTypes ? [names, entries.map(({ inode }) => entryType(inode))] : names;
      }),
    rmdir: (path: Path) => onPath('rmdir', path, (at) => rmdir(disk, at)),
    unlink: (path: Path) => onPath('unlink', path, (at) => unlink(disk, at)),

    rename: (from: Path, to: Path) => onTwo('rename', from, to, (...names) => rename(disk, ...names)),
    link: (from: Path, to: Path) => onTwo('link', from, to, (...names) => link(disk, ...names)),
    symlink: (to: Path, path: Path) => onTwo('symlink', to, path, (...names) => symlink(disk, ...names)),
    copyFile(from: Path, to: Path, mode: unknown): Work {
      const flags = checkMode(mode);
      return onTwo('copyfile', from, to, (...names) => copyFile(disk, ...names, flags));
    },
    readlink: (path: Path, encoding?: string) =>
      onPath('readlink', path, (at) => encodeName(readlink(disk, at), encoding)),
    realpath: (path: Path, encoding?: string) =>
      onPath('realpath', path, (at) => encodeName(realpath(disk, at), encoding)),
  };
}
