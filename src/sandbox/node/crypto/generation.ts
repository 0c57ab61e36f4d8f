import { KEY_TYPE } from './constants.ts';
import type { Prepare, Work } from './job.ts';
import type { KeyObjects } from './key-objects.ts';
import type { Key } from './keys/key.ts';
import type { Keys } from './parts.ts';
import { type Entropy, fillRandomly } from './random.ts';

type Encodings = [
  publicFormat?: number,
  publicType?: number,
  privateFormat?: number,
  privateType?: number,
  cipher?: string,
  passphrase?: Uint8Array,
];
type ForWeb = [algorithm: object, publicUsages: number, privateUsages: number, extractable: boolean];
/** A job's last arguments say in which form its keys are wanted. */
type Wanted = Encodings | ForWeb;

const isForWeb = (wanted: Wanted): wanted is ForWeb => typeof wanted[0] === 'object';

/** The jobs that make keys. */
export function generationJobs(
  { handleFor, cryptoKey }: KeyObjects,
  keys: () => Keys,
  entropy: Entropy,
): Record<string, Prepare> {
  function present(key: Key, wanted: Wanted): object {
    const publicPart = keys().publicPartOf(key);
    const publicKey = handleFor({ type: KEY_TYPE.kKeyTypePublic, asymmetric: publicPart });
    const privateKey = handleFor({ type: KEY_TYPE.kKeyTypePrivate, asymmetric: key });
    if (isForWeb(wanted)) {
      const [algorithm, publicUsages, privateUsages, extractable] = wanted;
      return {
        publicKey: cryptoKey(publicKey, algorithm, publicUsages, true),
        privateKey: cryptoKey(privateKey, algorithm, privateUsages, extractable),
      };
    }
    const [publicFormat, publicType, privateFormat, ...privately] = wanted;
    return [
      publicFormat === undefined ? publicKey : keys().exportKey(publicPart, publicFormat, publicType),
      privateFormat === undefined ? privateKey : keys().exportKey(key, privateFormat, ...privately),
    ];
  }

  const presenting =
    (generate: (browser?: SubtleCrypto) => Key | Promise<Key>, last: unknown[]): Work =>
    (browser) => {
      const [key, wanted] = [generate(browser), last as Wanted];
      return key instanceof Promise ? key.then((made) => present(made, wanted)) : present(key, wanted);
    };

  return {
    SecretKeyGenJob:
      (bits: number, algorithm?: object, usages = 0, extractable = false) =>
      () => {
        const secret = fillRandomly(entropy, new Uint8Array(algorithm ? Math.ceil(bits / 8) : bits >> 3));
        if (!algorithm) return handleFor({ secret });
        if (bits % 8 !== 0) secret.set([(secret.at(-1) ?? 0) & (0xff00 >> (bits % 8))], secret.length - 1);
        return cryptoKey(handleFor({ secret }), algorithm, usages, extractable);
      },
    NidKeyPairGenJob: (kind: string, ...wanted: unknown[]) => presenting(keys().plainGenerator(kind), wanted),
    EcKeyPairGenJob: (curve: string, encoding: number | undefined, ...wanted: unknown[]) =>
      presenting(keys().ecGenerator(curve, encoding), wanted),
    RsaKeyPairGenJob: (variant: number, bits: number, exponent: number, ...wanted: unknown[]) =>
      presenting(keys().rsaGenerator(variant, bits, exponent), wanted),
  };
}
