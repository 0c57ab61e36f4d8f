import type { Job } from '../messages.ts';
import type { Modules } from '../modules.ts';
import { inspectOf } from '../node/internals.ts';
import type { Runtime } from '../node/runtime.ts';
import { reached } from '../reached.ts';
import { withThrown } from '../thrown/report.ts';
import { ErrorLog } from './errors.ts';
import { exportsOf, isSuiteSpy } from './exports.ts';
import { watchBuiltIns } from './integrity.ts';
import { jobLibrary, type Library } from './library.ts';
import { takeOverProcess } from './process.ts';
import { Reporter } from './reporter.ts';
import { createRunner } from './runner.ts';
import { provideWorkerState } from './worker-state.ts';

interface Suite {
  load: () => Promise<void>;
  modules: Modules;
  runtime: Runtime;
  testMs: number;
  ownTests: Job['ownTests'];
  library?: Library;
}

/**
 * Vitest waits for its server before the first test and after the last. This is about the least that takes,
 * and what is due meanwhile runs: so the last test's stray rejection is seen.
 */
const ROUND_TRIP_MS = 2;

/** Loads a Vitest file, has Vitest run its tests, and reports each as it goes. */
export async function runSuite(suite: Suite): Promise<void> {
  const { load, modules, runtime, testMs, ownTests, library = jobLibrary() } = suite;
  const { send } = runtime;
  const { setTimeout, clearTimeout } = globalThis;
  const roundTrip = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, ROUND_TRIP_MS));
  const errors = new ErrorLog(library, inspectOf(runtime.node));
  const sendResults = withThrown(runtime, (thrown) => errors.describe(thrown));
  const reporter = new Reporter(sendResults, errors, testMs, () => library.vitest.vi.isFakeTimers());
  const report = (thrown: unknown, prefix: string): void => reporter.problem(errors.describe(thrown), prefix);
  const handBack = takeOverProcess(runtime, report);

  const findReplaced = watchBuiltIns(isSuiteSpy);
  let tampered = false;
  function checkBuiltIns(): void {
    const name = tampered ? undefined : findReplaced();
    if (name === undefined) return;
    tampered = true;
    send({ type: 'problem', failure: { message: `Your code changed ${name}, which the tests rely on.` } });
  }

  const { scope } = library;
  const { config, filepath, metaEnv, rereads, cleanups } = provideWorkerState(scope, runtime, testMs);
  scope.beginStep = (limitMs) => reporter.step(limitMs);
  scope.beforeExpect = checkBuiltIns;
  scope.recordError = (thrown, whole) => errors.record(thrown, whole);
  modules.define('vitest', () => exportsOf(library));
  modules.host.underVitest = { env: metaEnv, rereads };

  // Vitest's timers keep no process alive: its worker lasts because it is connected to a server.
  runtime.loop.hold(suite);
  reporter.step(testMs);
  const loading = setTimeout(() => reporter.timedOut(testMs), testMs);
  const runner = createRunner({
    library,
    config,
    reporter,
    ownTests,
    load: () => load().finally(checkBuiltIns),
    onCollected(): Promise<void> {
      clearTimeout(loading);
      return roundTrip();
    },
    afterTest: checkBuiltIns,
    warn: (text) => runtime.output.write('stderr', text),
  });
  try {
    await library.startTests([filepath], runner);
    reporter.step(testMs);
    for (const cleanup of cleanups) await cleanup();
  } catch (error) {
    report(error, 'After the tests: ');
  }

  await roundTrip();
  send({ type: 'done', exitCode: 0, reached: reached() });
  runtime.loop.release(suite);
  handBack();
}
