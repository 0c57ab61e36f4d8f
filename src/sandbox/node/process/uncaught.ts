import sources from 'node-sources:core';
import { absent } from '../not-offered.ts';
import type { Runtime } from '../runtime.ts';

/** Node's exit code for an `uncaughtException` handler that throws. */
const HANDLER_FAILED = 7;
/** The same file of Node's runs `--eval`, for which it needs these. */
const FOR_EVAL = ['internal/modules/typescript', 'internal/vm'];

export type Uncaught = (error: unknown, fromPromise?: boolean) => void;

/** Offers an exception that nothing caught to the process's listeners, and ends the process if none takes it. */
export function createUncaught(runtime: () => Runtime): Uncaught {
  return (error, fromPromise = false) => {
    const { node, process, hooks, loop } = runtime();
    if (loop.isStopped) return;
    const execution = sources['internal/process/execution'];
    node.addSources({
      'internal/process/execution': (exports, require, ...rest) =>
        execution?.(
          exports,
          (id) => (FOR_EVAL.includes(id) ? absent('Evaluating a script')() : require(id)),
          ...rest,
        ),
    });
    const { onGlobalUncaughtException } = node.require<{
      onGlobalUncaughtException: (error: unknown, fromPromise: boolean) => boolean;
    }>('internal/process/execution');

    try {
      if (!onGlobalUncaughtException(error, fromPromise)) hooks.crashed(error, Number(process.exitCode ?? 1));
    } catch (thrown) {
      if (!loop.isStopped) hooks.crashed(thrown, HANDLER_FAILED);
    }
  };
}
