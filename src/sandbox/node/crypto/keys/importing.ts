import { notOffered } from '../../not-offered.ts';
import { type Binary, copyOf } from '../bytes.ts';
import { ENCODING, FORMAT } from '../constants.ts';
import { failingAs, nativeError, openSslError } from '../errors.ts';
import type { KeyHandle } from '../key-objects.ts';
import { curveNamed, ecKey, isPlainKind, plainKey } from './curves.ts';
import * as der from './der.ts';
import { fromJwk } from './jwk.ts';
import { type Key, type KeyInput, publicPartOf } from './key.ts';
import { isLockedPkcs8, unlockPem, unlockPkcs8 } from './passphrases.ts';
import { readPem } from './pem.ts';
import { readCertificate, readPkcs1, readPkcs8, readSec1, readSpki } from './structures.ts';

type Reader = (bytes: Uint8Array) => Key;

const PUBLIC_LABELS: Record<string, Reader> = {
  'PUBLIC KEY': readSpki,
  'RSA PUBLIC KEY': readPkcs1,
  CERTIFICATE: readCertificate,
};
const PRIVATE_LABELS: Record<string, Reader> = {
  'PRIVATE KEY': readPkcs8,
  'ENCRYPTED PRIVATE KEY': readPkcs8,
  'RSA PRIVATE KEY': readPkcs1,
  'EC PRIVATE KEY': readSec1,
};

const unsupported = (): Error => openSslError('1E08010C', 'unsupported');
export const incompatibleFormat = (): Error =>
  nativeError(
    Error,
    'ERR_CRYPTO_INCOMPATIBLE_KEY_OPTIONS',
    'The selected key encoding is incompatible with the key type',
  );

function fromPem(text: Uint8Array, passphrase: Uint8Array | undefined, isPrivate: boolean): Key {
  const blocks = readPem(text);
  for (const [wanted, read] of isPrivate ? [] : Object.entries(PUBLIC_LABELS)) {
    const block = blocks.find(({ label }) => label === wanted);
    if (block) return failingAs(unsupported, () => read(block.bytes));
  }

  const { label = '', bytes = text, lock } = blocks.find((block) => block.label in PRIVATE_LABELS) ?? {};
  const read = PRIVATE_LABELS[label];
  if (!read) throw unsupported();
  if (!lock && !label.startsWith('ENCRYPTED')) return failingAs(unsupported, () => read(bytes));
  if (!passphrase) throw openSslError('07880109', 'interrupted or cancelled');
  return failingAs(unsupported, () =>
    read(lock ? unlockPem(bytes, lock, passphrase) : unlockPkcs8(bytes, passphrase)),
  );
}

/** OpenSSL reads a private key in any of its structures, whichever is named. */
function readAnyPrivate(bytes: Uint8Array): Key {
  const [, second] = der.membersOf(der.read(bytes));
  if (second?.tag === der.TAG.octets) return readSec1(bytes);
  return second?.tag === der.TAG.integer ? readPkcs1(bytes) : readPkcs8(bytes);
}

function readDer(bytes: Uint8Array, type: unknown, passphrase: Uint8Array | undefined): Key {
  if (type === ENCODING.kKeyEncodingSPKI) return readSpki(bytes);
  if (type !== ENCODING.kKeyEncodingPKCS8) return readAnyPrivate(bytes);
  if (!isLockedPkcs8(bytes)) return readPkcs8(bytes);
  if (!passphrase)
    throw nativeError(TypeError, 'ERR_MISSING_PASSPHRASE', 'Passphrase required for encrypted key');
  return readPkcs8(unlockPkcs8(bytes, passphrase));
}

/** What OpenSSL says of bytes that are no key of the type that they were said to be. */
function derFault(bytes: Uint8Array, type: unknown, isPrivate: boolean): Error {
  const asPublic = !isPrivate && (type === ENCODING.kKeyEncodingSPKI || type === ENCODING.kKeyEncodingPKCS1);
  if (type !== ENCODING.kKeyEncodingSPKI && bytes[0] === der.TAG.sequence && der.isCutShort(bytes))
    return openSslError('0680008E', 'not enough data');
  if (asPublic || bytes.length === 0)
    return new Error(`Failed to read ${asPublic ? 'asymmetric' : 'private'} key`);
  return type === ENCODING.kKeyEncodingPKCS8 ? openSslError('068000A8', 'wrong tag') : unsupported();
}

function fromRaw(bytes: Uint8Array, format: number, name: string, curveName: string): Key {
  const kind = name.toLowerCase();
  const invalid = (message: string): Error => nativeError(TypeError, 'ERR_INVALID_ARG_VALUE', message);
  if (/^(ml|slh)-/.test(kind)) throw notOffered(`A "${kind}" key`);
  if (/^(rsa|rsa-pss|dsa|dh)$/.test(kind)) throw incompatibleFormat();
  if (kind !== 'ec' && !isPlainKind(kind)) throw invalid(`Invalid asymmetricKeyType: ${name}`);
  if (format === FORMAT.kKeyFormatRawSeed) throw incompatibleFormat();

  const isPrivate = format === FORMAT.kKeyFormatRawPrivate;
  return failingAs(
    () => invalid('Invalid key data'),
    () => {
      if (kind !== 'ec') return plainKey(kind, bytes, isPrivate);
      const curve = curveNamed(curveName);
      if (isPrivate && bytes.length !== curve.size) throw new RangeError('The secret has another length');
      return isPrivate ? ecKey(curve, undefined, bytes) : ecKey(curve, bytes);
    },
  );
}

function keyFrom([data, format, type, secret, curve]: KeyInput, isPrivate: boolean): Key {
  if (format === undefined || format === null) return (data as KeyHandle).asymmetric as Key;
  if (format === FORMAT.kKeyFormatJWK) return fromJwk(data as JsonWebKey);
  if (format === FORMAT.kKeyFormatStore) throw notOffered('Loading a private key from a URL');

  const bytes = copyOf(data as Binary);
  const passphrase = secret ? copyOf(secret) : undefined;
  if (format === FORMAT.kKeyFormatPEM) return fromPem(bytes, passphrase, isPrivate);
  if (format !== FORMAT.kKeyFormatDER) return fromRaw(bytes, format, String(type), curve ?? '');
  return failingAs(
    () => derFault(bytes, type, isPrivate),
    () => readDer(bytes, type, passphrase),
  );
}

export const publicKeyFrom = (input: KeyInput): Key => publicPartOf(keyFrom(input, false));

export function privateKeyFrom(input: KeyInput): Key {
  const key = keyFrom(input, true);
  if (key.secret) return key;
  if (input[1] !== FORMAT.kKeyFormatJWK) throw unsupported();
  throw nativeError(TypeError, 'ERR_CRYPTO_INVALID_JWK', 'JWK does not contain private key material');
}
