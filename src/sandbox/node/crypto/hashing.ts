import { hmac } from '@noble/hashes/hmac.js';
import { areEqual, type Binary, bytesOf, copyOf, encoded, NO_BYTES } from './bytes.ts';
import { SIGNING } from './constants.ts';
import { type Digest, digestNamed } from './digests.ts';
import { openSslError } from './errors.ts';
import type { Work } from './job.ts';

type State = ReturnType<Digest['hash']['create']> & { xof?: (length: number) => Uint8Array };

const notExtendable = (): Error => openSslError('030000B2', 'not XOF or invalid length');

export class Hash {
  readonly #digest: Digest;
  readonly #state: State;
  readonly #length: number;
  #result: Uint8Array | undefined;

  constructor(source: string | Hash, length?: number) {
    const isCopy = typeof source !== 'string';
    this.#digest = isCopy
      ? source.#digest
      : digestNamed(source, () => new Error('Digest method not supported'));
    const { hash, isExtendable } = this.#digest;
    this.#length = length ?? hash.outputLen;
    if (this.#length !== hash.outputLen && !isExtendable) throw notExtendable();
    if (isCopy && source.#result) throw openSslError('030000BD', 'update error');
    this.#state = isCopy ? (source.#state.clone() as State) : hash.create();
  }

  update(data: Binary | string, encoding?: string): boolean {
    if (this.#result) return false;
    this.#state.update(bytesOf(data, encoding));
    return true;
  }

  /** Called twice for a hash that has been used as a stream. */
  digest(encoding?: string): Buffer | string {
    const state = this.#state.clone() as State;
    this.#result ??= this.#digest.isExtendable ? state.xof?.(this.#length) : state.digest();
    return encoded(this.#result ?? NO_BYTES, encoding);
  }
}

export class Hmac {
  #state: ReturnType<typeof hmac.create> | undefined;

  init(name: string, key: Binary): void {
    const { hash, isExtendable } = digestNamed(name);
    if (isExtendable) throw new Error('error:00000000:lib(0)::reason(0)');
    this.#state = hmac.create(hash, bytesOf(key));
  }

  update(data: Binary | string, encoding?: string): boolean {
    return this.#state?.update(bytesOf(data, encoding)) !== undefined;
  }

  digest(encoding?: string): Buffer | string {
    const result = this.#state?.digest() ?? NO_BYTES;
    this.#state = undefined;
    return encoded(result, encoding);
  }
}

export function oneShotDigest(
  ...[name, , , data, encoding, , length]: [string, number, object, Binary | string, string, number, number?]
): Buffer | string {
  const unknown = (): Error => new Error(`Digest method ${name} is not supported`);
  const { hash, isExtendable } = digestNamed(name, unknown);
  if (!isExtendable && (length ?? hash.outputLen) !== hash.outputLen)
    throw new Error(`Output length ${length} is invalid for ${name}, which does not support XOF`);
  const whole = new Hash(name, length);
  whole.update(data);
  return whole.digest(encoding);
}

export function hashJob(name: string, data: Binary, bits?: number): Work {
  const hash = new Hash(name, bits && bits / 8);
  hash.update(data);
  return () => hash.digest();
}

export function hmacJob(mode: number, name: string, key: Binary, data: Binary, signature?: Binary): Work {
  const mac = hmac(digestNamed(name).hash, bytesOf(key), bytesOf(data));
  const expected = copyOf(signature);
  return () => (mode === SIGNING.kSignJobModeSign ? mac : areEqual(mac, expected));
}
