import type { Runtime } from '../runtime.ts';
import { errno } from '../system-errors.ts';
import type { FileSystem } from './file-system.ts';
import { type Inode, MAY, RegularFile } from './inodes.ts';
import { type Path, toName } from './names-as-bytes.ts';
import { coded, quietly } from './system-call.ts';

interface Handle {
  getReader: () => object;
}

/** The native half of `fs.openAsBlob`. Its Blob cannot be read once the file has changed. */
export function openAsBlob({ node }: Runtime, disk: FileSystem, path: Path): [Handle, number] {
  const find = (): Inode | undefined => quietly(() => disk.find(toName(path)))?.inode;
  const file = find();
  if (!file) throw coded(new TypeError('Unable to open file as blob'), 'ERR_INVALID_ARG_VALUE');

  const bytes = file instanceof RegularFile ? file.contents() : new Uint8Array();
  const { kHandle } = node.require<{ kHandle: symbol }>('internal/blob');
  const handle = Reflect.get(new Blob([bytes]), kHandle) as Handle;
  const [getReader, { modified }] = [handle.getReader.bind(handle), file];
  const isReadable = (): boolean =>
    file instanceof RegularFile &&
    find() === file &&
    file.modified === modified &&
    quietly(() => (file.require(MAY.READ), true)) === true;

  const failing = {
    pull: (deliver: (status: number) => void) => deliver(errno('EINVAL')),
    setWakeup: () => undefined,
  };
  handle.getReader = (): object => (isReadable() ? getReader() : failing);
  file.seen = true;
  return [handle, bytes.length];
}
