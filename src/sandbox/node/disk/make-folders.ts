import { Folder } from './inodes.ts';
import { toText } from './names-as-bytes.ts';
import { mkdir } from './names.ts';
import type { Paths } from './paths.ts';
import { AGAIN, type Work } from './requests.ts';
import { attempt, fail, Failure, systemCall } from './system-call.ts';

/**
 * `mkdir` with `recursive`, as Node goes about it: one request for each try, backing up a name whenever the
 * parent is missing. The result is the first folder that it made.
 */
export function makeFolders(paths: Paths, path: string, mode: number): Work {
  const pending = [path];
  let first: string | undefined;

  function tryToMake(next: string, isAsync: boolean): void {
    const failure = attempt(() => mkdir(paths, next, mode));
    if (!(failure instanceof Failure)) return void (first ??= toText(next));
    if (['EACCES', 'ENOTDIR', 'EPERM'].includes(failure.code)) fail(failure.code);
    if (failure.code === 'ENOENT' && next.includes('/'))
      return void pending.push(next, next.slice(0, next.lastIndexOf('/')));

    const found = attempt(() => paths.find(next).inode);
    if (found instanceof Folder) return;
    const isInTheWay = failure.code === 'EEXIST' && pending.length > 0;
    if (found instanceof Failure) fail(isInTheWay && isAsync ? 'ENOTDIR' : found.code);
    fail(isInTheWay ? 'ENOTDIR' : 'EEXIST');
  }

  return (isAsync) => {
    const next = pending.pop() ?? '';
    systemCall('mkdir', [isAsync ? next : path], () => tryToMake(next, isAsync));
    return pending.length > 0 ? AGAIN : first;
  };
}
