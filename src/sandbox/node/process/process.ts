import type { EventEmitter } from 'node:events';
import { processFacts, processMembers } from 'node-facts';
import { validatorsOf } from '../internals.ts';
import { USER_ID } from '../machine.ts';
import { refusal, refusing } from '../not-offered.ts';
import type { Runtime } from '../runtime.ts';
import { createEnv } from './env.ts';
import { createMethods, PID } from './methods.ts';
import { listenForSignals } from './signals.ts';
import { createStdin, createStdout } from './stdio.ts';

export interface Process extends EventEmitter {
  argv: string[];
  env: Record<string, string | undefined>;
  exitCode: number | string | undefined;
  /** True from when the `exit` event is emitted. */
  _exiting: boolean;
  stdin: object;
  stdout: { write: (text: string) => void };
  stderr: { write: (text: string) => void };
  cwd: () => string;
  exit: (code?: number | string) => never;
  nextTick: (callback: () => void) => void;
}

type Functions<Name extends string> = Record<Name, (...args: unknown[]) => unknown>;

interface PerThread extends Functions<'hrtime' | 'hrtimeBigInt' | 'ref' | 'unref'> {
  wrapProcessMethods: (
    binding: object,
  ) => Functions<'exit' | 'kill' | 'cpuUsage' | 'memoryUsage' | 'loadEnvFile'>;
}

const NODE = '/usr/bin/node';

/** Gives `runtime.process`, which Node's modules already hold, its members. Most are Node's own. */
export function fillProcess(runtime: Runtime): void {
  const { node, process } = runtime;
  const Emitter = node.require<typeof EventEmitter>('events');
  Object.setPrototypeOf(process, class process extends Emitter {}.prototype);
  Reflect.apply(Emitter, process, []);

  const { binding, members } = createMethods(runtime);
  node.addBindings({ process_methods: () => binding });
  const perThread = node.require<PerThread>('internal/process/per_thread');
  const { exit, kill, cpuUsage, memoryUsage, loadEnvFile } = perThread.wrapProcessMethods(binding);
  const queues = node.require<{ setupTaskQueue: () => Functions<'nextTick'> }>(
    'internal/process/task_queues',
  );
  const warnings = node.require<Functions<'emitWarning' | 'onWarning'>>('internal/process/warning');
  const id = (): number => USER_ID;

  Object.assign(process, processFacts, members, {
    ...{ exit, kill, cpuUsage, memoryUsage, loadEnvFile },
    ...{ getuid: id, geteuid: id, getgid: id, getegid: id, getgroups: () => [USER_ID] },
    _exiting: false,
    arch: 'x64',
    argv: [NODE],
    argv0: 'node',
    debugPort: 9229,
    domain: null,
    emitWarning: warnings.emitWarning,
    env: createEnv(),
    execArgv: [],
    execPath: NODE,
    hrtime: Object.assign(perThread.hrtime, { bigint: perThread.hrtimeBigInt }),
    nextTick: queues.setupTaskQueue().nextTick,
    openStdin: () => (process.stdin as NodeJS.ReadStream).resume(),
    pid: PID,
    ppid: 1,
    ref: perThread.ref,
    sourceMapsEnabled: false,
    title: 'node',
    unref: perThread.unref,
    hasUncaughtExceptionCaptureCallback: () => false,
    setUncaughtExceptionCaptureCallback: refusal('process.setUncaughtExceptionCaptureCallback'),
  });

  let exitCode: number | undefined;
  Object.defineProperties(process, {
    exitCode: {
      enumerable: true,
      get: () => exitCode,
      set(value: unknown): void {
        const code =
          typeof value === 'string' && value !== '' && !Number.isNaN(+value) ? +value : (value ?? undefined);
        if (code !== undefined) validatorsOf(node).validateInteger(code, 'code');
        exitCode = code === undefined ? code : Number(code) | 0;
      },
    },
    stdin: lazy(() => createStdin(runtime)),
    stdout: lazy(() => createStdout(runtime, 'stdout')),
    stderr: lazy(() => createStdout(runtime, 'stderr')),
    [Symbol.toStringTag]: { value: 'process' },
  });
  refusing(process, 'process', processMembers);
  process.on('warning', warnings.onWarning);
  listenForSignals(runtime);
}

function lazy(create: () => object): PropertyDescriptor {
  let value: object | undefined;
  return { configurable: true, enumerable: true, get: () => (value ??= create()) };
}
