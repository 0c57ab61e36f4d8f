import { attempt, FileError } from './errors.ts';
import { join, type Scope } from './expand.ts';
import type { Redirection } from './parse.ts';
import { openInput, openOutput, type Streams } from './streams.ts';

/** Changes `streams`, from left to right. If a file cannot be opened, it stops there and says why. */
export function redirect(redirections: Redirection[], streams: Streams, scope: Scope): string | undefined {
  for (const redirection of redirections) {
    if (redirection.kind === 'copy') {
      streams[redirection.stream] = streams[redirection.from];
      continue;
    }
    const path = join(redirection.file, 'file', scope);
    const opened = attempt(() => {
      if (redirection.kind === 'read') return (streams.stdin = openInput(path, scope.files, streams));
      return (streams[redirection.stream] = openOutput(
        path,
        redirection.kind === 'append',
        scope.files,
        streams,
      ));
    });
    if (opened instanceof FileError)
      return `cannot ${redirection.kind === 'read' ? 'open' : 'create'} ${path}: ${opened.message}`;
  }
  return undefined;
}
