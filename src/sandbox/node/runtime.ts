import type { ConsoleRequest, Launch, Send } from '../messages.ts';
import type { Output } from '../output.ts';
import { createConsole } from './console.ts';
import { createNode } from './core.ts';
import type { FileSystem } from './disk/file-system.ts';
import { EventLoop } from './event-loop.ts';
import type { NodeLoader } from './loader.ts';
import { refusal } from './not-offered.ts';
import { fillProcess, type Process } from './process.ts';
import { attachTerminal, Input } from './stdio.ts';
import { createTimers, type Timers } from './timers.ts';
import { adaptWebGlobals } from './web-globals.ts';

/** What differs between running a program and running a suite. Each sets its own. */
export interface Hooks {
  exit: (code: number) => never;
  killed: (signal: string, code: number) => void;
  uncaught: (error: unknown, origin: 'uncaughtException' | 'unhandledRejection') => void;
  unhandled: (reason: unknown, promise: Promise<unknown>) => void;
  log: (stream: 'stdout' | 'stderr', text: string) => void;
}

/** The imitation of Node that a worker holds. It is made before the job arrives, to have it ready. */
export interface Runtime {
  node: NodeLoader;
  process: Process;
  loop: EventLoop;
  timers: Timers;
  input: Input;
  output: Output;
  send: Send;
  hooks: Hooks;
  /** Absent until the job arrives. */
  launch?: Launch;
  showsDatabases: boolean;
  /** Called as a program ends. They are waited for only if it ends by running out of work. */
  finishers: (() => void | Promise<void>)[];
  /** Set only if the code can use the disk. */
  disk?: FileSystem;
  /** Set only if the code can listen. */
  sendRequest?: (request: ConsoleRequest) => void;
}

/** Removed for likeness to Node. What keeps learner code in is the frame's origin and its CSP. */
const BROWSER_ONLY = [
  'caches',
  'close',
  'importScripts',
  'indexedDB',
  'location',
  'postMessage',
  'self',
  'Worker',
  'XMLHttpRequest',
];

/** Turns the worker's global scope into Node's. */
export function createRuntime(send: Send, output: Output): Runtime {
  const hooks = {} as Hooks;
  // Node's modules read these as they load, before the rest can be filled in.
  const process = { env: {}, platform: 'linux', versions: {} } as unknown as Process;
  const loop = new EventLoop((error) => hooks.uncaught(error, 'uncaughtException'));
  adaptWebGlobals(loop);
  const node = createNode(process);
  const timers = createTimers(loop, node);
  node.addStandIns({ timers: () => timers });

  const input = new Input(() => send({ type: 'reading' }));
  const runtime: Runtime = {
    node,
    process,
    loop,
    timers,
    input,
    output,
    send,
    hooks,
    showsDatabases: false,
    finishers: [],
  };
  fillProcess(runtime);

  addEventListener('error', (event) => {
    event.preventDefault();
    hooks.uncaught(event.error, 'uncaughtException');
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    hooks.unhandled(event.reason, event.promise);
  });

  for (let scope: object | null = globalThis; scope; scope = Reflect.getPrototypeOf(scope)) {
    for (const name of BROWSER_ONLY) Reflect.deleteProperty(scope, name);
  }
  const { setTimeout, setInterval, setImmediate, clearTimeout, clearInterval, clearImmediate } = timers;
  Object.assign(globalThis, {
    ...{ setTimeout, setInterval, setImmediate, clearTimeout, clearInterval, clearImmediate },
    global: globalThis,
    process,
    Buffer: node.require<{ Buffer: unknown }>('buffer').Buffer,
    console: createConsole(node, {
      write: (stream, text) => hooks.log(stream, text),
      isTerminal: (stream) => runtime.launch?.terminal?.[stream] ?? false,
      isFull: output.isFull,
    }),
    // Replaced by the fetch pack, which comes with any code that names them.
    ...Object.fromEntries(
      ['fetch', 'FormData', 'Headers', 'Request', 'Response'].map((name) => [name, refusal(name)]),
    ),
    WebSocket: refusal('WebSocket'),
  });
  return runtime;
}

export function applyLaunch(runtime: Runtime, launch: Launch): void {
  const { process, input } = runtime;
  runtime.launch = launch;
  process.argv.push(`${process.cwd()}/${launch.script}`, ...launch.args);
  Object.assign(process.env, launch.env);
  runtime.disk?.fill(launch.disk);
  attachTerminal(runtime, launch);
  if (launch.stdin === 'terminal') return;
  input.add(launch.stdin);
  input.add(null);
}
