import type { Runtime } from '../node/runtime.ts';

const VARIABLES = {
  BASE_URL: '/',
  DEV: '1',
  MODE: 'test',
  NODE_ENV: 'test',
  PROD: '',
  SSR: '1',
  TEST: 'true',
  VITEST: 'true',
  VITEST_MODE: 'RUN',
  VITEST_POOL_ID: '1',
  VITEST_WORKER_ID: '1',
};

/** Sets the process up as Vitest's worker does. The function that is returned undoes that, for the warm-up. */
export function takeOverProcess(
  { process, hooks, output }: Runtime,
  report: (thrown: unknown, prefix: string) => void,
): () => void {
  const { exit } = process;
  // Vitest takes any listener besides its own to have dealt with the error.
  const listenerFor =
    (event: string, prefix: string) =>
    (thrown: unknown): void => {
      if (process.listenerCount(event) <= 1) report(thrown, prefix);
    };
  const onUncaught = listenerFor('uncaughtException', 'Uncaught exception: ');
  const onUnhandled = listenerFor('unhandledRejection', 'Unhandled rejection: ');
  process.on('uncaughtException', onUncaught).on('unhandledRejection', onUnhandled);
  Object.assign(process.env, VARIABLES);

  hooks.crashed = (error): void => report(error, 'Uncaught exception: ');
  // As under Vitest, the console does not go through process.stdout.
  hooks.log = output.write;
  hooks.killed = (signal): void =>
    report(new Error(`Nothing handled ${signal}, which would end the tests too.`), '');
  process.exit = (code = 0): never => {
    const error = new Error(`process.exit(${code}) was called, which would end the tests too.`);
    report(error, '');
    throw error;
  };

  return () => {
    process.off('uncaughtException', onUncaught).off('unhandledRejection', onUnhandled);
    process.exit = exit;
    for (const name of Object.keys(VARIABLES)) delete process.env[name];
  };
}
