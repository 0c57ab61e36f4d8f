import { asyncProviders } from 'node-facts';

/** Where Node's JavaScript keeps its counts of hooks, and its ids of asynchronous work. */
const HOOK_FIELDS = {
  kInit: 0,
  kBefore: 1,
  kAfter: 2,
  kDestroy: 3,
  kPromiseResolve: 4,
  kTotals: 5,
  kCheck: 6,
  kStackLength: 7,
  kUsesExecutionAsyncResource: 8,
};
const ID_FIELDS = { kExecutionAsyncId: 0, kTriggerAsyncId: 1, kAsyncIdCounter: 2, kDefaultTriggerAsyncId: 3 };

/** The native half of `async_hooks`, which timers and ticks keep their books in. No hook is ever called. */
export function asyncWrapBinding(): object {
  const hooks = new Uint32Array(Object.keys(HOOK_FIELDS).length);
  const ids = Float64Array.of(0, 0, 1, -1);
  const resources: unknown[] = [];
  return {
    constants: { ...HOOK_FIELDS, ...ID_FIELDS },
    async_hook_fields: hooks,
    async_id_fields: ids,
    // As it claims to have no end, Node never asks for it to be made longer.
    async_ids_stack: { length: Infinity },
    execution_async_resources: resources,
    Providers: asyncProviders,
    registerDestroyHook: () => undefined,
    clearAsyncIdStack(): void {
      ids.fill(0, 0, ID_FIELDS.kAsyncIdCounter);
      hooks[HOOK_FIELDS.kStackLength] = resources.length = 0;
    },
  };
}
