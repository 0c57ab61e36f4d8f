import { Link } from './inodes.ts';
import { asFolder, pathOf, type Paths } from './paths.ts';
import { fail } from './system-call.ts';

const MOST_LINKS = 40;

export const workingDirectory = ({ cwd }: Paths): string =>
  cwd.links === 0 ? fail('ENOENT') : pathOf(cwd.entry);

/** The C library's `realpath`. It deals with `.` and `..` itself, and so needs fewer permissions than the kernel. */
export function realpath(paths: Paths, path: string): string {
  if (path === '') fail('ENOENT');
  const pending = (path.startsWith('/') ? path : `${workingDirectory(paths)}/${path}`).split('/');
  let resolved = '';
  let links = 0;

  for (let name; (name = pending.shift()) !== undefined;) {
    if (name === '..') resolved = resolved.replace(/\/[^/]*$/, '');
    if (['', '.', '..'].includes(name)) continue;
    const { inode } = paths.find(`${resolved}/${name}`, false);
    if (inode instanceof Link) {
      if (++links > MOST_LINKS) fail('ELOOP');
      if (inode.target.startsWith('/')) resolved = '';
      pending.unshift(...inode.target.split('/'));
    } else {
      if (pending.length > 0) asFolder(inode);
      resolved += `/${name}`;
    }
  }
  return resolved || '/';
}
