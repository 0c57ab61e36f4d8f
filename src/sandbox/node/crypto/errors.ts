/** An error as Node's C++ makes it, which is a plain one with a code. */
export function nativeError(Kind: ErrorConstructor, code: string, message: string): Error {
  return Object.assign(new Kind(message), { code });
}

/** The parts of OpenSSL that fail, by the first two digits of their errors: a name, and its part of a code. */
const LIBRARIES: Record<string, [name: string, prefix: string]> = {
  '01': ['bignum routines', 'BN_'],
  '02': ['rsa routines', 'RSA_'],
  '03': ['digital envelope routines', 'EVP_'],
  '04': ['PEM routines', 'PEM_'],
  '06': ['asn1 encoding routines', 'ASN1_'],
  '07': ['common libcrypto routines', 'CRYPTO_'],
  '08': ['elliptic curve routines', 'EC_'],
  '1C': ['Provider routines', ''],
  '1E': ['DECODER routines', ''],
};

/** One of OpenSSL's errors as Node reports it. */
export function openSslError(number: string, reason: string): Error {
  const [library, prefix] = LIBRARIES[number.slice(0, 2)] ?? [];
  const code = `ERR_OSSL_${prefix}${reason.toUpperCase().replaceAll(' ', '_')}`;
  return Object.assign(new Error(`error:${number}:${library}::${reason}`), { library, reason, code });
}

/** The same, as most jobs report it: with nothing but its message. */
export const jobError = (number: string, reason: string): Error =>
  new Error(openSslError(number, reason).message);

export const invalidDigest = (name: string): Error =>
  nativeError(TypeError, 'ERR_CRYPTO_INVALID_DIGEST', `Invalid digest: ${name}`);

export const invalidState = (message = 'Invalid state'): Error =>
  nativeError(Error, 'ERR_CRYPTO_INVALID_STATE', message);

export const invalidIv = (): Error =>
  nativeError(TypeError, 'ERR_CRYPTO_INVALID_IV', 'Invalid initialization vector');

export const isRefusal = (error: unknown): boolean =>
  error instanceof Error && 'code' in error && error.code === 'ERR_NOT_OFFERED';

/** Puts Node's error in the place of a library's own. Node's errors have codes, and pass through. */
export function failingAs<T>(fault: () => Error, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Error && 'code' in error ? error : fault();
  }
}
