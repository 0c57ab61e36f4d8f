import type { CipherInfo } from 'node:crypto';
import { cipherDetails } from 'node-facts';
import { notOffered } from '../../not-offered.ts';
import { isOfferedCipher } from '../constants.ts';
import { nativeError } from '../errors.ts';

function find(wanted: string | number): CipherInfo | undefined {
  const matches = ([name, { nid }]: [string, CipherInfo]): boolean =>
    typeof wanted === 'number' ? nid === wanted : name.toLowerCase() === wanted.toLowerCase();
  return Object.entries(cipherDetails).find(matches)?.[1];
}

export function cipherNamed(name: string): CipherInfo {
  const info = find(name);
  if (!info) throw nativeError(Error, 'ERR_CRYPTO_UNKNOWN_CIPHER', 'Unknown cipher');
  if (!isOfferedCipher(name)) throw notOffered(`The cipher "${name}"`);
  return info;
}

export function takesIv({ mode, ivLength = 0 }: CipherInfo, length: number): boolean {
  return mode === 'gcm' ? length >= 1 : length === ivLength;
}

export function getCipherInfo(
  target: object,
  wanted: string | number,
  keyLength?: number,
  ivLength?: number,
): object | undefined {
  const info = find(wanted);
  if (!info || (keyLength ?? info.keyLength) !== info.keyLength) return undefined;
  if (ivLength === undefined) return Object.assign(target, info);
  return takesIv(cipherNamed(info.name), ivLength)
    ? Object.assign(target, info, ivLength > 0 && { ivLength })
    : undefined;
}
