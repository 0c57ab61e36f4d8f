import { cipherNames } from 'node-facts';
import { notOffered, refusal } from '../not-offered.ts';
import type { Runtime } from '../runtime.ts';
import { areEqual, type Binary, bytesOf } from './bytes.ts';
import { CONSTANTS, isOfferedCipher, OFFERED_CURVES } from './constants.ts';
import { nativeError } from './errors.ts';
import { generationJobs } from './generation.ts';
import { jobClass, type Prepare } from './job.ts';
import { createKeyObjects } from './key-objects.ts';
import { hashesOf, type Hashes, type Keys, keysOf } from './parts.ts';
import { fillRandomly } from './random.ts';

/** What is refused, under the names that code knows it by. */
const REFUSED = {
  DiffieHellman: 'crypto.createDiffieHellman',
  DiffieHellmanGroup: 'crypto.getDiffieHellman',
  certExportChallenge: 'crypto.Certificate',
  certExportPublicKey: 'crypto.Certificate',
  certVerifySpkac: 'crypto.Certificate',
  parseX509: 'crypto.X509Certificate',
  setEngine: 'crypto.setEngine',
  setFipsCrypto: 'crypto.setFips',
};
const REFUSED_JOBS = {
  CShakeJob: 'cSHAKE with a function name or a customization',
  DhKeyPairGenJob: 'A "dh" key',
  DsaKeyPairGenJob: 'A "dsa" key',
  KEMDecapsulateJob: 'crypto.decapsulate',
  KEMEncapsulateJob: 'crypto.encapsulate',
  KangarooTwelveJob: 'KangarooTwelve (KT128, KT256)',
  KmacJob: 'KMAC',
  TurboShakeJob: 'TurboSHAKE',
};

const PASSWORD_HASHES = ['Argon2Job', 'PBKDF2Job', 'ScryptJob'];

function mapValues<T, U>(
  record: Record<string, T>,
  change: (value: T, name: string) => U,
): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value, name)]));
}

/** Stands for a function or a class of a part that is not loaded until it is used. */
function deferred<T extends object>(load: () => T, name: keyof T): Prepare {
  const forward = function (...args: never[]): unknown {
    const target = load()[name] as Prepare;
    return new.target ? Reflect.construct(target, args) : target(...args);
  };
  const isInstance = (value: unknown): boolean => value instanceof (load()[name] as Prepare);
  return Object.defineProperty(forward, Symbol.hasInstance, { value: isInstance }) as Prepare;
}

function timingSafeEqual(...inputs: [unknown, unknown]): boolean {
  const [a, b] = [inputs[0], inputs[1]].map((input, i) => {
    if (ArrayBuffer.isView(input) || input instanceof ArrayBuffer) return bytesOf(input);
    const message = `The "buf${i + 1}" argument must be an instance of ArrayBuffer, Buffer, TypedArray, or DataView.`;
    throw nativeError(TypeError, 'ERR_INVALID_ARG_TYPE', message);
  }) as [Uint8Array, Uint8Array];
  if (a.length === b.length) return areEqual(a, b);
  throw nativeError(
    RangeError,
    'ERR_CRYPTO_TIMING_SAFE_EQUAL_LENGTH',
    'Input buffers must have the same byte length',
  );
}

/** What Node's crypto asks of OpenSSL, done by the noble libraries. */
export function cryptoBinding({ node, loop }: Runtime, browser: Crypto): object {
  const hashes = (): Hashes => hashesOf(node);
  const keys = (): Keys => keysOf(node);
  const keyObjects = createKeyObjects(keys);

  const jobs: Record<string, Prepare> = {
    RandomBytesJob: (target: Binary, offset: number, size: number) => () =>
      void fillRandomly(browser, bytesOf(target).subarray(offset, offset + size)),
    HashJob: deferred(hashes, 'hashJob'),
    HmacJob: deferred(hashes, 'hmacJob'),
    Argon2Job: deferred(hashes, 'argon2Job'),
    HKDFJob: deferred(hashes, 'hkdfJob'),
    PBKDF2Job: deferred(hashes, 'pbkdf2Job'),
    ScryptJob: deferred(hashes, 'scryptJob'),
    AESCipherJob: deferred(keys, 'aesJob'),
    ChaCha20Poly1305CipherJob: deferred(keys, 'chachaJob'),
    RSACipherJob: deferred(keys, 'rsaJob'),
    SignJob: deferred(keys, 'signJob'),
    DHBitsJob: deferred(keys, 'agreementJob'),
    CheckPrimeJob: deferred(keys, 'checkPrimeJob'),
    RandomPrimeJob: deferred(keys, 'randomPrimeJob'),
    ...generationJobs(keyObjects, keys, browser),
    ...mapValues(REFUSED_JOBS, (what) => (): never => {
      throw notOffered(what);
    }),
  };

  return {
    ...CONSTANTS,
    ...keyObjects.binding,
    ...mapValues(jobs, (prepare, name) =>
      jobClass(loop, browser.subtle, prepare, PASSWORD_HASHES.includes(name)),
    ),
    ...mapValues(REFUSED, refusal),
    Hash: deferred(hashes, 'Hash'),
    Hmac: deferred(hashes, 'Hmac'),
    oneShotDigest: deferred(hashes, 'oneShotDigest'),
    getHashes: deferred(hashes, 'digestNames'),
    CipherBase: deferred(keys, 'Cipher'),
    getCipherInfo: deferred(keys, 'getCipherInfo'),
    Sign: deferred(keys, 'Signer'),
    Verify: deferred(keys, 'Signer'),
    ECDH: deferred(keys, 'Ecdh'),
    ECDHConvertKey: deferred(keys, 'convertKey'),
    publicEncrypt: deferred(keys, 'publicEncrypt'),
    publicDecrypt: deferred(keys, 'publicDecrypt'),
    privateEncrypt: deferred(keys, 'privateEncrypt'),
    privateDecrypt: deferred(keys, 'privateDecrypt'),
    getCiphers: () => cipherNames.filter(isOfferedCipher),
    getCurves: () => [...OFFERED_CURVES],
    getCachedAliases: () => Object.create(null) as object,
    getFipsCrypto: () => 0,
    secureBuffer: (size: number) => new Uint8Array(size),
    secureHeapUsed: () => 0n,
    timingSafeEqual,
  };
}
