import type { Modules } from './modules.ts';
import type { EventLoop } from './node/event-loop.ts';
import { native } from './node/loop/native.ts';
import type { Runtime } from './node/runtime.ts';
import { sampleSuite } from './warm-ups/suite.ts';

/** A job that was already on its way arrives within this, and is not kept waiting. */
const QUIET_MS = 20;
const ROUNDS = 6;

/**
 * Puts the test runner and the loaded libraries to use on samples, until `isWanted`. A browser compiles each
 * function when it is first called, which in a fresh worker is most of what a suite costs.
 */
export async function warmUp(runtime: Runtime, modules: Modules, isWanted: () => boolean): Promise<void> {
  const { require } = modules.host;
  const samples = [sampleSuite(runtime, modules), ...modules.warmUps];

  await native.sleep(QUIET_MS);
  for (const sample of Array.from({ length: ROUNDS }, () => samples).flat()) {
    if (isWanted()) return;
    await sample(require);
    // Sockets finish closing, and a job that has come is noticed.
    await idle(runtime.loop);
  }
}

function idle(loop: EventLoop): Promise<void> {
  return new Promise((resolve) => {
    loop.onEmpty = (): void => {
      loop.onEmpty = undefined;
      native.setTimeout(resolve, 0);
    };
    loop.wake();
  });
}
