/** The two ways in which RFC 8017 signs a digest. */
import { type CHash, randomBytes } from '@noble/hashes/utils.js';
import { areEqual, bitLength, joined, NO_BYTES, toBytes, toNumber } from '../bytes.ts';
import { PADDING } from '../constants.ts';
import type { Digest } from '../digests.ts';
import { openSslError } from '../errors.ts';
import * as der from './der.ts';
import type { RsaKey } from './key.ts';
import { masked, padPkcs1, sizeOf, tooLarge, transform, unpadPkcs1 } from './rsa.ts';

export interface RsaOptions {
  padding?: number;
  saltLength?: number;
}

/** The salt's length that means "as long as the digest". Other negative ones mean "as long as fits", or "any". */
const AS_DIGEST = -1;
const PSS_END = 0xbc;

function usesPss({ padding = PADDING.pkcs1, saltLength = 0 }: RsaOptions): boolean {
  if (padding === PADDING.none) throw openSslError('1C8000A8', 'invalid padding mode');
  if (padding === PADDING.pss && saltLength < -4) throw openSslError('1C800070', 'invalid salt length');
  if (padding !== PADDING.pkcs1 && padding !== PADDING.pss)
    throw openSslError('1C8000A5', 'illegal or unsupported padding mode');
  return padding === PADDING.pss;
}

function digestInfo({ oid }: Digest, hashed: Uint8Array): Uint8Array {
  if (!oid) throw openSslError('1C8000AE', 'digest not allowed');
  return der.sequence(der.sequence(der.oid(oid), der.NULL), der.octets(hashed));
}

const salted = (hash: CHash, hashed: Uint8Array, salt: Uint8Array): Uint8Array =>
  hash(joined(new Uint8Array(8), hashed, salt));

/** Clears the leading bits that would make a block as large as the modulus. */
function trimmed(key: RsaKey, body: Uint8Array): Uint8Array {
  const spare = -(bitLength(key.n) - 1) & 7;
  return body.with(0, (body[0] ?? 0) & (0xff >> spare));
}

const pssSize = (key: RsaKey): number => Math.ceil((bitLength(key.n) - 1) / 8);

export function signRsa(key: RsaKey, digest: Digest, hashed: Uint8Array, options: RsaOptions): Uint8Array {
  if (!usesPss(options)) {
    const info = digestInfo(digest, hashed);
    if (info.length + 11 > sizeOf(key)) throw openSslError('02000070', 'digest too big for rsa key');
    return transform(key, padPkcs1(1, info, sizeOf(key)));
  }
  const { hash } = digest;
  const { saltLength = -2 } = options;
  const room = pssSize(key) - hash.outputLen - 2;
  const length = saltLength === AS_DIGEST ? hash.outputLen : saltLength < 0 ? room : saltLength;
  if (length < 0 || length > room) throw tooLarge();
  const salt = randomBytes(length);
  const seed = salted(hash, hashed, salt);
  const body = masked(hash, seed, joined(new Uint8Array(room - length), Uint8Array.of(1), salt));
  return transform(key, joined(trimmed(key, body), seed, Uint8Array.of(PSS_END)));
}

export function verifyRsa(
  key: RsaKey,
  digest: Digest,
  hashed: Uint8Array,
  signature: Uint8Array,
  options: RsaOptions,
): boolean {
  const isPss = usesPss(options);
  const info = isPss ? hashed : digestInfo(digest, hashed);
  if (signature.length !== sizeOf(key) || toNumber(signature) >= key.n) return false;
  const opened = transform(key, signature);
  if (!isPss) return areEqual(unpadPkcs1(1, opened) ?? NO_BYTES, info);

  const { hash } = digest;
  const { saltLength = -2 } = options;
  const number = toNumber(opened);
  if (bitLength(number) >= bitLength(key.n) || opened.at(-1) !== PSS_END) return false;
  const block = toBytes(number, pssSize(key));
  const seed = block.subarray(-hash.outputLen - 1, -1);
  const hidden = block.subarray(0, -hash.outputLen - 1);
  if (hidden.length === 0) return false;
  const body = trimmed(key, masked(hash, seed, hidden));
  const one = body.findIndex((byte) => byte !== 0);
  const salt = body.subarray(one + 1);
  const wanted = saltLength === AS_DIGEST ? hash.outputLen : saltLength < 0 ? salt.length : saltLength;
  return body[one] === 1 && salt.length === wanted && areEqual(seed, salted(hash, hashed, salt));
}
