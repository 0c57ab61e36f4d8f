import { batchOutput } from './batching.ts';
import type { Job, Libraries, PageMessage, Send } from './messages.ts';
import { createModules } from './modules.ts';
import { errorsOf } from './node/internals.ts';
import { native } from './node/loop/native.ts';
import { raise } from './node/process/signals.ts';
import { applyLaunch, createRuntime, type Runtime } from './node/runtime.ts';
import { createOutput } from './output.ts';
import { runProgram } from './program.ts';
import { mapStacks } from './stack.ts';
import { watchForThrown } from './thrown/report.ts';
import { jobLibrary } from './vitest/library.ts';
import { runSuite } from './vitest/run-suite.ts';
import { warmUp } from './warm-up.ts';

const evaluate = globalThis.eval;

/** The worker's entry point. It serves one job, and is then thrown away. */
export function start(port: MessagePort): void {
  // Bound now, so that learner code cannot reach the port by patching its prototype.
  const post = batchOutput(port.postMessage.bind(port));
  // The page hears nothing of what happens ahead of the job.
  const send: Send = (message) => {
    if (!runtime.launch) return;
    post(message);
    // A steady clock would otherwise race through the timers that are left.
    if (message.type === 'done' || message.type === 'timed-out') runtime.loop.stop();
  };
  const output = createOutput(send);
  const runtime: Runtime = createRuntime(send, output);
  const modules = createModules(runtime);

  let ready = Promise.resolve();
  let warming = Promise.resolve();
  let hasJob = false;

  async function prepare({ packs, imports }: Libraries): Promise<void> {
    for (const pack of packs) await modules.install(pack);
    for (const specifier of imports) {
      if (specifier === 'vitest') jobLibrary();
      else modules.host.require(specifier);
    }
  }

  /** Always answers, so that the page is never left waiting. */
  async function warmUpAfter(libraries: Promise<void>): Promise<void> {
    try {
      await libraries;
      await (warming = warmUp(runtime, modules, () => hasJob));
      post({ type: 'warmed-up' });
    } catch (error) {
      post({ type: 'warmed-up', trouble: String(error) });
      throw error;
    }
  }

  async function run(job: Job): Promise<void> {
    hasJob = true;
    // After a warm-up that went wrong, the job never starts here, and the page gives it to a new worker.
    const [warmed] = await Promise.allSettled([warming]);
    if (warmed.status === 'rejected') return;
    post({ type: 'started' });
    await ready;
    output.allow(job.limits);
    mapStacks(job.sourceMap, (error) => errorsOf(runtime.node).defaultPrepareStackTrace(error, []));
    if (job.kind === 'suite') runtime.loop.clock.steady();
    applyLaunch(runtime, job.launch);

    runtime.showsDatabases = job.kind === 'program';

    const watched = watchForThrown(runtime, job.code);
    const load = async (): Promise<void> => {
      const code = runtime.instrument?.(watched) ?? watched;
      const main = evaluate(`${code}\n//# sourceURL=submission.js`) as (host: unknown) => Promise<void>;
      await main(modules.host);
    };
    if (job.kind === 'suite')
      void runSuite({ load, modules, runtime, testMs: job.limits.stepMs, ownTests: job.ownTests });
    else runProgram({ load, runtime, stallMs: job.limits.stepMs });
  }

  /** Each nap ends in a turn of the loop, so that a stall of the machine uses up only one. */
  function pause(naps: number, napMs: number): void {
    if (naps === 0) post({ type: 'paused' });
    else native.setTimeout(() => runtime.loop.ifAlive(() => pause(naps - 1, napMs)), napMs);
  }

  port.onmessage = ({ data: message }: MessageEvent<PageMessage>): void => {
    if (message.type === 'job')
      run(message.job).catch((error: unknown) => post({ type: 'fault', message: String(error) }));
    else if (message.type === 'libraries' || message.type === 'warm-up') {
      ready = message.type === 'warm-up' ? warmUpAfter(ready) : ready.then(() => prepare(message.libraries));
      // Dealt with when the job comes.
      ready.catch(() => undefined);
    } else if (message.type === 'stdin') runtime.input.add(message.bytes);
    else if (message.type === 'request')
      runtime.loop.during('poll', () => runtime.sendRequest?.(message.request));
    else if (message.type === 'pause') pause(message.naps, message.napMs);
    else {
      post({ type: 'signal-received' });
      raise(runtime, message.signal);
    }
  };
}
