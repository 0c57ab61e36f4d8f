/** What Vitest's own worker would have set up, on Node and with no configuration file. */
import type { SerializedConfig } from 'vitest';
import { notOffered } from '../node/not-offered.ts';
import type { Runtime } from '../node/runtime.ts';
import type { Scope } from './library.ts';

const FLAGS: PropertyKey[] = ['DEV', 'PROD', 'SSR'];

export interface WorkerState {
  config: SerializedConfig;
  filepath: string;
  /** `import.meta.env`. */
  metaEnv: object;
  /** Each brings a named import up to date. */
  rereads: (() => void)[];
  /** They tear down the fixtures that last as long as the worker. */
  cleanups: (() => unknown)[];
}

/** No snapshot file is read or written, so each run is like the first in a new project. */
const snapshotEnvironment = {
  resolvePath: (path: string): string => `${path}.snap`,
  readSnapshotFile: (): null => null,
  resolveRawPath(): never {
    throw notOffered('toMatchFileSnapshot');
  },
};

function defaultConfig(root: string, limitMs: number): SerializedConfig {
  return {
    root,
    name: '',
    testTimeout: limitMs,
    hookTimeout: limitMs,
    allowOnly: true,
    clearMocks: true,
    mockReset: false,
    restoreMocks: false,
    unstubEnvs: false,
    unstubGlobals: false,
    maxConcurrency: 5,
    setupFiles: [],
    tags: [],
    strictTags: true,
    taskTitleValueFormatTruncate: 40,
    expect: {},
    sequence: { hooks: 'stack', seed: Date.now() },
    fakeTimers: { loopLimit: 10_000, shouldClearNativeTimers: true },
    snapshotOptions: { updateSnapshot: 'new', snapshotEnvironment },
    benchmark: { enabled: false },
    experimental: { importDurations: { limit: 0 } },
  } as unknown as SerializedConfig;
}

export function provideWorkerState(scope: Scope, { process, node }: Runtime, limitMs: number): WorkerState {
  const state: WorkerState = {
    config: defaultConfig(process.cwd(), limitMs),
    filepath: process.argv[1] ?? '',
    metaEnv: new Proxy(process.env, {
      get: (env, name: string) => (FLAGS.includes(name) ? Boolean(env[name]) : env[name]),
      set: (env, name, value) => Reflect.set(env, name, FLAGS.includes(name) ? (value ? '1' : '') : value),
    }),
    rereads: [],
    cleanups: [],
  };
  scope.__vitest_worker__ = Object.assign(state, {
    ctx: { pool: 'forks' },
    environment: { name: 'node' },
    durations: {},
    providedContext: {},
    // A bundle has no modules left to fetch.
    evaluatedModules: { idToModuleMap: new Map() },
    resolvingModules: new Set(),
    onCleanup: (cleanup: () => unknown) => state.cleanups.push(cleanup),
  });
  scope.__vitest_required__ = {
    util: node.require('internal/util'),
    get timers(): object {
      return node.require('timers');
    },
    get timersPromises(): object {
      return node.require('timers/promises');
    },
    syncBuiltinESMExports: (): void => state.rereads.forEach((reread) => reread()),
  };
  return state;
}
