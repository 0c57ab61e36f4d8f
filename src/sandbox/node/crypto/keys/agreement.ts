/** Diffie-Hellman on elliptic curves. */
import { x25519 } from '@noble/curves/ed25519.js';
import { x448 } from '@noble/curves/ed448.js';
import { type Binary, bufferOf, copyOf, toBytes, toNumber } from '../bytes.ts';
import { POINT_FORM } from '../constants.ts';
import { failingAs, nativeError, openSslError } from '../errors.ts';
import type { Work } from '../job.ts';
import { type Curve, curveNamed, ecKey, pointAs } from './curves.ts';
import { isConsistent } from './exporting.ts';
import { privateKeyFrom, publicKeyFrom } from './importing.ts';
import type { KeyInput } from './key.ts';
import { wrongKind } from './signatures.ts';

const failed = (message: string): Error => nativeError(Error, 'ERR_CRYPTO_OPERATION_FAILED', message);

function agree(curve: Curve, secret: Uint8Array, point: Uint8Array): Uint8Array {
  return curve.math.getSharedSecret(secret, pointAs(POINT_FORM.uncompressed, curve, point)).subarray(1);
}

function converted(curve: Curve, point: Binary, form: number): Uint8Array {
  return failingAs(
    () => failed('Failed to convert Buffer to EC_POINT'),
    () => pointAs(form, curve, copyOf(point)),
  );
}

export function agreementJob(...args: unknown[]): Work {
  const theirs = publicKeyFrom(args.slice(0, 5) as KeyInput);
  const ours = privateKeyFrom(args.slice(5) as KeyInput);
  return () => {
    if (theirs.kind === 'rsa' || theirs.kind !== ours.kind || ours.kind.startsWith('ed')) throw wrongKind();
    const secret = ours.secret as Uint8Array;
    if (ours.kind === 'ec' && theirs.kind === 'ec') {
      if (ours.curve !== theirs.curve) throw openSslError('1C8000CB', 'mismatching domain parameters');
      return agree(ours.curve, secret, theirs.point);
    }
    return failingAs(
      () => openSslError('1C8000A4', 'failed during derivation'),
      () => (ours.kind === 'x25519' ? x25519 : x448).getSharedSecret(secret, theirs.point),
    );
  };
}

export function convertKey(point: Binary, name: string, form: number): Buffer | string {
  return copyOf(point).length === 0 ? '' : bufferOf(converted(curveNamed(name), point, form));
}

export class Ecdh {
  readonly #curve: Curve;
  #secret: Uint8Array | undefined;
  #point: Uint8Array | undefined;

  constructor(name: string) {
    // Unlike the rest of Node's crypto, this knows curves by OpenSSL's names alone.
    this.#curve = curveNamed(name.replace(/^P-/, ''));
  }

  generateKeys(): void {
    this.setPrivateKey(this.#curve.math.utils.randomSecretKey());
  }

  setPrivateKey(number: Binary): void {
    const invalid = (): Error =>
      nativeError(RangeError, 'ERR_CRYPTO_INVALID_KEYTYPE', 'Private key is not valid for specified curve.');
    ({ secret: this.#secret, point: this.#point } = failingAs(invalid, () =>
      ecKey(this.#curve, undefined, copyOf(number)),
    ));
  }

  setPublicKey(point: Binary): void {
    this.#point = converted(this.#curve, point, POINT_FORM.uncompressed);
  }

  getPrivateKey(): Buffer {
    if (!this.#secret) throw failed('Failed to get ECDH private key');
    return bufferOf(toBytes(toNumber(this.#secret)));
  }

  getPublicKey(form: number): Buffer {
    if (!this.#point) throw failed('Failed to get ECDH public key');
    return bufferOf(pointAs(form, this.#curve, this.#point));
  }

  /** Node takes a string to mean that the other side's key is no good. */
  computeSecret(theirs: Binary): Buffer | string {
    const [curve, secret, point] = [this.#curve, this.#secret, this.#point];
    let peer;
    try {
      peer = converted(curve, theirs, POINT_FORM.uncompressed);
    } catch {
      return 'ERR_CRYPTO_ECDH_INVALID_PUBLIC_KEY';
    }
    if (!secret || !point || !isConsistent({ kind: 'ec', curve, point, secret }))
      throw nativeError(RangeError, 'ERR_CRYPTO_INVALID_KEYPAIR', 'Invalid key pair');
    return bufferOf(agree(curve, secret, peer));
  }
}
