import crypto, {
  createCipheriv,
  createDecipheriv,
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  sign,
  verify,
} from 'node:crypto';
import { promisify } from 'node:util';
import * as honoJwt from 'hono/jwt';
import { timingSafeEqual } from 'hono/utils/buffer';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { ipRestriction } from 'hono/ip-restriction';
import { EncryptJWT, errors, jwtDecrypt, SignJWT } from 'jose';
import { jwtVerify } from 'jose/jwt/verify';
import { expect, test } from 'vitest';

const code = (code: string) => expect.objectContaining({ code });
const collect = async (stream: AsyncIterable<Buffer>) => Buffer.concat(await Array.fromAsync(stream));
const message = Buffer.from('a message');
const { subtle } = globalThis.crypto;

const PAIRS = {
  rsa: generateKeyPairSync('rsa', { modulusLength: 1024 }),
  ec: generateKeyPairSync('ec', { namedCurve: 'P-256' }),
  ed25519: generateKeyPairSync('ed25519'),
};
const kinds = Object.entries(PAIRS).map(([kind, pair]) => ({ kind, ...pair }));

test('AES-GCM gives the known bytes, and notices a change', () => {
  const setup = ['aes-256-gcm', Buffer.alloc(32), Buffer.alloc(12)] as const;
  const cipher = createCipheriv(...setup).setAAD(message);
  expect(cipher.update('a', 'utf8', 'hex') + cipher.final('hex')).toBe('af');

  const open = (hex: string) => {
    const decipher = createDecipheriv(...setup)
      .setAAD(message)
      .setAuthTag(cipher.getAuthTag());
    return decipher.update(hex, 'hex', 'utf8') + decipher.final('utf8');
  };
  expect(open('af')).toBe('a');
  expect(() => open('ae')).toThrow('Unsupported state or unable to authenticate data');
});

test('AES-CBC works as a stream, and says what is wrong with a key or an IV', async () => {
  const [key, iv] = [Buffer.alloc(16, 1), Buffer.alloc(16, 2)];
  const sealed = await collect(createCipheriv('aes-128-cbc', key, iv).end(message));
  expect(await collect(createDecipheriv('aes-128-cbc', key, iv).end(sealed))).toEqual(message);
  await expect(collect(createDecipheriv('aes-128-cbc', iv, iv).end(sealed))).rejects.toEqual(
    code('ERR_OSSL_BAD_DECRYPT'),
  );
  expect(() => createCipheriv('aes-256-cbc', key, iv)).toThrow(code('ERR_CRYPTO_INVALID_KEYLEN'));
  expect(() => createCipheriv('aes-128-cbc', key, 'short')).toThrow(code('ERR_CRYPTO_INVALID_IV'));
  expect(() => createCipheriv('aes-129-cbc', key, iv)).toThrow(code('ERR_CRYPTO_UNKNOWN_CIPHER'));
});

test.each(kinds)('a key of type $kind comes back from each format', ({ kind, publicKey, privateKey }) => {
  const lock = { cipher: 'aes-256-cbc', passphrase: 'open' };
  const locked = privateKey.export({ type: 'pkcs8', format: 'pem', ...lock });
  const der = publicKey.export({ type: 'spki', format: 'der' });
  expect([publicKey.type, privateKey.asymmetricKeyType]).toEqual(['public', kind]);
  expect(createPrivateKey({ key: locked, ...lock }).equals(privateKey)).toBe(true);
  expect(
    createPrivateKey({ key: privateKey.export({ format: 'jwk' }), format: 'jwk' }).equals(privateKey),
  ).toBe(true);
  expect(createPublicKey({ key: der, type: 'spki', format: 'der' }).equals(publicKey)).toBe(true);
  expect(() => createPrivateKey(locked)).toThrow(code('ERR_OSSL_CRYPTO_INTERRUPTED_OR_CANCELLED'));
});

test.each(kinds)('a key of type $kind signs', ({ publicKey, privateKey }) => {
  const signature = sign(null, message, privateKey);
  expect(verify(null, message, publicKey.export({ type: 'spki', format: 'pem' }), signature)).toBe(true);
  expect(verify(null, Buffer.from('another'), publicKey, signature)).toBe(false);
  expect(verify(null, message, publicKey, signature.subarray(1))).toBe(false);
});

test('a key survives structuredClone', async () => {
  const { privateKey } = PAIRS.ed25519;
  const web = await subtle.importKey('raw', Buffer.alloc(16), 'AES-GCM', true, ['encrypt']);
  const [copy, webCopy] = structuredClone([privateKey, web] as const);
  expect([copy === privateKey, copy.equals(privateKey)]).toEqual([false, true]);
  expect(await subtle.exportKey('jwk', webCopy)).toEqual(await subtle.exportKey('jwk', web));
});

test('text that is no key is refused', () => {
  const pem = PAIRS.ec.publicKey.export({ type: 'spki', format: 'pem' }).toString();
  expect(() => createPublicKey(pem.replaceAll('\n', '\\n'))).toThrow(code('ERR_OSSL_UNSUPPORTED'));
  expect(() => createPrivateKey(pem)).toThrow(code('ERR_OSSL_UNSUPPORTED'));
});

test('RSA keys made in the background sign as a stream, and encrypt', async () => {
  const { publicKey, privateKey } = await promisify(crypto.generateKeyPair)('rsa', { modulusLength: 1024 });
  const padding = crypto.constants.RSA_PKCS1_PSS_PADDING;
  const signature = crypto.createSign('sha256').update(message).sign({ key: privateKey, padding }, 'hex');
  expect(publicKey.asymmetricKeyDetails).toEqual({ modulusLength: 1024, publicExponent: 65537n });
  expect(
    crypto.createVerify('sha256').update(message).verify({ key: publicKey, padding }, signature, 'hex'),
  ).toBe(true);
  expect(crypto.privateDecrypt(privateKey, crypto.publicEncrypt(publicKey, message))).toEqual(message);
});

test('two X25519 keys agree on a secret', () => {
  const [a, b] = [generateKeyPairSync('x25519'), generateKeyPairSync('x25519')];
  const secret = crypto.diffieHellman({ privateKey: a.privateKey, publicKey: b.publicKey });
  expect(secret).toHaveLength(32);
  expect(crypto.diffieHellman({ privateKey: b.privateKey, publicKey: a.publicKey })).toEqual(secret);
});

test('Web Crypto shares keys with the module, and fails as on Node', async () => {
  const algorithm = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
  const { publicKey, privateKey } = await subtle.generateKey(algorithm, true, ['sign', 'verify']);
  const signature = Buffer.from(await subtle.sign(algorithm, privateKey, message));
  const key = crypto.KeyObject.from(publicKey);
  expect(verify('sha256', message, { key, dsaEncoding: 'ieee-p1363' }, signature)).toBe(true);
  expect(publicKey).toBeInstanceOf(CryptoKey);
  await expect(subtle.importKey('spki', message, algorithm, true, ['verify'])).rejects.toMatchObject({
    name: 'DataError',
    message: 'Invalid keyData',
  });

  const secret = await subtle.generateKey({ name: 'AES-GCM', length: 128 }, false, ['decrypt']);
  await expect(
    subtle.decrypt({ name: 'AES-GCM', iv: Buffer.alloc(12) }, secret, Buffer.alloc(20)),
  ).rejects.toMatchObject({
    name: 'OperationError',
  });
});

test.each([
  ['ES256', PAIRS.ec],
  ['EdDSA', PAIRS.ed25519],
] as const)('jose and hono take key objects and PEM for %s', async (alg, { publicKey, privateKey }) => {
  const token = await new SignJWT({ sub: 'a' }).setProtectedHeader({ alg }).sign(privateKey);
  const pem = publicKey.export({ type: 'spki', format: 'pem' }).toString();
  expect((await jwtVerify(token, publicKey)).payload).toEqual({ sub: 'a' });
  expect(await honoJwt.verify(token, pem, alg)).toEqual({ sub: 'a' });
  await expect(jwtVerify(token.replace('.e', '.f'), publicKey)).rejects.toBeInstanceOf(
    errors.JWSSignatureVerificationFailed,
  );
});

test('jose encrypts with a secret key object', async () => {
  const key = crypto.generateKeySync('aes', { length: 256 });
  const token = await new EncryptJWT({ sub: 'a' })
    .setProtectedHeader({ alg: 'A256KW', enc: 'A256GCM' })
    .encrypt(key);
  expect((await jwtDecrypt(token, key)).payload).toEqual({ sub: 'a' });
});

test("hono's own comparison", async () => {
  expect([await timingSafeEqual('a', 'a'), await timingSafeEqual('a', 'b')]).toEqual([true, false]);
});

test("hono's rarer paths throw the same class as its common ones", async () => {
  const app = new Hono().use(ipRestriction(() => '10.0.0.1', { denyList: ['*'] }));
  app.onError((error, c) => c.json(error instanceof HTTPException));
  expect(await (await app.request('/')).json()).toBe(true);
});
