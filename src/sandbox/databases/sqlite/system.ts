import type { FileSystem } from '../../node/disk/file-system.ts';
import type { Heap } from './heap.ts';

/** WASI's numbers, which SQLite's C library was built with. */
const ERRORS: Record<string, number> = {
  EACCES: 2,
  EBADF: 8,
  EEXIST: 20,
  EINVAL: 28,
  EISDIR: 31,
  ELOOP: 32,
  ENAMETOOLONG: 37,
  ENOENT: 44,
  ENOMEM: 48,
  ENOSPC: 51,
  ENOTDIR: 54,
  ENOTEMPTY: 55,
  EPERM: 63,
  ERANGE: 68,
};
const IO_ERROR = 29;
const NO_SUCH_CALL = 52;
const COMMAND = { GET_LOCK: 12, SET_LOCK: 13 };
const LOCK = { WRITE: 1, NONE: 2 };
const NO_FOLLOW = 0x100;

/** Taken as the pack loads, before a suite can fake it. */
const RealDate = Date;

type Calls = Record<string, (...args: never[]) => number | void>;

/** Emscripten's calls fail with a negative number, and WASI's with a positive one. */
function reporting(sign: 1 | -1, calls: Calls): WebAssembly.ModuleImports {
  const wrap =
    (call: Calls[string]) =>
    (...args: never[]): number => {
      try {
        return call(...args) ?? 0;
      } catch (error) {
        if (error instanceof Error) throw error;
        return sign * (ERRORS[(error as { code: string }).code] ?? IO_ERROR);
      }
    };
  return Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, wrap(call)]));
}

/**
 * The operating system that SQLite's WebAssembly imports, made of the sandbox's disk. So its own Unix code keeps
 * the journals, the write-ahead log and the locks between connections, as it does under Node.
 */
export function createSystem(
  disk: FileSystem,
  heap: Heap,
  allocatePages: (size: number) => number,
): WebAssembly.Imports {
  const { descriptors, date: now } = disk;
  const path = (pointer: number): string => String.fromCharCode(...heap.at(pointer));
  const bytesOf = (name: string): Uint8Array => Uint8Array.from(name, (byte) => byte.charCodeAt(0));

  function writeStats(stats: number[], at: number): void {
    const [blockSize = 0, inode = 0, size = 0, blocks = 0] = stats.slice(6);
    heap.at(at, 96).fill(0);
    stats.slice(0, 6).forEach((field, i) => heap.setInt(at + 4 * i, field));
    heap.setLong(at + 24, size);
    heap.setInt(at + 32, blockSize);
    heap.setInt(at + 36, blocks);
    heap.setLong(at + 88, inode);
  }

  const transfer =
    (direction: 'read' | 'write') =>
    (fd: number, parts: number, count: number, result: number): void => {
      let done = 0;
      for (let part = parts; part < parts + 8 * count; part += 8)
        done += descriptors.get(fd)[direction](heap.at(heap.int(part), heap.int(part + 4)));
      heap.setInt(result, done);
    };

  const files = reporting(-1, {
    __syscall_openat: (_: number, at: number, flags: number, rest: number) =>
      descriptors.add(disk.open(path(at), flags, rest && heap.int(rest))),
    __syscall_faccessat: (_: number, at: number, access: number) => disk.find(path(at)).inode.require(access),
    __syscall_stat64: (at: number, into: number) => writeStats(disk.stat(disk.find(path(at))), into),
    __syscall_lstat64: (at: number, into: number) => writeStats(disk.stat(disk.find(path(at), false)), into),
    __syscall_newfstatat: (_: number, at: number, into: number, flags: number) =>
      writeStats(disk.stat(disk.find(path(at), !(flags & NO_FOLLOW))), into),
    __syscall_fstat64: (fd: number, into: number) => writeStats(disk.stat(descriptors.get(fd).entry), into),
    __syscall_ftruncate64: (fd: number, size: bigint) => descriptors.get(fd).truncate(Number(size)),
    __syscall_fchmod: (fd: number, mode: number) => disk.chmod(descriptors.get(fd).entry, mode),
    __syscall_unlinkat: (_: number, at: number) => disk.unlink(path(at)),
    __syscall_readlinkat(_: number, at: number, into: number, most: number): number {
      const target = bytesOf(disk.readlink(path(at))).subarray(0, most);
      heap.bytes.set(target, into);
      return target.length;
    },
    __syscall_getcwd(into: number, most: number): number {
      const name = bytesOf(`${disk.workingDirectory()}\0`);
      if (name.length > most) return -(ERRORS.ERANGE ?? 0);
      heap.bytes.set(name, into);
      return name.length;
    },
    // The kernel's locks only keep other processes out, and there are none.
    __syscall_fcntl64(fd: number, command: number, rest: number): number {
      if (command === COMMAND.GET_LOCK) heap.view.setInt16(heap.int(rest), LOCK.NONE, true);
      const isForWriting =
        command === COMMAND.SET_LOCK && heap.view.getInt16(heap.int(rest), true) === LOCK.WRITE;
      return isForWriting && !descriptors.get(fd).isWritable ? -(ERRORS.EBADF ?? 0) : 0;
    },
    // For the same reason, the index of a write-ahead log can be mapped as a copy.
    _mmap_js(
      size: number,
      _access: number,
      _flags: number,
      fd: number,
      offset: bigint,
      isCopy: number,
      result: number,
    ): number {
      const pointer = allocatePages(size);
      if (pointer === 0) return -(ERRORS.ENOMEM ?? 0);
      descriptors.get(fd).read(heap.at(pointer, size).fill(0), Number(offset));
      heap.setInt(isCopy, 1);
      heap.setInt(result, pointer);
      return 0;
    },
    _munmap_js: () => 0,
  });

  const wasi = reporting(1, {
    fd_read: transfer('read'),
    fd_write: transfer('write'),
    fd_close: (fd: number) => descriptors.close(fd),
    fd_sync: (fd: number) => descriptors.get(fd).sync(),
    fd_seek(fd: number, offset: bigint, whence: number, result: number): void {
      const file = descriptors.get(fd);
      file.position = ([0, file.position][whence] ?? file.entry.inode.size) + Number(offset);
      heap.setLong(result, file.position);
    },
    fd_fdstat_get: (fd: number, into: number) => void (descriptors.get(fd) && heap.at(into, 24).fill(0)),
    environ_sizes_get: (count: number, size: number) => [count, size].forEach((at) => heap.setInt(at, 0)),
    environ_get: () => 0,
    clock_time_get: (_clock: number, _precision: bigint, result: number) =>
      heap.view.setBigInt64(result, BigInt(now()) * 1_000_000n, true),
  });

  // Only root, and ways of locking that are not in use, ask for these.
  const unused = ['chmod', 'fchown32', 'ioctl', 'mkdirat', 'rmdir', 'utimensat'];
  const env = {
    ...files,
    ...Object.fromEntries(unused.map((name) => [`__syscall_${name}`, (): number => -NO_SUCH_CALL])),
    memory: heap.memory,
    emscripten_resize_heap: (size: number): boolean => heap.growTo(size >>> 0),
    emscripten_get_heap_max: (): number => heap.most,
    emscripten_date_now: now,
    emscripten_get_now: now,
    _tzset_js: (): void => undefined,
    _localtime_js(seconds: bigint, into: number): void {
      const date = new RealDate(Number(seconds) * 1000);
      const time = [date.getSeconds(), date.getMinutes(), date.getHours()];
      const day = [date.getDate(), date.getMonth(), date.getFullYear() - 1900];
      [...time, ...day].forEach((field, i) => heap.setInt(into + 4 * i, field));
    },
  };
  return { env, wasi_snapshot_preview1: wasi };
}
