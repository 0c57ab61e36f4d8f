import type * as fs from 'node:fs';
import { WORKING_DIRECTORY } from '../machine.ts';
import { notOffered } from '../not-offered.ts';
import { parseEnv } from '../parse-env.ts';
import type { Runtime } from '../runtime.ts';
import { raise } from './signals.ts';

export const PID = 4242;

/** A worker cannot measure its memory. These are the sizes, in MB, of a Node that has just started. */
const MEMORY = { rss: 45, heapTotal: 6, heapUsed: 4, external: 1.5, arrayBuffers: 0 };

/** What `process` does in C++: the `binding` that Node's JavaScript wraps, and `members` that it has as they are. */
export function createMethods(runtime: Runtime): { binding: object; members: object } {
  const { node, process, hooks, loop } = runtime;
  const disk = (): typeof fs => node.require('fs');
  const hrtimeBuffer = new Uint32Array(3);
  const nanoseconds = (): number => Math.round(loop.clock.now() * 1e6);
  const seconds = (): number => (loop.clock.now() - started) / 1000;
  let started = 0;
  runtime.resets.push(() => (started = loop.clock.now()));

  const binding = {
    hrtimeBuffer,
    hrtime(): void {
      const time = nanoseconds();
      hrtimeBuffer.set([0, time / 1e9, time % 1e9]);
    },
    hrtimeBigInt: () => new DataView(hrtimeBuffer.buffer).setBigUint64(0, BigInt(nanoseconds()), true),
    cpuUsage: (into: Float64Array) => into.set([Math.round(seconds() * 1e6), 0]),
    memoryUsage: (into: Float64Array) => into.set(Object.values(MEMORY).map((size) => size * 2 ** 20)),
    rss: () => MEMORY.rss * 2 ** 20,
    loadEnvFile(path = '.env'): void {
      const variables = parseEnv(disk().readFileSync(path, 'utf8'));
      for (const [name, value] of Object.entries(variables)) process.env[name] ??= value;
    },
  };

  const members = {
    uptime: seconds,
    // The disk replaces this, and adds `chdir`.
    cwd: () => WORKING_DIRECTORY,
    abort: () => raise(runtime, 'SIGABRT', true),
    reallyExit: (code: number) => hooks.exit(code),

    _kill(pid: number, signal: number): number {
      if (Number(pid) !== PID) throw notOffered('Signalling another process');
      return signal === 0 ? 0 : raise(runtime, signal);
    },
  };
  return { binding, members };
}
