import { cryptoConstants } from 'node-facts';
import sources from 'node-sources:crypto';
import type { Install } from '../modules.ts';
import { cryptoBinding } from '../node/crypto/binding.ts';
import { addCryptoSources } from '../node/crypto/sources.ts';
import { lazyGlobals } from '../node/lazy-globals.ts';

/** Node's own crypto, and its Web Crypto in place of the browser's, which only a secure context has. */
export const install: Install = (runtime) => {
  const { node } = runtime;
  const browser = crypto;
  node.addBindings({
    constants: () => ({ crypto: { __proto__: null, ...cryptoConstants } }),
    crypto: () => cryptoBinding(runtime, browser),
  });
  addCryptoSources(node, sources);
  lazyGlobals(['crypto', 'Crypto', 'CryptoKey', 'SubtleCrypto'], () =>
    node.require('internal/crypto/webcrypto'),
  );
};
