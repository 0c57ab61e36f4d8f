import crypto, {
  createHash,
  createHmac,
  randomBytes,
  randomInt,
  scrypt,
  scryptSync,
  timingSafeEqual,
} from 'node:crypto';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { inspect, isDeepStrictEqual, promisify, types } from 'node:util';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { HTTPException } from 'hono/http-exception';
import { errors, exportSPKI, generateKeyPair, importSPKI, jwtVerify, SignJWT } from 'jose';
import { expect, onTestFinished, test, vi } from 'vitest';

const code = (code: string) => expect.objectContaining({ code });

test.each([
  ['md5', '900150983cd24fb0'],
  ['sha1', 'a9993e364706816a'],
  ['SHA256', 'ba7816bf8f01cfea'],
  ['sha512', 'ddaf35a193617aba'],
  ['sha512-256', '53048e2681941ef9'],
  ['sha3-384', 'ec01498288516fc9'],
  ['ripemd160', '8eb208f7e05d987a'],
  ['blake2b512', 'ba80a53f981c4d0d'],
  ['RSA-SHA256', 'ba7816bf8f01cfea'],
])('%s of "abc"', (name, start) => {
  const hash = createHash(name).update('a').update(Buffer.from('b')).update('63', 'hex');
  expect([hash.digest('hex').slice(0, 16), crypto.hash(name, 'abc').slice(0, 16)]).toEqual([start, start]);
  expect(() => hash.update('more')).toThrow(code('ERR_CRYPTO_HASH_FINALIZED'));
});

test('a copy of a hash goes its own way', () => {
  const hash = createHash('sha256').update('a');
  expect(hash.copy().digest('hex')).toMatch(/^ca978112/);
  expect(hash.update('b').digest('hex')).toMatch(/^fb8e20fc/);
});

test('a hash at the end of a pipeline still gives its digest', async () => {
  const hash = createHash('sha256');
  await pipeline(Readable.from(['a', 'b']), hash);
  expect(hash.digest('hex')).toMatch(/^fb8e20fc/);
});

test('only an extendable hash has the length that is asked for', () => {
  expect(createHash('shake128', { outputLength: 3 }).digest('hex')).toBe('7f9c2b');
  expect(() => createHash('sha256', { outputLength: 3 })).toThrow(
    code('ERR_OSSL_EVP_NOT_XOF_OR_INVALID_LENGTH'),
  );
});

test('a hash refuses an ArrayBuffer, and a name that does not exist', () => {
  expect(() => createHash('sha256').update(new ArrayBuffer(2) as never)).toThrow(
    'The "data" argument must be of type string or an instance of Buffer, TypedArray, or DataView. Received an instance of ArrayBuffer',
  );
  expect(() => createHash('sha257')).toThrow('Digest method not supported');
  expect(() => createHmac('sha257', 'key')).toThrow(code('ERR_CRYPTO_INVALID_DIGEST'));
});

test('hkdf and argon2', () => {
  expect(Buffer.from(crypto.hkdfSync('sha256', 'k', 's', 'i', 4)).toString('hex')).toBe('02b0929a');
  const costs = { parallelism: 1, tagLength: 8, memory: 64, passes: 1 };
  const tag = crypto.argon2Sync('argon2id', { message: 'p', nonce: 'saltsaltsaltsalt', ...costs });
  expect(tag.toString('hex')).toBe('220e651970da1a71');
});

test('a job with a callback works on its input as it was at the call', async () => {
  const password = Buffer.from('passwd');
  const derived = promisify(crypto.pbkdf2)(password, 'salt', 20_000, 8, 'sha256');
  password.fill(0);
  expect(await derived).toEqual(crypto.pbkdf2Sync('passwd', 'salt', 20_000, 8, 'sha256'));
});

test('a secret key object keeps its bytes out of sight', () => {
  const key = crypto.createSecretKey('key', 'utf8');
  expect(createHmac('sha1', key).digest()).toEqual(createHmac('sha1', 'key').digest());
  expect([key.symmetricKeySize, key.export({ format: 'jwk' })]).toEqual([3, { kty: 'oct', k: 'a2V5' }]);
  expect([inspect(key), JSON.stringify(key), types.isKeyObject(key)]).toEqual([
    'SecretKeyObject {}',
    '{}',
    true,
  ]);
  expect(isDeepStrictEqual(key, crypto.createSecretKey('kez', 'utf8'))).toBe(false);
  expect(crypto.generateKeySync('aes', { length: 192 }).export()).toHaveLength(24);
});

test('the global crypto is the one that the module has, and can be spied on', () => {
  expect(globalThis.crypto).toBe(crypto.webcrypto);
  using spy = vi.spyOn(globalThis.crypto, 'randomUUID');
  expect(globalThis.crypto.randomUUID()).toHaveLength(36);
  expect(spy).toHaveBeenCalledOnce();
  expect(() => globalThis.crypto.getRandomValues(new Uint8Array(65_537))).toThrow('exceeds 65,536 bytes');
});

test('HMAC agrees with Web Crypto', async () => {
  const key = await crypto.subtle.importKey(
    'raw',
    Buffer.from('key'),
    { name: 'HMAC', hash: 'SHA-256' },
    false,
    ['sign'],
  );
  const signature = await globalThis.crypto.subtle.sign('HMAC', key, Buffer.from('text'));
  expect(createHmac('sha256', 'key').update('text').digest()).toEqual(Buffer.from(signature));
  expect(() => createHmac('sha256', undefined as never)).toThrow(code('ERR_INVALID_ARG_TYPE'));
});

test('scrypt and pbkdf2 give the values in RFC 7914', async () => {
  expect(scryptSync('', '', 8, { N: 16, r: 1, p: 1 }).toString('hex')).toBe('77d6576238657b20');
  const derived = await promisify<string, string, number, Buffer>(scrypt)(
    'pleaseletmein',
    'SodiumChloride',
    8,
  );
  expect(derived.toString('hex')).toBe('7023bdcb3afd7348');
  expect(crypto.pbkdf2Sync('passwd', 'salt', 1, 8, 'sha256').toString('hex')).toBe('55ac046e56e3089f');
});

test('scrypt refuses a bad cost, and one that needs more than maxmem', () => {
  expect(() => scryptSync('a', 'b', 8, { N: 1000 })).toThrow(code('ERR_CRYPTO_INVALID_SCRYPT_PARAMS'));
  expect(() => scrypt('a', 'b', 8, { N: 2 ** 15 }, () => undefined)).toThrow(/memory limit exceeded/);
});

test('random values', async () => {
  expect([randomBytes(70_000).subarray(-16).some(Boolean), (await promisify(randomBytes)(3)).length]).toEqual(
    [true, 3],
  );
  expect(new Set(Array.from({ length: 200 }, () => randomInt(1, 4)))).toEqual(new Set([1, 2, 3]));
  expect(crypto.randomUUID()).toMatch(/^[\da-f]{8}-[\da-f]{4}-4/);
  expect(crypto.randomUUIDv7()).toMatch(/^[\da-f]{8}-[\da-f]{4}-7/);
  expect(() => randomInt(0)).toThrow('It must be greater than the value of "min" (0). Received 0');
  expect(() => randomInt(1.5)).toThrow(code('ERR_INVALID_ARG_TYPE'));
});

test('timingSafeEqual', () => {
  expect([
    timingSafeEqual(Buffer.of(1, 2), Uint8Array.of(1, 2)),
    timingSafeEqual(Buffer.of(1), Buffer.of(3)),
  ]).toEqual([true, false]);
  expect(() => timingSafeEqual(Buffer.of(1), Buffer.of())).toThrow(
    code('ERR_CRYPTO_TIMING_SAFE_EQUAL_LENGTH'),
  );
  expect(() => timingSafeEqual('a' as never, 'a' as never)).toThrow(code('ERR_INVALID_ARG_TYPE'));
});

test('jose signs and verifies, with a secret and with a PEM key', async () => {
  const secret = randomBytes(32);
  const token = await new SignJWT({ sub: 'a' }).setProtectedHeader({ alg: 'HS256' }).sign(secret);
  expect((await jwtVerify(token, secret)).payload).toEqual({ sub: 'a' });
  await expect(jwtVerify(token, randomBytes(32))).rejects.toBeInstanceOf(
    errors.JWSSignatureVerificationFailed,
  );

  const { privateKey, publicKey } = await generateKeyPair('ES256');
  const expired = await new SignJWT()
    .setProtectedHeader({ alg: 'ES256' })
    .setExpirationTime(1)
    .sign(privateKey);
  await expect(jwtVerify(expired, await importSPKI(await exportSPKI(publicKey), 'ES256'))).rejects.toEqual(
    code('ERR_JWT_EXPIRED'),
  );
});

test('hono serves over a socket', async () => {
  const app = new Hono().post('/:name', async (c) => {
    if (!getCookie(c, 'id')) throw new HTTPException(401);
    setCookie(c, 'seen', c.req.param('name'));
    return c.json(await c.req.json(), 201);
  });
  const server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' });
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as { port: number }).port}/a%20b`;

  const response = await fetch(url, { method: 'POST', body: '[1]', headers: { Cookie: 'id=1' } });
  expect([response.status, response.headers.getSetCookie(), await response.json()]).toEqual([
    201,
    ['seen=a%20b; Path=/'],
    [1],
  ]);
  expect((await fetch(url, { method: 'POST' })).status).toBe(401);
});
