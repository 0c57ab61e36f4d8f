import { zlibConstants } from 'node-facts';
import sources from 'node-sources:zlib';
import type { Install } from '../modules.ts';
import { zlibBinding } from '../node/zlib/binding.ts';

export const install: Install = (runtime) => {
  // The facts come as JSON, which has no Infinity.
  const zlib = { __proto__: null, ...zlibConstants, Z_MAX_CHUNK: Infinity };
  runtime.node.addSources(sources);
  runtime.node.addBindings({ constants: () => ({ zlib }), zlib: () => zlibBinding(runtime) });
};
