import type { CipherInfo } from 'node:crypto';
import { areEqual, type Binary, bufferOf, bytesOf, copyOf, NO_BYTES } from '../bytes.ts';
import { invalidIv, invalidState, nativeError } from '../errors.ts';
import { blockMode, chachaMode, counterMode, gcmMode, LONGEST_GCM_IV, type Mode } from './modes.ts';
import { cipherNamed, takesIv } from './names.ts';

const UNSTATED = -1;
const FULL_TAG = 16;

const invalidTag = (length: number): Error =>
  nativeError(TypeError, 'ERR_CRYPTO_INVALID_AUTH_TAG', `Invalid authentication tag length: ${length}`);

function modeFor({ mode }: CipherInfo, key: Uint8Array, iv: Uint8Array, isEncrypting: boolean): Mode {
  if (mode === 'cbc' || mode === 'ecb') return blockMode(key, iv, isEncrypting);
  if (mode === 'ctr') return counterMode(key, iv);
  return mode === 'gcm' ? gcmMode(key, iv) : chachaMode(key, iv);
}

/** What is behind createCipheriv and createDecipheriv. */
export class Cipher {
  readonly #isEncrypting: boolean;
  readonly #isGcm: boolean;
  readonly #associated: Uint8Array[] = [];
  readonly #ciphertext: Uint8Array[] = [];
  /** Gone once the cipher has finished. */
  #mode: Mode | undefined;
  #isPadded = true;
  #tagLength: number;
  #tag: Uint8Array | undefined;

  constructor(isEncrypting: boolean, name: string, secret: Binary, nonce: Binary | null, tagLength: number) {
    const info = cipherNamed(name);
    const [key, iv] = [copyOf(secret), copyOf(nonce ?? NO_BYTES)];
    const authenticates = info.mode === 'gcm' || info.mode === 'stream';
    this.#isEncrypting = isEncrypting;
    this.#isGcm = info.mode === 'gcm';
    this.#tagLength = tagLength === UNSTATED && !this.#isGcm ? FULL_TAG : tagLength;
    if (!takesIv(info, iv.length) || iv.length > LONGEST_GCM_IV) throw invalidIv();
    if (authenticates && tagLength !== UNSTATED && !this.#canHaveTagOf(tagLength))
      throw invalidTag(tagLength);
    if (key.length !== info.keyLength)
      throw nativeError(RangeError, 'ERR_CRYPTO_INVALID_KEYLEN', 'Invalid key length');
    this.#mode = modeFor(info, key, iv, isEncrypting);
  }

  update(data: Binary | string, encoding?: string): Buffer {
    if (!this.#mode) throw new Error('Trying to add data in unsupported state');
    const input = bytesOf(data, encoding);
    const output = this.#mode.update(input, this.#isPadded);
    if (this.#mode.tag && input.length > 0)
      this.#ciphertext.push(copyOf(this.#isEncrypting ? output : input));
    return bufferOf(output);
  }

  final(): Buffer {
    const mode = this.#mode;
    if (!mode) throw invalidState();
    this.#mode = undefined;
    const tag = mode.tag?.(Buffer.concat(this.#associated), Buffer.concat(this.#ciphertext));
    const wanted = tag?.subarray(0, this.#tagLength === UNSTATED ? FULL_TAG : this.#tagLength);
    // OpenSSL lets ChaCha20-Poly1305 finish unchecked if it was given no tag.
    const isChecked = this.#isGcm || this.#tag !== undefined;
    if (this.#isEncrypting) this.#tag = wanted;
    else if (wanted && isChecked && !areEqual(wanted, this.#tag ?? NO_BYTES))
      throw new Error('Unsupported state or unable to authenticate data');
    return bufferOf(mode.final(this.#isPadded));
  }

  setAutoPadding(isPadded: boolean): boolean {
    this.#isPadded = isPadded;
    return this.#mode !== undefined;
  }

  setAAD(data: Binary): boolean {
    if (!this.#mode?.tag || this.#ciphertext.length > 0) return false;
    this.#associated.push(copyOf(data));
    return true;
  }

  getAuthTag(): Buffer | undefined {
    return this.#tag && bufferOf(this.#tag);
  }

  setAuthTag(data: Binary): boolean {
    if (!this.#mode?.tag || this.#tag) return false;
    const tag = copyOf(data);
    const isStated = this.#tagLength !== UNSTATED;
    if (isStated ? tag.length !== this.#tagLength : !this.#canHaveTagOf(tag.length))
      throw invalidTag(tag.length);
    if (!isStated && tag.length !== FULL_TAG) warnOfShortTag();
    [this.#tag, this.#tagLength] = [tag, tag.length];
    return true;
  }

  #canHaveTagOf(length: number): boolean {
    return length <= FULL_TAG && (this.#isGcm ? length >= 12 || length === 8 || length === 4 : length >= 1);
  }
}

let hasWarned = false;

function warnOfShortTag(): void {
  if (hasWarned) return;
  hasWarned = true;
  process.emitWarning(
    'Using AES-GCM authentication tags of less than 128 bits without specifying the authTagLength option when initializing decryption is deprecated.',
    'DeprecationWarning',
    'DEP0182',
  );
}
