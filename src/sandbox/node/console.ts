import type { Stream } from '../messages.ts';
import type { NodeLoader } from './loader.ts';
import { refusals } from './not-offered.ts';

export interface ConsoleTarget {
  write: (stream: Stream, text: string) => void;
  isTerminal: (stream: Stream) => boolean;
  /** True once nothing more will be shown, so that a flood of logs is not even formatted. */
  isFull: () => boolean;
}

/** Node's own Console, as the global one. */
export function createConsole(node: NodeLoader, target: ConsoleTarget): object {
  const { Console } = node.require<{
    Console: new (options: object) => Record<string, (...args: unknown[]) => void>;
  }>('internal/console/constructor');
  const sink = (stream: Stream): object => ({
    write: (text: string): void => target.write(stream, text),
    get isTTY(): boolean {
      return target.isTerminal(stream);
    },
  });

  const console = new Console({ stdout: sink('stdout'), stderr: sink('stderr'), ignoreErrors: false });
  for (const [name, method] of Object.entries(console)) {
    const guarded = (...args: unknown[]): void => (target.isFull() ? undefined : method(...args));
    console[name] = Object.defineProperty(guarded, 'name', { value: name });
  }
  // These speak only to a debugger, on Node too.
  for (const name of ['profile', 'profileEnd', 'timeStamp']) console[name] = (): void => undefined;
  return Object.assign(console, { Console }, refusals('console', ['context', 'createTask']));
}
