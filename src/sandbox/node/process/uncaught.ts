import sources from 'node-sources:core';
import { adapted, pick } from '../adapted.ts';
import type { NodeLoader } from '../loader.ts';
import { absent } from '../not-offered.ts';
import type { Runtime } from '../runtime.ts';

/** Node's exit code for an `uncaughtException` handler that throws. */
const HANDLER_FAILED = 7;
const EXECUTION = 'internal/process/execution';

export type Uncaught = (error: unknown, fromPromise?: boolean) => void;

/** Offers an exception that nothing caught to the process's listeners, and ends the process if none takes it. */
export function createUncaught(node: NodeLoader, runtime: () => Runtime): Uncaught {
  // The same file of Node's runs `--eval`, for which it needs these.
  const forEval = absent('Evaluating a script');
  const modules = { 'internal/modules/typescript': forEval, 'internal/vm': forEval };
  node.addSources(adapted(pick(sources, EXECUTION), { modules }));

  return (error, fromPromise = false) => {
    const { process, hooks, loop } = runtime();
    if (loop.isStopped) return;
    const { onGlobalUncaughtException } = node.require<{
      onGlobalUncaughtException: (error: unknown, fromPromise: boolean) => boolean;
    }>(EXECUTION);

    try {
      if (!onGlobalUncaughtException(error, fromPromise)) hooks.crashed(error, Number(process.exitCode ?? 1));
    } catch (thrown) {
      if (!loop.isStopped) hooks.crashed(thrown, HANDLER_FAILED);
    }
  };
}
