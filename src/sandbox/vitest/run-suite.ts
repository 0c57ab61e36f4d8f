import type { Job } from '../messages.ts';
import type { Modules } from '../modules.ts';
import { inspectOf } from '../node/internals.ts';
import type { Runtime } from '../node/runtime.ts';
import { ErrorLog } from './errors.ts';
import { exportsOf, isSuiteSpy } from './exports.ts';
import { watchBuiltIns } from './integrity.ts';
import { jobLibrary, type Library } from './library.ts';
import { Reporter } from './reporter.ts';
import { createRunner } from './runner.ts';
import { provideWorkerState, VARIABLES } from './worker-state.ts';

interface Suite {
  load: () => Promise<void>;
  modules: Modules;
  runtime: Runtime;
  testMs: number;
  ownTests: Job['ownTests'];
  library?: Library;
}

/** Loads a Vitest file, has Vitest run its tests, and reports each as it goes. */
export async function runSuite(suite: Suite): Promise<void> {
  const { load, modules, runtime, testMs, ownTests, library = jobLibrary() } = suite;
  const { send, process } = runtime;
  const { setTimeout, clearTimeout, setImmediate } = globalThis;
  const errors = new ErrorLog(library, inspectOf(runtime.node));
  const reporter = new Reporter(send, errors, () => library.vitest.vi.isFakeTimers());
  const report = (thrown: unknown, prefix: string): void => reporter.problem(errors.describe(thrown), prefix);

  const onUncaught = (error: unknown): void => report(error, 'Uncaught exception: ');
  const onUnhandled = (reason: unknown): void => report(reason, 'Unhandled rejection: ');
  const { exit } = process;
  process.on('uncaughtException', onUncaught).on('unhandledRejection', onUnhandled);
  runtime.hooks.crashed = onUncaught;
  // As under Vitest, the console does not go through process.stdout.
  runtime.hooks.log = runtime.output.write;
  runtime.hooks.killed = (signal): void =>
    report(new Error(`Nothing handled ${signal}, which would end the tests too.`), '');
  process.exit = (code = 0): never => {
    const error = new Error(`process.exit(${code}) was called, which would end the tests too.`);
    report(error, '');
    throw error;
  };

  const findReplaced = watchBuiltIns(isSuiteSpy);
  let tampered = false;
  function checkBuiltIns(): void {
    const name = tampered ? undefined : findReplaced();
    if (name === undefined) return;
    tampered = true;
    send({ type: 'problem', failure: { message: `Your code changed ${name}, which the tests rely on.` } });
  }

  const { scope } = library;
  const { config, filepath, cleanups } = provideWorkerState(scope, runtime, testMs);
  scope.beginStep = (limitMs) => reporter.step(limitMs);
  scope.beforeExpect = checkBuiltIns;
  scope.recordError = (thrown, whole) => errors.record(thrown, whole);
  modules.define('vitest', () => exportsOf(library));
  Object.assign(process.env, VARIABLES);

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
      // Vitest looks for a snapshot file here, so the loop turns before the first test.
      return new Promise((resolve) => setImmediate(resolve));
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

  await new Promise<void>((resolve) => runtime.loop.later(resolve));
  send({ type: 'done', exitCode: 0 });
  runtime.loop.release(suite);
  process.off('uncaughtException', onUncaught).off('unhandledRejection', onUnhandled).exit = exit;
  for (const name of Object.keys(VARIABLES)) delete process.env[name];
}
