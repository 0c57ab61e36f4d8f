import { errno } from '../system-errors.ts';
import { checkDescriptor } from './arguments.ts';
import { chmod, chown, setTimes, statsOf } from './attributes.ts';
import type { FileSystem } from './file-system.ts';
import type { Inode } from './inodes.ts';
import { type Path, toName } from './names-as-bytes.ts';
import { open, type OpenFile } from './open-file.ts';
import type { Call, Work } from './requests.ts';
import { attempt, Failure, systemCall } from './system-call.ts';
import { toTime } from './time.ts';

const CHUNK = 65_536;

export const packNumbers = (numbers: number[], bigint: boolean): Float64Array | BigInt64Array =>
  bigint ? BigInt64Array.from(numbers, BigInt) : Float64Array.from(numbers);

export const packStats = (inode: Inode, bigint: boolean): object => packNumbers(statsOf(inode), bigint);

const bytesOf = (view: ArrayBufferView, offset = 0, length = view.byteLength - offset): Uint8Array =>
  new Uint8Array(view.buffer, view.byteOffset + offset, length);

/** Anything but a whole number from 0 up means the file's own position. */
const positionOf = (position: unknown): number | undefined =>
  Number.isSafeInteger(position) && (position as number) >= 0 ? (position as number) : undefined;

function readText(file: OpenFile): string {
  const chunks: Uint8Array[] = [];
  for (let size = file.entry.inode.size || CHUNK; ; size = CHUNK) {
    const chunk = new Uint8Array(size);
    const length = file.read(chunk);
    if (length === 0) return Buffer.concat(chunks).toString();
    chunks.push(chunk.subarray(0, length));
  }
}

/** The native functions of `node:fs` that take a file descriptor. */
export function descriptorCalls(disk: FileSystem): Record<string, Call> {
  const { descriptors } = disk;

  function on(syscall: string, fd: unknown, use: (file: OpenFile) => unknown): Work {
    const checked = checkDescriptor(fd);
    return () => systemCall(syscall, [], () => use(descriptors.get(checked)));
  }

  /** The same, for the calls that may be given a path instead. */
  function onEither(
    syscall: string,
    file: Path | number,
    [flags, mode]: [number, number?],
    use: (file: OpenFile) => unknown,
  ): Work {
    if (typeof file === 'number') return () => systemCall(syscall, [], () => use(descriptors.get(file)));
    const path = toName(file);
    return () => {
      const opened = systemCall('open', [path], () => open(disk, path, flags, mode));
      return systemCall(syscall, [], () => use(opened));
    };
  }

  const inTurn =
    (transfer: 'read' | 'write') =>
    (fd: unknown, views: ArrayBufferView[], position: unknown): Work => {
      const [start, parts] = [positionOf(position), views.map((view) => bytesOf(view))];
      return on(transfer, fd, (file) =>
        parts.reduce(
          (done, part) => done + file[transfer](part, start === undefined ? start : start + done),
          0,
        ),
      );
    };

  /** `writeSync` passes a `report` to be filled in, and makes the error itself. */
  function write(fd: unknown, bytes: Uint8Array, position: unknown, report?: object): Work {
    const checked = checkDescriptor(fd);
    const transfer = (): number => descriptors.get(checked).write(bytes, positionOf(position));
    if (!report) return () => systemCall('write', [], transfer);
    return () => {
      const result = attempt(transfer);
      if (result instanceof Failure) Object.assign(report, { errno: errno(result.code), syscall: 'write' });
      return result;
    };
  }

  return {
    close: (fd: number) => on('close', fd, () => descriptors.close(fd)),
    read: (fd: unknown, into: ArrayBufferView, offset: number, length: number, position: number | bigint) =>
      on('read', fd, (file) => file.read(bytesOf(into, offset, length), positionOf(Number(position)))),
    readBuffers: inTurn('read'),
    readFileUtf8: (file: Path | number, flags: number) => onEither('read', file, [flags], readText),

    writeBuffer: (
      fd: unknown,
      from: ArrayBufferView,
      offset?: number,
      length?: number,
      position?: unknown,
      _request?: unknown,
      report?: object,
    ) => write(fd, bytesOf(from, offset ?? undefined, length ?? undefined), position, report),
    writeBuffers: inTurn('write'),
    writeString: (
      fd: unknown,
      text: string,
      position: unknown,
      encoding: string,
      _request: unknown,
      report?: object,
    ) => write(fd, Buffer.from(text, Buffer.isEncoding(encoding) ? encoding : 'utf8'), position, report),
    writeFileUtf8: (file: Path | number, text: string, flags: number, mode: number) =>
      typeof file === 'number' && text === ''
        ? (): void => undefined
        : onEither('write', file, [flags, mode], (opened) => void (text && opened.write(Buffer.from(text)))),

    ftruncate: (fd: unknown, size: number) => on('ftruncate', fd, (file) => file.truncate(size)),
    fsync: (fd: unknown) => on('fsync', fd, (file) => file.sync()),
    fdatasync: (fd: unknown) => on('fdatasync', fd, (file) => file.sync()),
    fstat: (fd: unknown, bigint: boolean) => on('fstat', fd, ({ entry }) => packStats(entry.inode, bigint)),
    fchmod: (fd: unknown, mode: number) => on('fchmod', fd, ({ entry }) => chmod(entry, mode)),
    fchown: (fd: unknown, user: number, group: number) =>
      on('fchown', fd, ({ entry }) => chown(entry, user, group)),
    futimes: (fd: unknown, accessed: number, modified: number) =>
      on('futime', fd, ({ entry }) => setTimes(entry, toTime(accessed), toTime(modified))),
  };
}
