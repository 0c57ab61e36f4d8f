/** The numbers by which Node's JavaScript and its native half understand each other. */

export const JOB = { kCryptoJobAsync: 0, kCryptoJobSync: 1, kCryptoJobWebCrypto: 2 };
export const KEY_TYPE = { kKeyTypeSecret: 0, kKeyTypePublic: 1, kKeyTypePrivate: 2 };
export const FORMAT = {
  kKeyFormatDER: 0,
  kKeyFormatPEM: 1,
  kKeyFormatJWK: 2,
  kKeyFormatRawPublic: 3,
  kKeyFormatRawPrivate: 4,
  kKeyFormatRawSeed: 5,
  kKeyFormatStore: 6,
};
export const ENCODING = {
  kKeyEncodingPKCS1: 0,
  kKeyEncodingPKCS8: 1,
  kKeyEncodingSPKI: 2,
  kKeyEncodingSEC1: 3,
};
export const SIGNING = { kSignJobModeSign: 0, kSignJobModeVerify: 1, kSigEncDER: 0, kSigEncP1363: 1 };
export const DIRECTION = { kWebCryptoCipherEncrypt: 0, kWebCryptoCipherDecrypt: 1 };
export const RSA_VARIANT = {
  kKeyVariantRSA_SSA_PKCS1_v1_5: 0,
  kKeyVariantRSA_PSS: 1,
  kKeyVariantRSA_OAEP: 2,
};
export const PADDING = { pkcs1: 1, none: 3, oaep: 4, pss: 6 };
export const POINT_FORM = { compressed: 2, uncompressed: 4, hybrid: 6 };
export const NAMED_CURVE = 1;

/** Kinds of key that take no parameters. Node only hands their numbers back, so names serve as well. */
const PLAIN_KEYS = [
  ...['ed25519', 'ed448', 'x25519', 'x448'],
  ...['ml-dsa-44', 'ml-dsa-65', 'ml-dsa-87', 'ml-kem-512', 'ml-kem-768', 'ml-kem-1024'],
  ...['128f', '128s', '192f', '192s', '256f', '256s'].flatMap((size) => [
    `slh-dsa-sha2-${size}`,
    `slh-dsa-shake-${size}`,
  ]),
];
const AES_MODES = ['CBC', 'CTR', 'GCM', 'KW', 'OCB'];

export const CONSTANTS: Record<string, number | string> = {
  ...JOB,
  ...KEY_TYPE,
  ...FORMAT,
  ...ENCODING,
  ...SIGNING,
  ...DIRECTION,
  ...RSA_VARIANT,
  ...Object.fromEntries(
    PLAIN_KEYS.map((name) => [`EVP_PKEY_${name.toUpperCase().replaceAll('-', '_')}`, name]),
  ),
  ...Object.fromEntries(
    AES_MODES.flatMap((mode) => [128, 192, 256].map((bits) => [`kKeyVariantAES_${mode}_${bits}`, mode])),
  ),
  kTypeArgon2d: 'argon2d',
  kTypeArgon2i: 'argon2i',
  kTypeArgon2id: 'argon2id',
  kWebCryptoKeyFormatRaw: 0,
  kWebCryptoKeyFormatPKCS8: ENCODING.kKeyEncodingPKCS8,
  kWebCryptoKeyFormatSPKI: ENCODING.kKeyEncodingSPKI,
  OPENSSL_EC_EXPLICIT_CURVE: 0,
  OPENSSL_EC_NAMED_CURVE: NAMED_CURVE,
  RSA_PKCS1_PSS_PADDING: PADDING.pss,
};

export const isOfferedCipher = (name: string): boolean =>
  /^(aes-\d+-(cbc|ctr|ecb|gcm)|aes\d+|id-aes\d+-gcm|chacha20-poly1305)$/i.test(name);

export const OFFERED_CURVES = ['prime256v1', 'secp256k1', 'secp384r1', 'secp521r1'] as const;
