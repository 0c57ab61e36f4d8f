import { inspectOf } from './node/internals.ts';
import { native } from './node/loop/native.ts';
import type { Runtime } from './node/runtime.ts';
import { sendThrown } from './thrown/report.ts';

interface Program {
  load: () => Promise<void>;
  runtime: Runtime;
  /** How long the program may keep the thread to itself. */
  stallMs: number;
}

const HEARTBEAT_MS = 200;
const UNSETTLED_TOP_LEVEL_AWAIT = 13;

/** Runs a program as `node main.ts` would: until it exits, crashes or has nothing left to wait for. */
export function runProgram({ load, runtime, stallMs }: Program): void {
  const { process, loop, output, hooks, send } = runtime;
  let loaded = false;

  function end(code: number, uncaught = false): void {
    if (loop.isStopped) return;
    loop.stop();
    for (const finish of runtime.finishers.splice(0)) void finish();
    // The page reads nothing after this message, so whatever still runs has no effect.
    send({ type: 'done', exitCode: code & 0xff, uncaught, disk: runtime.disk?.read() });
  }

  hooks.exit = (code): never => {
    end(code);
    throw new Error('The process has exited.');
  };
  hooks.killed = (_, code): void => end(code);
  hooks.log = (stream, text): void => process[stream].write(text);
  hooks.crashed = (error, code): void => {
    output.write(
      'stderr',
      `${typeof error === 'string' ? error : inspectOf(runtime.node)(error, { depth: 5 })}\n`,
    );
    end(code, true);
  };

  sendThrown(runtime);

  function beforeExit(): void {
    process.emit('beforeExit', process.exitCode ?? 0);
    loop.afterTicks(() => void (loop.isAlive() || finishThenExit()));
  }

  /** The finishers may need the loop, which the program must not notice. */
  function finishThenExit(): void {
    loop.onEmpty = exit;
    const finishing = runtime.finishers.splice(0).flatMap((finish) => finish() ?? []);
    if (finishing.length > 0) void loop.track(Promise.allSettled(finishing));
  }

  function exit(): void {
    if (!loaded) output.write('stderr', 'Warning: Detected unsettled top-level await\n');
    if (!loaded && !process.exitCode) process.exitCode = UNSETTLED_TOP_LEVEL_AWAIT;
    process._exiting = true;
    process.emit('exit', process.exitCode ?? 0);
    loop.afterTicks(() => end(Number(process.exitCode ?? 0)));
  }

  const beat = (): void => send({ type: 'step', limitMs: stallMs });
  beat();
  native.setInterval(beat, HEARTBEAT_MS);

  // As on Node, a module runs in a promise callback, and the first timers follow it.
  loop.during('closing', () => {
    loop.onEmpty = beforeExit;
    void Promise.resolve()
      .then(load)
      .catch((error: unknown) => runtime.uncaught(error, true))
      .finally(() => (loaded = true));
  });
}
