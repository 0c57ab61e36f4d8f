import { cryptoConstants } from 'node-facts';
import { adapted } from '../adapted.ts';
import type { NodeLoader, NodeSource } from '../loader.ts';
import type { KeyChecks } from '../stand-ins/crypto-keys.ts';

const KEYS = 'internal/crypto/keys';
/** Where Node's own module of keys is kept. Its usual id is a stand-in's, which `util` may have loaded already. */
const OWN_KEYS = 'internal/crypto/own-keys';

const OPTIONS: Record<string, unknown> = {
  '--secure-heap': 0,
  '--secure-heap-min': 2,
  '--tls-cipher-list': cryptoConstants.defaultCipherList,
};

/** Adds some of the modules that Node's crypto is made of. */
export function addCryptoSources(
  node: NodeLoader,
  { [KEYS]: keys, ...rest }: Record<string, NodeSource>,
): void {
  const modules = {
    [KEYS]: () => (node.require<KeyChecks>(KEYS).loaded = node.require(OWN_KEYS)),
    'internal/options': () => ({ getOptionValue: (name: string) => OPTIONS[name] }),
    'internal/worker': () => ({ ownsProcessState: true }),
  };
  node.addSources(adapted({ ...rest, ...(keys && { [OWN_KEYS]: keys }) }, { modules }));
}
