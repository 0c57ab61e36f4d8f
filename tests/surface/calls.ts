import { root } from './roots.ts';

const nothing = () => {};
/** 100 is no open file. */
export const ARGUMENTS: (() => unknown[])[] = [
  () => [],
  () => ['a'],
  () => [100],
  () => [{}],
  () => [nothing],
  () => ['a', 'b'],
  () => ['a', nothing],
  () => [Buffer.from('a'), nothing],
  () => ['a', 'b', nothing],
];

/** These would end the walk, write into its report, or try to reach something. */
const UNSAFE =
  /^(exit|reallyExit|abort|kill|execve|chdir|(set|add)UncaughtExceptionCaptureCallback|connect|createConnection|createSocket|addRequest|listen|request|fetch|ClientRequest|WebSocket|eval|setInterval)$/;

export function isSafe(path: string[]): boolean {
  const name = path.at(-1) ?? '';
  if (path.includes('node:console') || path.includes('console')) return false;
  if (path.includes('node:process') && /^(on|once|emit|off|\w+Listeners?)$/.test(name)) return false;
  return !UNSAFE.test(name) && !(path[0] === 'node:http' && name === 'get');
}

export async function reach(path: string[]): Promise<any> {
  return path.slice(1).reduce((owner, name) => owner?.[name], await root(path[0] ?? ''));
}

const suiting = new Map<unknown, typeof ARGUMENTS>();

/** What a function is called on: its owner, or for a method the first instance that plain arguments can make. */
async function receiver(path: string[]): Promise<any> {
  if (path.at(-2) !== 'prototype') return reach(path.slice(0, -1));
  const Class = await reach(path.slice(0, -2));
  for (const args of suiting.get(Class) ?? (isSafe(path.slice(0, -2)) ? ARGUMENTS : [])) {
    try {
      const instance = new Class(...args());
      suiting.set(Class, [args]);
      return instance.on?.('error', nothing) ?? instance;
    } catch {
      // The next arguments may suit it.
    }
  }
  suiting.set(Class, []);
}

/** Calls a function with one of the lists of arguments, and reports what it throws or rejects with. */
export async function call(path: string[], which: number, report: (error: any) => void): Promise<void> {
  try {
    const [owner, name = ''] = [await receiver(path), path.at(-1)];
    if (!owner) return;
    const args = ARGUMENTS[which]?.() ?? [];
    const result =
      /^[A-Z]/.test(name) && owner[name].prototype ? new owner[name](...args) : owner[name](...args);
    if (result instanceof Promise) result.catch(report);
  } catch (error) {
    report(error);
  }
}

/** What the engine throws when the sandbox has left a gap, as opposed to Node's own complaints. */
export function isCrash(error: any): boolean {
  const gap =
    /is not (a function|a constructor|(async )?iterable|defined)|of (undefined|null)|Cannot destructure|undefined or null/;
  return !error?.code && gap.test(error?.message);
}
