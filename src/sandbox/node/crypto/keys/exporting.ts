import { areEqual, type Binary, bitLength, bufferOf, copyOf, toBytes } from '../bytes.ts';
import { ENCODING, FORMAT, POINT_FORM } from '../constants.ts';
import { ecKey, pointAs } from './curves.ts';
import { incompatibleFormat } from './importing.ts';
import { toJwk } from './jwk.ts';
import { type Key, publicPartOf } from './key.ts';
import { lockPem, lockPkcs8 } from './passphrases.ts';
import { type Pem, writePem } from './pem.ts';
import { writePkcs1, writePkcs8, writeSec1, writeSpki } from './structures.ts';

function blockFor(key: Key, type: number | undefined): Pem {
  if (key.kind === 'rsa' && type === ENCODING.kKeyEncodingPKCS1)
    return { label: key.secret ? 'RSA PRIVATE KEY' : 'RSA PUBLIC KEY', bytes: writePkcs1(key) };
  if (key.kind === 'ec' && type === ENCODING.kKeyEncodingSEC1)
    return { label: 'EC PRIVATE KEY', bytes: writeSec1(key) };
  return key.secret
    ? { label: 'PRIVATE KEY', bytes: writePkcs8(key) }
    : { label: 'PUBLIC KEY', bytes: writeSpki(key) };
}

function locked(block: Pem, cipher: string, passphrase: Uint8Array): Pem {
  if (block.label !== 'PRIVATE KEY') return lockPem(block, cipher, passphrase);
  return { label: 'ENCRYPTED PRIVATE KEY', bytes: lockPkcs8(block.bytes, cipher, passphrase) };
}

function rawOf(key: Key, format: number, form = POINT_FORM.uncompressed): Uint8Array {
  if (key.kind === 'rsa' || format === FORMAT.kKeyFormatRawSeed) throw incompatibleFormat();
  if (format === FORMAT.kKeyFormatRawPrivate) return key.secret as Uint8Array;
  return key.kind === 'ec' ? pointAs(form, key.curve, key.point) : key.point;
}

/** For a raw public key, `type` is the form of its point. */
export function exportKey(
  key: Key,
  format: number,
  type?: number,
  cipher?: string | null,
  passphrase?: Binary,
): Buffer | string | JsonWebKey {
  if (format === FORMAT.kKeyFormatJWK) return toJwk(key);
  if (format !== FORMAT.kKeyFormatPEM && format !== FORMAT.kKeyFormatDER)
    return bufferOf(rawOf(key, format, type));
  const plain = blockFor(key, type);
  const block = typeof cipher === 'string' ? locked(plain, cipher, copyOf(passphrase)) : plain;
  return format === FORMAT.kKeyFormatPEM ? writePem(block) : bufferOf(block.bytes);
}

export function detailsOf(key: Key): object {
  if (key.kind === 'rsa')
    return { modulusLength: bitLength(key.n), publicExponent: copyOf(toBytes(key.e)).buffer };
  return key.kind === 'ec' ? { namedCurve: key.curve.name } : {};
}

/** OpenSSL compares the public halves alone. */
export function areSameKey(a: Key, b: Key): boolean {
  return JSON.stringify(toJwk(publicPartOf(a))) === JSON.stringify(toJwk(publicPartOf(b)));
}

/** Whether an EC key's point is the one that its secret gives. */
export function isConsistent(key: Key): boolean {
  if (key.kind !== 'ec' || !key.secret) return true;
  const { curve, point, secret } = key;
  if (!curve.math.utils.isValidSecretKey(secret)) return false;
  return areEqual(pointAs(POINT_FORM.uncompressed, curve, point), ecKey(curve, undefined, secret).point);
}
