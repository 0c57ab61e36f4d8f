import { argon2d, argon2i, argon2id } from '@noble/hashes/argon2.js';
import { hkdf } from '@noble/hashes/hkdf.js';
import { pbkdf2 } from '@noble/hashes/pbkdf2.js';
import { scrypt } from '@noble/hashes/scrypt.js';
import { type Binary, copyOf, NO_BYTES } from './bytes.ts';
import { digestNamed } from './digests.ts';
import { jobError, nativeError } from './errors.ts';
import type { Work } from './job.ts';

/** Below this, asking the browser costs more than it saves. */
const MANY_ROUNDS = 20_000;
const ARGON2 = { argon2d, argon2i, argon2id };

const failed = (): Error => new Error('Deriving bits failed');
const extendable = (): Error => jobError('1C8000B7', 'xof digests not allowed');

export function pbkdf2Job(
  password: Binary,
  salting: Binary,
  rounds: number,
  length: number,
  name: string,
): Work {
  const { hash, isExtendable } = digestNamed(name);
  const [secret, salt] = [copyOf(password), copyOf(salting)];
  const webName = /^sha-?(1|256|384|512)$/i.exec(name)?.[1];

  return (browser) => {
    if (isExtendable) throw extendable();
    if (length === 0) throw failed();
    if (!browser || !webName || rounds < MANY_ROUNDS)
      return pbkdf2(hash, secret, salt, { c: rounds, dkLen: length });
    const algorithm = { name: 'PBKDF2', hash: `SHA-${webName}`, salt, iterations: rounds };
    return browser
      .importKey('raw', secret, 'PBKDF2', false, ['deriveBits'])
      .then((key) => browser.deriveBits(algorithm, key, length * 8));
  };
}

export function scryptJob(
  ...[password, salting, N, r, p, maxmem, length]: [Binary, Binary, number, number, number, number, number]
): Work {
  const invalid = (detail: string): Error =>
    nativeError(RangeError, 'ERR_CRYPTO_INVALID_SCRYPT_PARAMS', `Invalid scrypt params${detail}`);
  if (N < 2 || !Number.isInteger(Math.log2(N))) throw invalid('');
  if (128 * r * (N + p + 2) > maxmem || Math.log2(N) >= 16 * r || p * r >= 2 ** 24)
    throw invalid(': error:030000AC:digital envelope routines::memory limit exceeded');

  const [secret, salt] = [copyOf(password), copyOf(salting)];
  return () =>
    length === 0
      ? NO_BYTES
      : scrypt(secret, salt, { N, r, p, dkLen: length, maxmem: Number.MAX_SAFE_INTEGER });
}

export function hkdfJob(name: string, key: Binary, salt: Binary, info: Binary, length: number): Work {
  const { hash, isExtendable } = digestNamed(name);
  if (length > 255 * hash.outputLen)
    throw nativeError(RangeError, 'ERR_CRYPTO_INVALID_KEYLEN', 'Invalid key length');
  const inputs = [copyOf(key), copyOf(salt), copyOf(info)] as const;
  return () => {
    if (isExtendable) throw extendable();
    if (length === 0) throw failed();
    return hkdf(hash, ...inputs, length);
  };
}

type Argon2Costs = [lanes: number, length: number, kibibytes: number, passes: number];

export function argon2Job(
  message: Binary,
  nonce: Binary,
  ...[p, dkLen, m, t, secret, associated, kind]: [...Argon2Costs, Binary, Binary, keyof typeof ARGON2]
): Work {
  const inputs = [copyOf(message), copyOf(nonce)] as const;
  const options = { p, dkLen, m, t, key: copyOf(secret), personalization: copyOf(associated) };
  return () => ARGON2[kind](...inputs, { ...options, maxmem: 2 ** 32 - 1 });
}
