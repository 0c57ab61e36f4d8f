import initialise from 'brotli-web';
import type { Install } from '../modules.ts';
import { decoder, encoder } from '../node/zlib/brotli.ts';
import { BROTLI_ID } from '../node/zlib/handle.ts';

export const install: Install = async ({ node }, _define, [wasm]) => {
  await initialise(wasm);
  node.addStandIns({ [BROTLI_ID]: () => ({ encoder, decoder }) });
};
