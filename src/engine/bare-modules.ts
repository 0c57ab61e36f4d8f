import { constants as http2Constants } from 'node:http2';

/** A copy with the properties that are not enumerable too, which JSON would leave out. */
export function withHidden(table: object): object {
  return Object.fromEntries(
    Object.getOwnPropertyNames(table).map((name) => [name, Reflect.get(table, name)]),
  );
}

/** Modules of which the sandbox has only these constants. */
const CONSTANTS: Record<string, Record<string, unknown>> = {
  http2: { constants: withHidden(http2Constants) },
  https: {},
  worker_threads: {
    isInternalThread: false,
    isMainThread: true,
    parentPort: null,
    threadId: 0,
    threadName: '',
    workerData: null,
  },
};

export const BARE_MODULES = Object.keys(CONSTANTS);

/** Each one's constants, and the names of its other exports. */
export function describeBareModules(): object {
  return Object.fromEntries(
    Object.entries(CONSTANTS).map(([id, constants]) => {
      const real = process.getBuiltinModule(id) as Record<string, unknown>;
      const rest = Object.keys(real).filter((name) => !(name in constants));
      const { functions = [], others = [] } = Object.groupBy(rest, (name) =>
        typeof real[name] === 'function' ? 'functions' : 'others',
      );
      return [id, { constants, functions, others }];
    }),
  );
}
