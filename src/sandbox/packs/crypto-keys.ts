import sources from 'node-sources:crypto-keys';
import type { Install } from '../modules.ts';
import { KEYS_ID, type Keys } from '../node/crypto/parts.ts';
import { addCryptoSources } from '../node/crypto/sources.ts';

export const install: Install = ({ node }) => {
  addCryptoSources(node, sources);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- its tables are then made only on first use
  node.addStandIns({ [KEYS_ID]: () => require('../node/crypto/keys/index.ts') as Keys });
};
