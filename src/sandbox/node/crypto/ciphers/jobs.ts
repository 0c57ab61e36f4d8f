/** Web Crypto's ciphers, which take a whole message and keep the tag at its end. */
import { aeskw } from '@noble/ciphers/aes.js';
import { notOffered } from '../../not-offered.ts';
import { areEqual, type Binary, copyOf, joined } from '../bytes.ts';
import { DIRECTION } from '../constants.ts';
import { failingAs, invalidIv, jobError } from '../errors.ts';
import type { Work } from '../job.ts';
import { blockMode, chachaMode, counterMode, gcmMode, LONGEST_GCM_IV, type Mode } from './modes.ts';

const failed = (): Error => new Error('Cipher job failed');
const notWrapped = (): Error => jobError('1C800066', 'cipher operation failed');

function authenticated(
  mode: Mode,
  isEncrypting: boolean,
  data: Uint8Array,
  tagLength: number,
  associated: Uint8Array,
): Uint8Array {
  const tagOf = (ciphertext: Uint8Array): Uint8Array =>
    mode.tag?.(associated, ciphertext).subarray(0, tagLength) as Uint8Array;
  if (isEncrypting) {
    const ciphertext = mode.update(data, false);
    return joined(ciphertext, tagOf(ciphertext));
  }
  const ciphertext = data.subarray(0, -tagLength);
  if (!areEqual(tagOf(ciphertext), data.subarray(-tagLength))) throw failed();
  return mode.update(ciphertext, false);
}

/** `length` is of the tag in bytes for GCM, and of the counter in bits for CTR. */
export function aesJob(
  ...[direction, secret, input, mode, nonce, length = 0, extra]: [
    number,
    Binary,
    Binary,
    string,
    Binary?,
    number?,
    Binary?,
  ]
): Work {
  if (mode === 'OCB') throw notOffered('AES-OCB');
  const isEncrypting = direction === DIRECTION.kWebCryptoCipherEncrypt;
  const [key, data, iv, associated] = [copyOf(secret), copyOf(input), copyOf(nonce), copyOf(extra)];
  if (mode === 'GCM' && iv.length < 12) throw invalidIv();
  return () => {
    if (mode === 'KW')
      return failingAs(notWrapped, () => aeskw(key)[isEncrypting ? 'encrypt' : 'decrypt'](data));
    if (mode === 'GCM') {
      if (iv.length > LONGEST_GCM_IV) throw jobError('1C80006D', 'invalid iv length');
      return authenticated(gcmMode(key, iv), isEncrypting, data, length, associated);
    }
    if (mode === 'CTR' && data.length > 16 * 2 ** length) throw failed();
    const cipher = mode === 'CTR' ? counterMode(key, iv, length) : blockMode(key, iv, isEncrypting);
    return joined(cipher.update(data, true), cipher.final(true));
  };
}

export function chachaJob(
  direction: number,
  secret: Binary,
  input: Binary,
  nonce: Binary,
  extra?: Binary,
): Work {
  const [mode, data, associated] = [chachaMode(copyOf(secret), copyOf(nonce)), copyOf(input), copyOf(extra)];
  return () => authenticated(mode, direction === DIRECTION.kWebCryptoCipherEncrypt, data, 16, associated);
}
