/** Private keys that are encrypted with a passphrase, by AES in CBC mode. */
import { cbc } from '@noble/ciphers/aes.js';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { pbkdf2 } from '@noble/hashes/pbkdf2.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { type CHash, randomBytes } from '@noble/hashes/utils.js';
import { notOffered } from '../../not-offered.ts';
import { joined } from '../bytes.ts';
import { cipherNamed } from '../ciphers/names.ts';
import { failingAs, openSslError } from '../errors.ts';
import * as der from './der.ts';
import type { Pem } from './pem.ts';

const PBES2 = '2a864886f70d01050d';
const PBKDF2 = '2a864886f70d01050c';
const HMAC_SHA256 = '2a864886f70d0209';
const HMACS: Record<string, CHash> = {
  '2a864886f70d0207': sha1,
  [HMAC_SHA256]: sha256,
  '2a864886f70d020b': sha512,
};
const AES_CBC: Record<number, string> = {
  16: '608648016503040102',
  24: '608648016503040116',
  32: '60864801650304012a',
};
const ROUNDS = 2048;

const otherScheme = (): Error => notOffered('Protecting a key with anything but PBKDF2 and AES-CBC');

function keyLengthOf(cipher: string): number {
  const { mode, keyLength } = cipherNamed(cipher);
  if (mode !== 'cbc') throw otherScheme();
  return keyLength;
}

function decrypt(key: Uint8Array, iv: Uint8Array, bytes: Uint8Array): Uint8Array {
  return failingAs(
    () => openSslError('1C800064', 'bad decrypt'),
    () => cbc(key, iv).decrypt(bytes),
  );
}

export const isLockedPkcs8 = (bytes: Uint8Array): boolean =>
  der
    .membersOf(der.read(bytes))
    .map(({ tag }) => tag)
    .join() === [der.TAG.sequence, der.TAG.octets].join();

export function lockPkcs8(bytes: Uint8Array, cipher: string, passphrase: Uint8Array): Uint8Array {
  const [salt, iv, dkLen] = [randomBytes(16), randomBytes(16), keyLengthOf(cipher)];
  const key = pbkdf2(sha256, passphrase, salt, { c: ROUNDS, dkLen });
  const costs = der.sequence(
    der.octets(salt),
    der.integer(BigInt(ROUNDS)),
    der.sequence(der.oid(HMAC_SHA256), der.NULL),
  );
  const scheme = der.sequence(
    der.sequence(der.oid(PBKDF2), costs),
    der.sequence(der.oid(AES_CBC[dkLen] ?? ''), der.octets(iv)),
  );
  return der.sequence(der.sequence(der.oid(PBES2), scheme), der.octets(cbc(key, iv).encrypt(bytes)));
}

export function unlockPkcs8(bytes: Uint8Array, passphrase: Uint8Array): Uint8Array {
  const [identifier, locked] = der.membersOf(der.read(bytes));
  const [name, scheme] = der.membersOf(identifier);
  if (der.oidOf(name) !== PBES2) throw otherScheme();
  const [[derivation, costs] = [], [cipher, iv] = []] = der.membersOf(scheme).map(der.membersOf);
  const [salt, rounds, ...optional] = der.membersOf(costs);
  const mac = optional.find(({ tag }) => tag === der.TAG.sequence);
  const hash = mac ? HMACS[der.oidOf(der.membersOf(mac)[0])] : sha1;
  const dkLen = Number(Object.entries(AES_CBC).find(([, oid]) => oid === der.oidOf(cipher))?.[0]);
  if (der.oidOf(derivation) !== PBKDF2 || !hash || !dkLen) throw otherScheme();

  const octets = (element: der.Element | undefined): Uint8Array => der.contentOf(element, der.TAG.octets);
  const key = pbkdf2(hash, passphrase, octets(salt), { c: Number(der.integerOf(rounds)), dkLen });
  return decrypt(key, octets(iv), octets(locked));
}

/** OpenSSL's old derivation, which its own PEM headers still call for. */
function pemKey(cipher: string, iv: Uint8Array, passphrase: Uint8Array): Uint8Array {
  const seed = joined(passphrase, iv.subarray(0, 8));
  const first = md5(seed);
  return joined(first, md5(joined(first, seed))).slice(0, keyLengthOf(cipher));
}

export function lockPem({ label, bytes }: Pem, cipher: string, passphrase: Uint8Array): Pem {
  const iv = randomBytes(16);
  const lock = { cipher: cipherNamed(cipher).name, iv };
  return { label, lock, bytes: cbc(pemKey(cipher, iv, passphrase), iv).encrypt(bytes) };
}

export function unlockPem(
  bytes: Uint8Array,
  { cipher, iv }: NonNullable<Pem['lock']>,
  passphrase: Uint8Array,
): Uint8Array {
  return decrypt(pemKey(cipher, iv, passphrase), iv, bytes);
}
