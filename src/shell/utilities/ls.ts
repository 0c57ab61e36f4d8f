import { byBytes } from '../disk.ts';
import { attempt, FileError } from '../errors.ts';
import { File } from '../file.ts';
import { type Folder, outside } from '../files.ts';
import { NOWHERE } from '../streams.ts';
import { quoted, readOptions, type Task } from './task.ts';

const lines = (names: string[]): string =>
  names
    .sort(byBytes)
    .map((name) => `${name}\n`)
    .join('');

/** Always one name to a line, as the real one prints into a pipe. */
export function ls({ args, files, stdout, stderr }: Task): number {
  const { options, operands } = readOptions('ls', 'a1', args);
  const plain: string[] = [];
  const folders: [string, Folder][] = [];
  let code = 0;

  for (const path of operands.length > 0 ? operands : ['.']) {
    const entry = path === NOWHERE ? new File() : attempt(() => files.find(path));
    if (entry === files.root) throw outside(path);
    if (entry instanceof FileError) {
      stderr.write(`ls: cannot access ${quoted(path)}: ${entry.message}\n`);
      code = 2;
    } else if (entry instanceof File) plain.push(path);
    else folders.push([path, entry]);
  }

  const listings = folders
    .sort(([a], [b]) => byBytes(a, b))
    .map(([path, folder]) => {
      const names = ['.', '..', ...folder.keys()].filter((name) => options.has('a') || !name.startsWith('.'));
      return (operands.length > 1 ? `${path}:\n` : '') + lines(names);
    });
  stdout.write([...(plain.length > 0 ? [lines(plain)] : []), ...listings].join('\n'));
  return code;
}
