import { validatorsOf } from '../internals.ts';
import type { Runtime } from '../runtime.ts';
import type { FileSystem } from './file-system.ts';
import { MAY } from './inodes.ts';
import { toName, toText } from './names-as-bytes.ts';
import { asFolder } from './paths.ts';
import { workingDirectory } from './real-path.ts';
import { Failure, quietly, systemCall, systemError } from './system-call.ts';

const GONE =
  'ENOENT: process.cwd failed with error no such file or directory, the current working directory was likely removed without changing the working directory, uv_cwd';

/** Gives `process` the members whose state belongs to the disk. */
export function joinProcess({ node, process }: Runtime, disk: FileSystem): void {
  // As on Node, it is looked up once for each `chdir`, and so outlasts a rename of the folder.
  let cwd: string | undefined;

  const members = {
    cwd(): string {
      if (cwd === undefined && disk.cwd.links === 0)
        throw Object.assign(systemError(new Failure('ENOENT'), 'uv_cwd', []), { message: GONE });
      return (cwd ??= toText(workingDirectory(disk)));
    },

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
