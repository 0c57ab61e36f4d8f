import type { NodeLoader } from '../loader.ts';
import { notOffered } from '../not-offered.ts';
import type * as hashes from './hashes.ts';
import type * as keys from './keys/index.ts';

export type Hashes = typeof hashes;
export type Keys = typeof keys;

/** The ids under which two more packs leave their parts of the binding. */
export const HASHES_ID = 'internal/crypto/native-hashes';
export const KEYS_ID = 'internal/crypto/native-keys';

/** Looked up at each use, because those packs may be installed after the binding has been made. */
function partOf<T>(node: NodeLoader, id: string, what: string): T {
  if (!node.has(id)) throw notOffered(`Reaching ${what} by a computed name`);
  return node.require(id);
}

export const hashesOf = (node: NodeLoader): Hashes => partOf(node, HASHES_ID, 'a hash');
export const keysOf = (node: NodeLoader): Keys => partOf(node, KEYS_ID, 'a cipher or a key pair');
