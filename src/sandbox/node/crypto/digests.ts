import { blake2b, blake2s } from '@noble/hashes/blake2.js';
import { md5, ripemd160, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@noble/hashes/sha2.js';
import { sha3_224, sha3_256, sha3_384, sha3_512, shake128, shake256 } from '@noble/hashes/sha3.js';
import type { CHash } from '@noble/hashes/utils.js';
import { hashNames } from 'node-facts';
import { notOffered } from '../not-offered.ts';
import { invalidDigest, openSslError } from './errors.ts';

export interface Digest {
  hash: CHash;
  /** All that OpenSSL calls it, in lower case. */
  names: RegExp;
  /** How an RSA signature names it, in hexadecimal. */
  oid?: string;
  /** Its output is as long as is asked for. */
  isExtendable?: boolean;
}

const NIST = '6086480165030402';
/** OpenSSL knows these by name, and no longer has them. */
const RETIRED = /^(md4|mdc2|whirlpool)$/i;

const DIGESTS: Digest[] = [
  { hash: sha256, names: /^(sha(-|2-)?256|rsa-sha256|sha256withrsaencryption)$/, oid: `${NIST}01` },
  { hash: sha384, names: /^(sha(-|2-)?384|rsa-sha384|sha384withrsaencryption)$/, oid: `${NIST}02` },
  { hash: sha512, names: /^(sha(-|2-)?512|rsa-sha512|sha512withrsaencryption)$/, oid: `${NIST}03` },
  { hash: sha224, names: /^(sha(-|2-)?224|rsa-sha224|sha224withrsaencryption)$/, oid: `${NIST}04` },
  {
    hash: sha512_224,
    names: /^((sha2?-|rsa-sha)512\/224|sha512-224(withrsaencryption)?)$/,
    oid: `${NIST}05`,
  },
  {
    hash: sha512_256,
    names: /^((sha2?-|rsa-sha)512\/256|sha512-256(withrsaencryption)?)$/,
    oid: `${NIST}06`,
  },
  { hash: sha3_224, names: /^(rsa-|id-rsassa-pkcs1-v1_5-with-)?sha3-224$/, oid: `${NIST}07` },
  { hash: sha3_256, names: /^(rsa-|id-rsassa-pkcs1-v1_5-with-)?sha3-256$/, oid: `${NIST}08` },
  { hash: sha3_384, names: /^(rsa-|id-rsassa-pkcs1-v1_5-with-)?sha3-384$/, oid: `${NIST}09` },
  { hash: sha3_512, names: /^(rsa-|id-rsassa-pkcs1-v1_5-with-)?sha3-512$/, oid: `${NIST}0a` },
  {
    hash: sha1,
    names: /^(sha-?1|dss1|(rsa|ssl3)-sha1|rsa-sha1-2|sha1withrsaencryption)$/,
    oid: '2b0e03021a',
  },
  { hash: md5, names: /^((rsa-|ssl3-)?md5|md5withrsaencryption)$/, oid: '2a864886f70d0205' },
  { hash: ripemd160, names: /^(ripemd(-?160)?|rmd160|rsa-ripemd160|ripemd160withrsa)$/, oid: '2b24030201' },
  { hash: blake2b, names: /^blake2b-?512$/ },
  { hash: blake2s, names: /^blake2s-?256$/ },
  { hash: shake128, names: /^shake-?128$/, isExtendable: true },
  { hash: shake256, names: /^shake-?256$/, isExtendable: true },
];

const find = (name: string): Digest | undefined =>
  DIGESTS.find(({ names }) => names.test(name.toLowerCase()));

export const digestNames = (): string[] => hashNames.filter(find);

/** Each of Node's functions has its own error for a name that OpenSSL does not know either. */
export function digestNamed(name: string, unknown: (name: string) => Error = invalidDigest): Digest {
  const digest = find(name);
  if (digest) return digest;
  if (RETIRED.test(name)) throw openSslError('0308010C', 'unsupported');
  const isKnown = hashNames.some((known) => known.toLowerCase() === name.toLowerCase());
  throw isKnown ? notOffered(`The digest "${name}"`) : unknown(name);
}
