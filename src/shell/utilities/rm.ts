import { attempt, FileError, REASONS } from '../errors.ts';
import { type Files, outside } from '../files.ts';
import { quoted, readOptions, type Task } from './task.ts';

export function rm({ args, files, stderr }: Task): number {
  const { options, operands } = readOptions('rm', 'frR', args);
  const how = { force: options.has('f'), recursive: options.has('r') || options.has('R') };
  let code = 0;
  for (const path of operands.length > 0 || how.force ? operands : [undefined]) {
    const trouble = path === undefined ? 'missing operand' : remove(path, files, how);
    if (trouble === undefined) continue;
    stderr.write(`rm: ${trouble}\n`);
    code = 1;
  }
  return code;
}

/** Says why, if it cannot. */
function remove(
  path: string,
  files: Files,
  { force, recursive }: { force: boolean; recursive: boolean },
): string | undefined {
  const cannot = (reason: string): string => `cannot remove ${quoted(path)}: ${reason}`;
  const entry = attempt(() => files.find(path));
  if (entry instanceof FileError)
    return force && entry.message !== REASONS.tooLong ? undefined : cannot(entry.message);
  if (entry instanceof Map && !recursive) return cannot(REASONS.folder);

  const { folder, name } = files.locate(path);
  if (name === '.' || name === '..')
    return `refusing to remove '.' or '..' directory: skipping ${quoted(path)}`;
  if (folder === files.root) throw outside(path);
  folder.delete(name);
  return undefined;
}
