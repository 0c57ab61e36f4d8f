/** RSA itself, and the paddings of RFC 8017 that are not a signature's. */
import { type CHash, randomBytes } from '@noble/hashes/utils.js';
import { areEqual, bitLength, joined, toBytes, toNumber, xor } from '../bytes.ts';
import { openSslError } from '../errors.ts';
import type { RsaKey } from './key.ts';
import { power } from './primes.ts';

export const sizeOf = ({ n }: RsaKey): number => Math.ceil(bitLength(n) / 8);

export const tooLarge = (): Error => openSslError('0200006E', 'data too large for key size');

/** Raises a block to the key's own exponent: the secret one, if it has one. */
export function transform(key: RsaKey, block: Uint8Array): Uint8Array {
  const x = toNumber(block);
  if (x >= key.n) throw openSslError('02000084', 'data too large for modulus');
  if (!key.secret) return toBytes(power(x, key.e, key.n), sizeOf(key));
  const { p, q, dp, dq, qi } = key.secret;
  const [inP, inQ] = [power(x % p, dp, p), power(x % q, dq, q)];
  return toBytes(inQ + q * (((((inP - inQ) % p) + p) * qi) % p), sizeOf(key));
}

/** Hides `bytes` behind MGF1 of `seed`, or brings them back. */
export function masked(hash: CHash, seed: Uint8Array, bytes: Uint8Array): Uint8Array {
  const blocks = Array.from({ length: Math.ceil(bytes.length / hash.outputLen) }, (_, i) =>
    hash(joined(seed, toBytes(BigInt(i), 4))),
  );
  return xor(bytes, joined(...blocks));
}

/** Type 1 is for the private key, and type 2 for the public. */
export function padPkcs1(type: 1 | 2, message: Uint8Array, size: number): Uint8Array {
  const length = size - message.length - 3;
  if (length < 8) throw tooLarge();
  const filler =
    type === 1 ? new Uint8Array(length).fill(0xff) : randomBytes(length).map((byte) => byte || 1);
  return joined(Uint8Array.of(0, type), filler, Uint8Array.of(0), message);
}

export function unpadPkcs1(type: 1 | 2, block: Uint8Array): Uint8Array | undefined {
  const end = block.indexOf(0, 2);
  const isFilled = type === 2 || block.subarray(2, end).every((byte) => byte === 0xff);
  return block[0] === 0 && block[1] === type && end >= 10 && isFilled ? block.subarray(end + 1) : undefined;
}

export function padOaep(hash: CHash, label: Uint8Array, message: Uint8Array, size: number): Uint8Array {
  const zeros = size - message.length - 2 * hash.outputLen - 2;
  if (zeros < 0) throw tooLarge();
  const seed = randomBytes(hash.outputLen);
  const body = masked(hash, seed, joined(hash(label), new Uint8Array(zeros), Uint8Array.of(1), message));
  return joined(Uint8Array.of(0), masked(hash, body, seed), body);
}

export function unpadOaep(hash: CHash, label: Uint8Array, block: Uint8Array): Uint8Array {
  const hidden = block.subarray(1 + hash.outputLen);
  const body = masked(hash, masked(hash, hidden, block.subarray(1, 1 + hash.outputLen)), hidden);
  const one = body.findIndex((byte, i) => i >= hash.outputLen && byte !== 0);
  if (block[0] !== 0 || body[one] !== 1 || !areEqual(body.subarray(0, hash.outputLen), hash(label)))
    throw openSslError('02000079', 'oaep decoding error');
  return body.subarray(one + 1);
}
