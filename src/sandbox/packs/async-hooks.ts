import type { Install } from '../modules.ts';
import { traceAwaits } from '../node/loop/trace-awaits.ts';
import { refusal } from '../node/not-offered.ts';

/** Node's own module is in the runtime. This pack has what it takes to follow a store across promises. */
export const install: Install = (runtime) => {
  runtime.startTracing();
  runtime.instrument = traceAwaits;
  Object.assign(runtime.node.require('async_hooks'), { createHook: refusal('async_hooks.createHook') });
};
