/** The part of the binding that is a pack of its own: ciphers, key pairs and primes. */
export { Cipher } from '../ciphers/cipher.ts';
export { aesJob, chachaJob } from '../ciphers/jobs.ts';
export { getCipherInfo } from '../ciphers/names.ts';
export * from './agreement.ts';
export * from './exporting.ts';
export * from './generators.ts';
export { privateKeyFrom, publicKeyFrom } from './importing.ts';
export { toJwk } from './jwk.ts';
export { publicPartOf } from './key.ts';
export { checkPrimeJob, randomPrimeJob } from './primes.ts';
export * from './rsa-encryption.ts';
export { Signer, signJob } from './signatures.ts';
