import type { Runtime } from '../runtime.ts';
import { checkCopy, copyFolder, replaceFile } from './copy-sync.ts';
import { descriptorCalls } from './descriptor-calls.ts';
import type { FileSystem } from './file-system.ts';
import type { Entry, Inode } from './inodes.ts';
import { encodeName, type Path, toName } from './names-as-bytes.ts';
import { list } from './names.ts';
import { OPEN, open } from './open-file.ts';
import { entryType, onPath, pathCalls } from './path-calls.ts';
import { removeSync } from './remove-sync.ts';
import {
  type Call,
  FSReqCallback,
  inAllForms,
  kUsePromises,
  onThreadPool,
  type Schedule,
} from './requests.ts';
import { quietly, systemCall } from './system-call.ts';
import { createStatWatcher, STATS_FIELDS } from './watching.ts';

/** The native half of `node:fs`. */
export function createFsBinding(runtime: Runtime, disk: FileSystem): object {
  const { loop, input } = runtime;
  const { descriptors } = disk;
  const later = onThreadPool(runtime);

  /** A read of standard input waits until there is something to read. */
  const whenReadable: Schedule = (task, [fd]) => {
    if (quietly(() => descriptors.get(fd as number))?.entry.inode !== disk.stdin) return loop.later(task);
    loop.hold(task);
    input.whenReady(() => {
      loop.release(task);
      task();
    });
  };

  function createHandle(fd: number): object {
    const closeSync = (): void => systemCall('close', [], () => descriptors.close(fd));
    const close = inAllForms(() => closeSync, later);
    return { fd, getAsyncId: () => 0, close: () => close(kUsePromises), closeSync };
  }

  const calls: Record<string, Call> = {
    ...descriptorCalls(disk),
    ...pathCalls(disk),
    openFileHandle: (path: Path, flags: number, mode: number) =>
      onPath('open', path, (at) => createHandle(descriptors.add(open(disk, at, flags, mode)))),
  };

  return {
    ...Object.fromEntries(
      Object.entries(calls).map(([name, call]) => [
        name,
        inAllForms(call, name.startsWith('read') ? whenReadable : later),
      ]),
    ),
    FSReqCallback,
    kUsePromises,
    StatWatcher: createStatWatcher(runtime, disk),
    kFsStatsFieldsNumber: STATS_FIELDS,
    rmSync: (path: Path, _retries: number, recursive: boolean) => removeSync(disk, toName(path), recursive),
    cpSyncCheckPaths: (from: Path, to: Path, dereference: boolean, recursive: boolean) =>
      checkCopy(disk, toName(from), toName(to), dereference, recursive),
    cpSyncOverrideFile: (from: Path, to: Path, flags: number, keepTimes: boolean) =>
      replaceFile(disk, toName(from), toName(to), flags, keepTimes),
    cpSyncCopyDir(from: Path, to: Path, ...flags: [boolean, boolean, boolean, boolean, boolean]): void {
      const [force, dereference, errorOnExist, verbatimSymlinks, preserveTimestamps] = flags;
      const options = { force, dereference, errorOnExist, verbatimSymlinks, preserveTimestamps };
      copyFolder(disk, toName(from), toName(to), options);
    },
  };
}

/** The native half of `fs.Dir`. */
export function createDirBinding(runtime: Runtime, disk: FileSystem): object {
  const later = onThreadPool(runtime);

  function createHandle(folder: Inode): object {
    let unread: Entry[] | undefined;
    const read: Call = (encoding: string, most: number) => () => {
      const some = (unread ??= quietly(() => list(folder)) ?? []).splice(0, most);
      return some.length > 0
        ? some.flatMap(({ name, inode }) => [encodeName(name, encoding), entryType(inode)])
        : null;
    };
    return { read: inAllForms(read, later), close: inAllForms(() => () => undefined, later) };
  }

  const openFolder = (name: string): object => createHandle(open(disk, name, OPEN.FOLDER).entry.inode);
  return {
    opendir: inAllForms((path: Path) => onPath('opendir', path, openFolder), later),
    opendirSync: (path: Path) => systemCall('opendir', [], () => openFolder(toName(path))),
  };
}
