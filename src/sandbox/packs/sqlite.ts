import { Api } from '../databases/sqlite/api.ts';
import { createSqliteModule } from '../databases/sqlite/module.ts';
import type { Install } from '../modules.ts';

export const install: Install = (runtime, _define, [wasm = new Uint8Array()]) => {
  if (!runtime.disk) throw new Error('The sqlite pack needs the fs pack.');
  // Whoever holds a lock is on this same thread, so no wait can free it, and only the clock has to move.
  const api = new Api(wasm, runtime.disk, (ms) => runtime.loop.clock.skip(ms));
  runtime.node.addStandIns({ sqlite: () => createSqliteModule(runtime, api) });
};
