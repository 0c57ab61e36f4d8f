import crypto from 'node:crypto';
import * as fc from 'fast-check';
import { useGrader } from '../grader/headless.ts';
import { differential } from './compare.ts';
import { bytes, damage, evaluating, json, literal } from './expressions.ts';

const grader = useGrader();

const digest = fc.constantFrom(
  ...crypto.getHashes().filter((name) => !/sm3|md5-sha1|shake/i.test(name)),
  'none',
);
const webDigest = fc.constantFrom('SHA-1', 'SHA-256', 'SHA-384', 'SHA-512');
const encoding = fc.constantFrom(
  undefined,
  'hex',
  'base64',
  'base64url',
  'latin1',
  'utf8',
  'utf16le',
  'buffer',
);
const data = fc.oneof(bytes(0, 200).map(literal), fc.string({ unit: 'binary' }).map(json));
const pieces = fc.array(data, { maxLength: 4 });

const hashing = fc
  .tuple(digest, fc.option(data), pieces, encoding, encoding)
  .map(([name, key, parts, input, output]) => {
    const start = key ? `crypto.createHmac('${name}', ${key})` : `crypto.createHash('${name}').copy()`;
    return `${start}${parts.map((part) => `.update(${part}, ${json(input)})`).join('')}.digest(${json(output)})`;
  });

/** scrypt stays within its memory: past it, Node leaves the error behind for some later call to throw. */
const deriving = fc
  .tuple(digest, data, data, fc.nat(70), fc.nat(5), fc.nat(3))
  .chain(([name, secret, salt, length, m, n]) =>
    fc.constantFrom(
      `crypto.hash('shake256', ${secret}, { outputLength: ${length} })`,
      `crypto.pbkdf2Sync(${secret}, ${salt}, ${m}, ${length}, '${name}')`,
      `promisify(crypto.hkdf)('${name}', ${secret}, ${salt}, 'info', ${length})`,
      `promisify(crypto.scrypt)(${secret}, ${salt}, ${length}, { N: ${m * 4 + 2 * (n % 2)}, r: ${n + 1}, p: ${m} })`,
      `crypto.argon2Sync('argon2id', { message: ${secret}, nonce: ${salt}, tagLength: ${length}, memory: ${m * 9}, passes: 2, parallelism: ${n} })`,
    ),
  );

const CIPHERS = [
  'chacha20-poly1305',
  'aes-128-gcm',
  'aes-256-gcm',
  'aes-192-cbc',
  'aes-256-ctr',
  'aes-128-ecb',
];
const ciphering = fc.constantFrom(...CIPHERS).chain((name) => {
  const { keyLength, ivLength = 0 } = crypto.getCipherInfo(name)!;
  const iv = fc.oneof(
    { weight: 4, arbitrary: bytes(ivLength, ivLength) },
    bytes(0, 20),
    fc.constant(Buffer.alloc(ivLength, 255)),
  );
  return fc
    .tuple(bytes(keyLength, keyLength), iv, pieces, fc.boolean(), fc.option(data), fc.nat(60))
    .map(([key, iv, parts, isPadded, associated, flipped]) => {
      const options = `{ isPadded: ${isPadded}, associated: ${associated}, flipped: ${flipped} }`;
      return `thereAndBack(['${name}', ${literal(key)}, ${literal(iv)}], [${parts.join()}], ${options})`;
    });
});

const webCiphering = fc
  .tuple(
    fc.constantFrom('AES-GCM', 'AES-CBC', 'AES-CTR'),
    bytes(16, 16),
    bytes(16, 16),
    fc.integer({ min: 1, max: 9 }),
    bytes(0, 80),
    fc.boolean(),
  )
  .map(([name, key, iv, length, text, encrypts]) => {
    const algorithm = `{ name: '${name}', iv: ${literal(iv)}, counter: ${literal(iv)}, length: ${length} }`;
    const imported = `await subtle.importKey('raw', ${literal(key)}, '${name}', false, ['encrypt', 'decrypt'])`;
    return `subtle.${encrypts ? 'encrypt' : 'decrypt'}(${algorithm}, ${imported}, ${literal(text)})`;
  });

const KINDS = [
  { asymmetricKeyType: 'ec', namedCurve: 'P-256', size: 32 },
  { asymmetricKeyType: 'ec', namedCurve: 'P-384', size: 48 },
  { asymmetricKeyType: 'ec', namedCurve: 'P-521', size: 66 },
  { asymmetricKeyType: 'ed25519', size: 32 },
  { asymmetricKeyType: 'x25519', size: 32 },
];
/** Its first byte is zero, which keeps a secret below the order of its curve. */
const curveKey = fc
  .constantFrom(...KINDS)
  .chain(({ size, ...kind }) =>
    bytes(size - 2, size - 2).map((secret) =>
      crypto.createPrivateKey({ key: Buffer.of(0, ...secret, 1), format: 'raw-private', ...kind } as never),
    ),
  );
/** These, and the signatures that Node makes for a case, are random whatever the seed. A failure prints them. */
const rsaKeys = [1024, 1025, 1031].map(
  (modulusLength) => crypto.generateKeyPairSync('rsa', { modulusLength }).privateKey,
);
const privateKey = fc.oneof({ weight: 3, arbitrary: curveKey }, fc.constantFrom(...rsaKeys));
const sourceOf = (key: crypto.KeyObject) =>
  `crypto.createPrivateKey(${json(key.export({ type: 'pkcs8', format: 'pem' }))})`;

const exporting = fc
  .tuple(
    privateKey,
    fc.boolean(),
    fc.constantFrom('pem', 'der', 'jwk'),
    fc.constantFrom('pkcs1', 'pkcs8', 'sec1', 'spki'),
  )
  .map(([key, isPublic, format, type]) => {
    const source = isPublic ? `crypto.createPublicKey(${sourceOf(key)})` : sourceOf(key);
    return `${source}.export(${json({ format, type })})`;
  });

const signing = fc
  .tuple(
    privateKey.filter((key) => key.asymmetricKeyType !== 'x25519'),
    webDigest,
    fc.record({
      dsaEncoding: fc.constantFrom('der', 'ieee-p1363'),
      padding: fc.constantFrom(1, 6),
      saltLength: fc.integer({ min: -2, max: 9 }).filter((n) => n !== -1),
    }),
    bytes(0, 50),
    damage,
  )
  .map(([key, hash, options, text, damaged]) => {
    const name = key.asymmetricKeyType === 'ed25519' ? null : hash;
    const signature = damaged(crypto.sign(name, text, { key, ...options }));
    const args = `${json(name)}, ${literal(text)}, { key: ${sourceOf(key)}, ...${json(options)} }`;
    return `verifyBoth([${args}], ${literal(signature)})`;
  });

const agreeing = fc
  .tuple(curveKey, curveKey)
  .map(
    ([ours, theirs]) =>
      `crypto.diffieHellman({ privateKey: ${sourceOf(ours)}, publicKey: ${sourceOf(theirs)} })`,
  );

const decrypting = fc
  .tuple(fc.constantFrom(...rsaKeys), bytes(0, 40), fc.constantFrom('sha1', 'sha256'))
  .map(([key, text, oaepHash]) => {
    const sealed = crypto.publicEncrypt({ key, oaepHash }, text);
    return `crypto.privateDecrypt({ key: ${sourceOf(key)}, oaepHash: 'sha256' }, ${literal(sealed)})`;
  });

const PREAMBLE = `import crypto from 'node:crypto'; import { promisify } from 'node:util';
  const { subtle } = globalThis.crypto;
  const verifyBoth = (args, signature) => [signature, crypto.sign(...args)].map((made) => crypto.verify(...args, made));
  function thereAndBack(setup, parts, { isPadded, associated, flipped }) {
    const [cipher, decipher] = [crypto.createCipheriv(...setup), crypto.createDecipheriv(...setup)];
    const hasTag = /gcm|poly/.test(setup[0]);
    for (const side of [cipher, decipher]) side.setAutoPadding(isPadded);
    if (hasTag && associated) for (const side of [cipher, decipher]) side.setAAD(associated);
    const sealed = [...parts.map((part) => cipher.update(part)), cipher.final()];
    if (hasTag) decipher.setAuthTag(cipher.getAuthTag());
    const sent = sealed.map((part) => part.map((byte, i) => byte ^ Number(i === flipped)));
    return [sealed, hasTag && cipher.getAuthTag(), sent.map((part) => decipher.update(part)), decipher.final()];
  }`;

differential('calls of crypto give what they give on Node', {
  cases: fc.oneof(hashing, deriving, ciphering, webCiphering, exporting, signing, agreeing, decrypting),
  runs: { quick: 120, long: 4000 },
  batch: 200,
  observe: evaluating(grader, PREAMBLE),
});
