import { ed25519, ed25519ctx } from '@noble/curves/ed25519.js';
import { ed448 } from '@noble/curves/ed448.js';
import { type Binary, bufferOf, bytesOf, copyOf } from '../bytes.ts';
import { SIGNING } from '../constants.ts';
import { type Digest, digestNamed } from '../digests.ts';
import { invalidState, nativeError, openSslError } from '../errors.ts';
import type { Work } from '../job.ts';
import { privateKeyFrom, publicKeyFrom } from './importing.ts';
import type { EcKey, Key, KeyInput, PlainKey, RsaKey } from './key.ts';
import { type RsaOptions, signRsa, verifyRsa } from './rsa-signatures.ts';

interface Options extends RsaOptions {
  digest?: Digest;
  encoding?: number;
  context?: Uint8Array;
}

/** Signs a message, or says whether a signature is its. */
interface Scheme {
  sign: (message: Uint8Array) => Uint8Array;
  verify: (message: Uint8Array, signature: Uint8Array) => boolean;
}

export const wrongKind = (): Error => openSslError('03000096', 'operation not supported for this keytype');
const wrongDigest = (): Error => openSslError('1C80007A', 'invalid digest');

/** The libraries throw at a signature that is malformed, where OpenSSL just says no. */
function holds(check: () => boolean): boolean {
  try {
    return check();
  } catch {
    return false;
  }
}

function rsaScheme(key: RsaKey, digest: Digest, options: Options): Scheme {
  return {
    sign: (message) => signRsa(key, digest, digest.hash(message), options),
    verify: (message, signature) => verifyRsa(key, digest, digest.hash(message), signature, options),
  };
}

function ecScheme(
  { curve: { math }, point, secret }: EcKey,
  { hash, isExtendable }: Digest,
  { encoding }: Options,
): Scheme {
  if (isExtendable) throw wrongDigest();
  const how = {
    prehash: false,
    lowS: false,
    format: encoding === SIGNING.kSigEncP1363 ? 'compact' : 'der',
  } as const;
  return {
    sign: (message) => math.sign(hash(message), secret as Uint8Array, { ...how, extraEntropy: true }),
    verify: (message, signature) => holds(() => math.verify(signature, hash(message), point, how)),
  };
}

function edwardsScheme({ kind, point, secret }: PlainKey, { digest, context }: Options): Scheme {
  if (kind !== 'ed25519' && kind !== 'ed448') throw wrongKind();
  if (digest) throw wrongDigest();
  const math = kind === 'ed448' ? ed448 : context ? ed25519ctx : ed25519;
  return {
    sign: (message) => math.sign(message, secret as Uint8Array, { context }),
    verify: (message, signature) =>
      holds(() => math.verify(signature, message, point, { context, zip215: false })),
  };
}

function schemeFor(key: Key, options: Options): Scheme {
  if (options.context && !key.kind.startsWith('ed'))
    throw nativeError(Error, 'ERR_CRYPTO_OPERATION_FAILED', 'Context parameter is unsupported');
  if (key.kind !== 'rsa' && key.kind !== 'ec') return edwardsScheme(key, options);
  const digest = options.digest ?? digestNamed('sha256');
  return key.kind === 'rsa' ? rsaScheme(key, digest, options) : ecScheme(key, digest, options);
}

type JobOptions = [
  name?: string | null,
  saltLength?: number,
  padding?: number,
  encoding?: number,
  context?: Binary,
];

export function signJob(mode: number, ...args: unknown[]): Work {
  const isSigning = mode === SIGNING.kSignJobModeSign;
  const key = (isSigning ? privateKeyFrom : publicKeyFrom)(args.slice(0, 5) as KeyInput);
  const [name, saltLength, padding, encoding, context] = args.slice(6, 11) as JobOptions;
  const [message, signature] = [copyOf(args[5] as Binary), copyOf(args[11] as Binary | undefined)];
  const options = {
    saltLength,
    padding,
    encoding,
    digest: typeof name === 'string' ? digestNamed(name) : undefined,
    context: context && bytesOf(context).length > 0 ? copyOf(context) : undefined,
  };
  return () => {
    const scheme = schemeFor(key, options);
    return isSigning ? scheme.sign(message) : scheme.verify(message, signature);
  };
}

type StreamOptions = [padding?: number, saltLength?: number, encoding?: number];

/** What is behind both createSign and createVerify. */
export class Signer {
  #digest: Digest | undefined;
  #parts: Uint8Array[] | undefined = [];

  init(name: string): void {
    this.#digest = digestNamed(name, () =>
      nativeError(TypeError, 'ERR_CRYPTO_INVALID_DIGEST', 'Invalid digest'),
    );
  }

  update(data: Binary | string, encoding?: string): void {
    if (!this.#parts) throw invalidState('Not initialised');
    this.#parts.push(copyOf(bytesOf(data, encoding)));
  }

  sign(...args: unknown[]): Buffer {
    const [scheme, message] = this.#finish(privateKeyFrom(args.slice(0, 5) as KeyInput), args.slice(5));
    return bufferOf(scheme.sign(message));
  }

  verify(...args: unknown[]): boolean {
    const key = publicKeyFrom(args.slice(0, 5) as KeyInput);
    const signature = bytesOf(args[5] as Binary);
    if (key.kind === 'ec' && args[8] === SIGNING.kSigEncP1363 && signature.length !== 2 * key.curve.size)
      throw nativeError(Error, 'ERR_CRYPTO_OPERATION_FAILED', 'Malformed signature');
    const [scheme, message] = this.#finish(key, args.slice(6));
    return scheme.verify(message, signature);
  }

  #finish(key: Key, options: unknown[]): [Scheme, Uint8Array] {
    if (key.kind.startsWith('ed'))
      throw nativeError(Error, 'ERR_CRYPTO_UNSUPPORTED_OPERATION', 'Unsupported crypto operation');
    if (!this.#parts) throw invalidState('Not initialised');
    const message = Buffer.concat(this.#parts);
    this.#parts = undefined;
    const [padding, saltLength, encoding] = options as StreamOptions;
    return [schemeFor(key, { digest: this.#digest, padding, saltLength, encoding }), message];
  }
}
