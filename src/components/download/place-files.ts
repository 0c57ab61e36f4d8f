import type { Disk } from '../../shell/disk.ts';
import { portableNames } from './portable-name.ts';
import { Tree } from './tree.ts';

export interface Rename {
  from: string;
  to: string;
}

/** What npm and git make for themselves, and would overwrite or act on. */
const RESERVED = ['node_modules', 'package-lock.json', '.git'];

/**
 * Finds each file a place in one folder. The project's files choose first. A file from the terminal's disk whose
 * name is taken goes under `disk/`, and no file that must be renamed displaces one that need not be.
 */
export function placeFiles(project: Disk, disk: Disk): { files: Map<string, Uint8Array>; renames: Rename[] } {
  const tree = new Tree();
  for (const name of RESERVED) tree.take(name);
  const files = new Map<string, Uint8Array>();
  const renames: Rename[] = [];
  const waiting: { from: string; bytes: Uint8Array; isOnDisk: boolean }[] = [];

  for (const source of [project, disk]) {
    for (const [from, bytes] of Object.entries(source)) {
      if (tree.isFree(from)) files.set(tree.take(from), bytes);
      else waiting.push({ from, bytes, isOnDisk: source === disk });
    }
  }
  for (const { from, bytes, isOnDisk } of waiting) {
    const safe = portableNames(from).join('/');
    const to = tree.take(isOnDisk && !tree.isFree(safe) ? `disk/${safe}` : safe);
    files.set(to, bytes);
    renames.push({ from, to });
  }
  return { files, renames };
}
