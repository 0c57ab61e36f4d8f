import * as pglite from '@electric-sql/pglite';
import { createWatcher } from '../databases/postgres-log.ts';
import type { Install } from '../modules.ts';
import { notOffered } from '../node/not-offered.ts';

type Arguments = [(string | pglite.PGliteOptions)?, pglite.PGliteOptions?];

/** The real PGlite, handed the files that it would otherwise fetch, and a database that is already initialised. */
export const install: Install = async (
  runtime,
  define,
  [wasm = new Uint8Array(), files = wasm, dataDirectory = wasm],
) => {
  const module = await WebAssembly.compile(wasm);
  const supplied = {
    pgliteWasmModule: module,
    initdbWasmModule: module,
    fsBundle: new Blob([files]),
    loadDataDir: new Blob([dataDirectory]),
  };
  const watch = createWatcher(runtime);

  function open(...[first, second]: Arguments): pglite.PGlite {
    const options = typeof first === 'string' ? { ...second, dataDir: first } : { ...first, ...second };
    if (options.dataDir && !options.dataDir.startsWith('memory://'))
      throw notOffered('A PostgreSQL database on disk');
    const database = new pglite.PGlite({ ...supplied, ...options });
    runtime.loop.track(database.waitReady).catch(() => undefined);
    // Its own would make a PGlite that has not been given the files.
    database.clone = async (): Promise<pglite.PGlite> =>
      create({ ...options, loadDataDir: await database.dumpDataDir('none') });
    return watch(database);
  }

  async function create(...args: Arguments): Promise<pglite.PGlite> {
    const database = open(...args);
    await database.waitReady;
    return database;
  }

  const PGlite = new Proxy(pglite.PGlite, {
    construct: (_, args: Arguments) => open(...args),
    get: (target, key): unknown => (key === 'create' ? create : Reflect.get(target, key)),
  });
  define('@electric-sql/pglite', () => ({ ...pglite, PGlite }));
};
