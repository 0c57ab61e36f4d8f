import { notOffered } from '../../not-offered.ts';
import { type Binary, bufferOf, copyOf } from '../bytes.ts';
import { DIRECTION, PADDING } from '../constants.ts';
import { digestNamed } from '../digests.ts';
import { nativeError, openSslError } from '../errors.ts';
import type { Work } from '../job.ts';
import type { KeyHandle } from '../key-objects.ts';
import { privateKeyFrom, publicKeyFrom } from './importing.ts';
import type { Key, KeyInput, RsaKey } from './key.ts';
import { padOaep, padPkcs1, sizeOf, tooLarge, transform, unpadOaep, unpadPkcs1 } from './rsa.ts';
import { wrongKind } from './signatures.ts';

type Options = [padding: number, oaepHash?: string, oaepLabel?: Binary];
type Operation = (key: RsaKey, data: Uint8Array, ...options: Options) => Uint8Array;

const illegalPadding = (): Error => openSslError('1C8000A5', 'illegal or unsupported padding mode');
const oaepDigest = (name: string): ReturnType<typeof digestNamed> =>
  digestNamed(name, () => nativeError(Error, 'ERR_OSSL_EVP_INVALID_DIGEST', 'Invalid digest used'));

const encrypt: Operation = (key, data, padding, name = 'sha1', label) => {
  const [size, { hash }] = [sizeOf(key), oaepDigest(name)];
  if (padding === PADDING.pkcs1) return transform(key, padPkcs1(key.secret ? 1 : 2, data, size));
  if (padding === PADDING.oaep && !key.secret)
    return transform(key, padOaep(hash, copyOf(label), data, size));
  if (padding !== PADDING.none) throw illegalPadding();
  if (data.length === size) return transform(key, data);
  throw data.length > size ? tooLarge() : openSslError('0200007A', 'data too small for key size');
};

const decrypt: Operation = (key, data, padding, name = 'sha1', label) => {
  const { hash } = oaepDigest(name);
  if (data.length > sizeOf(key)) throw openSslError('0200006C', 'data greater than mod len');
  if (data.length === 0 && key.secret) throw openSslError('0200006F', 'data too small');
  const block = transform(key, data);
  if (padding === PADDING.none) return block;
  if (padding === PADDING.oaep && key.secret) return unpadOaep(hash, copyOf(label), block);
  if (padding !== PADDING.pkcs1) throw illegalPadding();
  const message = unpadPkcs1(key.secret ? 2 : 1, block);
  if (message) return message;
  // OpenSSL makes up a message here, so as to tell an attacker nothing.
  throw key.secret
    ? notOffered('crypto.privateDecrypt of badly padded PKCS #1 data')
    : openSslError('0200008A', 'invalid padding');
};

function exposed(keyFrom: (input: KeyInput) => Key, operation: Operation): (...args: never[]) => Buffer {
  return (...args: unknown[]) => {
    const key = keyFrom(args.slice(0, 5) as KeyInput);
    if (key.kind !== 'rsa') throw wrongKind();
    return bufferOf(operation(key, copyOf(args[5] as Binary), ...(args.slice(6) as Options)));
  };
}

export const publicEncrypt = exposed(publicKeyFrom, encrypt);
export const privateEncrypt = exposed(privateKeyFrom, encrypt);
export const publicDecrypt = exposed(publicKeyFrom, decrypt);
export const privateDecrypt = exposed(privateKeyFrom, decrypt);

export function rsaJob(
  ...[direction, { asymmetric }, data, , name, label]: [number, KeyHandle, Binary, number, string, Binary?]
): Work {
  const operation = direction === DIRECTION.kWebCryptoCipherEncrypt ? encrypt : decrypt;
  const bytes = copyOf(data);
  return () => operation(asymmetric as RsaKey, bytes, PADDING.oaep, name, label);
}
