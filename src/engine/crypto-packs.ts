/** Crypto comes in three packs, so that code gets only the parts that it names. */
import type { PackPlan } from './catalogue.ts';

const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'));

/** For words that are common enough to mean nothing in code that has no crypto. */
const besideCrypto = ({ source }: RegExp): RegExp => new RegExp(`^(?=[^]*\\bcrypto\\b)[^]*(?:${source})`);

const internal = (...ids: string[]): string[] => ids.map((id) => `internal/crypto/${id}`);

export const CRYPTO_PACKS: Record<string, PackPlan> = {
  crypto: {
    specifiers: ['node:crypto'],
    sources: [
      'crypto',
      'internal/streams/lazy_transform',
      ...internal(
        'argon2',
        'certificate',
        'cipher',
        'diffiehellman',
        'hash',
        'hashnames',
        'hkdf',
        'kem',
        'keygen',
      ),
      ...internal('keys', 'pbkdf2', 'random', 'scrypt', 'sig', 'util', 'webcrypto', 'webidl', 'x509'),
    ],
    trigger: anyOf(
      /\b(crypto|Crypto|CryptoKey|SubtleCrypto)\b/,
      // These draw random values.
      /\b([fF]ormData|createObjectURL)\b|"hono\/(request-id|secure-headers)"/,
    ),
  },
  'crypto-hashes': {
    specifiers: [],
    sources: internal('mac', 'webcrypto_util'),
    needs: ['crypto'],
    trigger: anyOf(
      besideCrypto(/[hH]ash|Hmac|hkdf|pbkdf2|scrypt|argon2/),
      /\bintegrity\b|SignedCookie|"hono\/(basic-auth|bearer-auth|etag|utils\/(buffer|cookie|crypto))"/,
    ),
  },
  'crypto-keys': {
    specifiers: [],
    sources: internal('aes', 'cfrg', 'chacha20_poly1305', 'ec', 'ml_dsa', 'ml_kem', 'rsa'),
    needs: ['crypto-hashes'],
    trigger: anyOf(
      besideCrypto(/[cC]ipher|(Public|Private|Crypto)Key|KeyPair|ECDH|diffieHellman|Prime|(En|De)crypt/),
      besideCrypto(/\b((create)?([sS]ign|[vV]erify)|subtle)\b/),
      /"hono\/(utils\/)?jw[kt]/,
    ),
  },
};
