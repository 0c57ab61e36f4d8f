import { mkdirSync, mkdtempDisposableSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeFolder } from '../../course/files.ts';
import { CACHE } from '../../engine/paths.ts';
import { EXAMPLE } from '../../grader/layout.ts';
import type { Disk } from '../../shell/disk.ts';

/** An example laid out on the real disk, ready for Node to run. */
export interface Staged extends Disposable {
  folder: string;
  script: string;
  cwd: string;
  /** Puts what Node printed in the form that a lesson shows. */
  tidy: (output: string) => string;
}

const FRAME = /^\s+(at .*|\.\.\. \d+ lines matching cause stack trace \.\.\.)$/;

export function stage(code: string, disk: Disk): Staged {
  // Inside the project, so that the example finds its packages.
  mkdirSync(CACHE, { recursive: true });
  const scratch = mkdtempDisposableSync(join(CACHE, 'example-'));
  const folder = scratch.path;
  const [script, cwd] = [join(folder, EXAMPLE), join(folder, 'app')];
  mkdirSync(cwd);
  writeFileSync(script, code);
  writeFolder(cwd, disk);

  function tidy(output: string): string {
    const text = output.replaceAll(`${pathToFileURL(folder).href}/`, '').replaceAll(cwd, '/app');
    return keepFrames(withoutCrashBanner(text), (frame) => frame.includes(EXAMPLE));
  }
  return { folder, script, cwd, tidy, [Symbol.dispose]: () => scratch.remove() };
}

/** Drops the stack frames that `keep` rejects. What Node prints after a last frame moves up a line. */
export function keepFrames(output: string, keep: (frame: string) => boolean): string {
  const lines: string[] = [];
  for (const line of output.split('\n')) {
    if (!FRAME.test(line) || keep(line)) lines.push(line);
    else lines.push(`${lines.pop() ?? ''}${/( \{|,)$/.exec(line)?.[0] ?? ''}`);
  }
  return lines.join('\n');
}

/** Before an uncaught error Node quotes the line that threw; after it, it gives its version. */
function withoutCrashBanner(output: string): string {
  return output
    .replace(/^\n?(?:main\.ts|node:\S+|<anonymous_script>|(?:file:\/\/)?\/\S+):\d+\n.*\n\s*\^*\n\n?/m, '')
    .replace(/^\(Use `node --trace-uncaught .*\n/m, '')
    .replace(/\nNode\.js v[\d.]+\n$/, '');
}
