/** Each of these checks what is asked for, and returns the function that makes such a private key. */
import { invert } from '@noble/curves/abstract/modular.js';
import { notOffered } from '../../not-offered.ts';
import { copyOf, toBytes } from '../bytes.ts';
import { NAMED_CURVE, RSA_VARIANT } from '../constants.ts';
import { jobError } from '../errors.ts';
import { curveNamed, ecKey, isPlainKind, PLAIN_KINDS, plainKey } from './curves.ts';
import type { Key } from './key.ts';
import { randomPrime } from './primes.ts';
import { readPkcs8 } from './structures.ts';

const SMALLEST_MODULUS = 512;

export function plainGenerator(kind: string): () => Key {
  if (!isPlainKind(kind)) throw notOffered(`A "${kind}" key`);
  return () => plainKey(kind, PLAIN_KINDS[kind].math.utils.randomSecretKey(), true);
}

export function ecGenerator(name: string, encoding = NAMED_CURVE): () => Key {
  const curve = curveNamed(name);
  if (encoding !== NAMED_CURVE) throw notOffered('An "explicit" paramEncoding');
  return () => ecKey(curve, undefined, curve.math.utils.randomSecretKey());
}

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));

function generateRsa(bits: number, e: bigint): Key {
  const prime = (size: number): bigint => randomPrime(size, (found) => gcd(found - 1n, e) === 1n);
  const [p, q] = [prime(Math.ceil(bits / 2)), prime(Math.floor(bits / 2))];
  const d = invert(e, ((p - 1n) * (q - 1n)) / gcd(p - 1n, q - 1n));
  return {
    kind: 'rsa',
    n: p * q,
    e,
    secret: { d, p, q, dp: d % (p - 1n), dq: d % (q - 1n), qi: invert(q, p) },
  };
}

async function generateRsaIn(browser: SubtleCrypto, modulusLength: number, e: bigint): Promise<Key> {
  const algorithm = { name: 'RSA-PSS', hash: 'SHA-256', modulusLength, publicExponent: copyOf(toBytes(e)) };
  const { privateKey } = await browser.generateKey(algorithm, true, ['sign']);
  return readPkcs8(new Uint8Array(await browser.exportKey('pkcs8', privateKey)));
}

export function rsaGenerator(
  variant: number,
  bits: number,
  exponent: number,
): (browser?: SubtleCrypto) => Key | Promise<Key> {
  if (variant === RSA_VARIANT.kKeyVariantRSA_PSS) throw notOffered('An "rsa-pss" key');
  return (browser) => {
    if (bits < SMALLEST_MODULUS) throw jobError('1C8000AB', 'key size too small');
    if (exponent < 3 || exponent % 2 === 0) throw jobError('020000B2', 'pub exponent out of range');
    // Browsers round other sizes down.
    return browser && bits % 1024 === 0
      ? generateRsaIn(browser, bits, BigInt(exponent))
      : generateRsa(bits, BigInt(exponent));
  };
}
