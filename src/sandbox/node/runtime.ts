import { processFacts } from 'node-facts';
import type { ConsoleRequest, Launch, Send } from '../messages.ts';
import type { Output } from '../output.ts';
import { type ThrownWatch, thrownWatch } from '../thrown/watch.ts';
import { errorsBinding } from './bindings/errors.ts';
import { performanceBinding } from './bindings/performance.ts';
import { createConsole } from './console.ts';
import { createNode } from './core.ts';
import type { FileSystem } from './disk/file-system.ts';
import { EventLoop } from './event-loop.ts';
import { clearGlobalScope, finishGlobalScope } from './global-scope.ts';
import type { NodeLoader } from './loader.ts';
import { startTracing } from './loop/async-context.ts';
import { driveDate } from './loop/clock.ts';
import { installEventGlobals } from './loop/globals.ts';
import { createSchedule } from './loop/node-schedule.ts';
import { fillProcess, type Process } from './process/process.ts';
import { attachTerminal, Input } from './process/stdio.ts';
import { createUncaught, type Uncaught } from './process/uncaught.ts';
import { installWebModules } from './web-modules.ts';

/** What differs between running a program and running a suite. Each sets its own. */
export interface Hooks {
  exit: (code: number) => never;
  killed: (signal: string, code: number) => void;
  /** An exception has reached no listener, or its listener has thrown. */
  crashed: (error: unknown, code: number) => void;
  log: (stream: 'stdout' | 'stderr', text: string) => void;
}

/** The imitation of Node that a worker holds. It is made before the job arrives, to have it ready. */
export interface Runtime {
  node: NodeLoader;
  process: Process;
  loop: EventLoop;
  uncaught: Uncaught;
  input: Input;
  output: Output;
  send: Send;
  hooks: Hooks;
  thrown: ThrownWatch;
  /** Absent until the job arrives. */
  launch?: Launch;
  /** Called when the job arrives, to forget whatever a warm-up has counted. */
  resets: (() => void)[];
  /** Has promises carry the async context from here on. */
  startTracing: () => void;
  /** What the job's code goes through before it is evaluated. */
  instrument?: (code: string) => string;
  showsDatabases: boolean;
  /** Called as a program ends. They are waited for only if it ends by running out of work. */
  finishers: (() => void | Promise<void>)[];
  /** Set only if the code can use the disk. */
  disk?: FileSystem;
  /** Set only if the code can listen. */
  sendRequest?: (request: ConsoleRequest) => void;
}

/** Turns the worker's global scope into Node's. */
export function createRuntime(send: Send, output: Output): Runtime {
  const hooks = {} as Hooks;
  // Node's modules read these as they load, before the rest can be filled in.
  const process = { ...processFacts, arch: 'x64', env: {}, platform: 'linux' } as unknown as Process;
  clearGlobalScope();
  const node = createNode(process);
  const uncaught = createUncaught(node, () => runtime);
  const loop = new EventLoop((loop) => createSchedule(node, loop, uncaught));
  node.addBindings({
    errors: () => errorsBinding(uncaught),
    performance: () => performanceBinding(loop.clock),
  });
  driveDate(loop.clock);
  installWebModules(node);

  const input = new Input(loop, () => send({ type: 'reading' }));
  const runtime: Runtime = {
    node,
    process,
    loop,
    uncaught,
    input,
    output,
    send,
    hooks,
    thrown: thrownWatch,
    showsDatabases: false,
    finishers: [],
    resets: [],
    startTracing,
  };
  fillProcess(runtime);
  installEventGlobals(node);

  addEventListener('error', (event) => {
    event.preventDefault();
    uncaught(event.error);
  });

  Object.assign(globalThis, {
    global: globalThis,
    process,
    Buffer: node.require<{ Buffer: unknown }>('buffer').Buffer,
    console: createConsole(node, {
      write: (stream, text) => hooks.log(stream, text),
      isTerminal: (stream) => runtime.launch?.terminal?.[stream] ?? false,
      isFull: output.isFull,
    }),
  });
  finishGlobalScope(loop);
  return runtime;
}

export function applyLaunch(runtime: Runtime, launch: Launch): void {
  const { process, input } = runtime;
  runtime.launch = launch;
  for (const reset of runtime.resets) reset();
  process.argv.push(`${process.cwd()}/${launch.script}`, ...launch.args);
  Object.assign(process.env, launch.env);
  runtime.disk?.fill(launch.disk);
  attachTerminal(runtime, launch);
  if (launch.stdin === 'terminal') return;
  input.add(launch.stdin);
  input.add(null);
}
