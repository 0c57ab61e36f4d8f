import sources from 'node-sources:crypto-hashes';
import type { Install } from '../modules.ts';
import { HASHES_ID, type Hashes } from '../node/crypto/parts.ts';
import { addCryptoSources } from '../node/crypto/sources.ts';

export const install: Install = ({ node }) => {
  addCryptoSources(node, sources);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- its tables are then made only on first use
  node.addStandIns({ [HASHES_ID]: () => require('../node/crypto/hashes.ts') as Hashes });
};
