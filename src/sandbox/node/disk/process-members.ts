import { validatorsOf } from '../internals.ts';
import type { Runtime } from '../runtime.ts';
import type { FileSystem } from './file-system.ts';
import { MAY } from './inodes.ts';
import { asFolder } from './paths.ts';
import { workingDirectory } from './real-path.ts';
import { quietly, systemCall, toName, toText } from './system-call.ts';

/** Gives `process` the members whose state belongs to the disk. */
export function joinProcess({ node, process }: Runtime, disk: FileSystem): void {
  // As on Node, it is looked up once for each `chdir`, and so outlasts a rename of the folder.
  let cwd: string | undefined;

  const members = {
    cwd: (): string => (cwd ??= toText(systemCall('uv_cwd', [], () => workingDirectory(disk)))),

    chdir(directory: string): void {
      validatorsOf(node).validateString(directory, 'directory');
      const [from, to] = [quietly(() => workingDirectory(disk)) ?? '', toName(directory)];
      systemCall('chdir', [from, to], () => {
        const folder = asFolder(disk.find(to).inode);
        folder.require(MAY.SEARCH);
        disk.cwd = folder;
      });
      cwd = undefined;
    },

    umask(mask?: number | string): number {
      const { parseFileMode } = node.require<{ parseFileMode: (mode: unknown, name: string) => number }>(
        'internal/validators',
      );
      const before = disk.umask;
      if (mask !== undefined) disk.umask = parseFileMode(mask, 'mask') & 0o777;
      return before;
    },
  };
  Object.defineProperties(process, Object.getOwnPropertyDescriptors(members));
}
