import { attempt, FileError } from '../errors.ts';
import { openInput, readAll } from '../streams.ts';
import { quotedIfNeeded, readOptions, type Task } from './task.ts';

export function cat(task: Task): number {
  const { operands } = readOptions('cat', '', task.args);
  let code = 0;
  for (const path of operands.length > 0 ? operands : ['-']) {
    const bytes = attempt(() => {
      const input = path === '-' ? task.stdin : openInput(path, task.files, task);
      const rest = readAll(input);
      // It would grow for ever.
      if (input.file && input.file === task.stdout.file && rest.length > 0)
        throw new FileError('input file is output file');
      return rest;
    });
    if (bytes instanceof FileError) {
      task.stderr.write(`cat: ${quotedIfNeeded(path)}: ${bytes.message}\n`);
      code = 1;
    } else task.stdout.write(bytes);
  }
  return code;
}
