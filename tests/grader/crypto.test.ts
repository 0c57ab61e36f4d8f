import { expect, test } from 'vitest';
import { printed, program, ran, useGrader } from './headless.ts';

const grader = useGrader();

const REFUSED = {
  'crypto.X509Certificate': `new crypto.X509Certificate('')`,
  'crypto.getDiffieHellman': `crypto.getDiffieHellman('modp14')`,
  'crypto.encapsulate': `crypto.encapsulate(crypto.generateKeyPairSync('x25519').publicKey)`,
  'The digest "sm3"': `crypto.createHash('sm3')`,
  'The cipher "aes-128-ccm"': `crypto.createCipheriv('aes-128-ccm', '', '')`,
  'The curve "secp224r1"': `crypto.generateKeyPairSync('ec', { namedCurve: 'secp224r1' })`,
  'A "ml-dsa-44" key': `crypto.subtle.generateKey('ML-DSA-44', true, ['sign'])`,
  'An "rsa-pss" key': `crypto.generateKeyPairSync('rsa-pss', { modulusLength: 512 })`,
  'A dictionary for Brotli': `zlib.brotliCompressSync('', { dictionary: Buffer.of(1) })`,
  'Flushing a Brotli stream before its end': `flushed(zlib.createBrotliCompress())`,
};

test('what crypto and zlib lack is refused by name', async () => {
  const code = `import crypto from 'node:crypto'; import zlib from 'node:zlib';
    const flushed = (stream) => new Promise((resolve, reject) => stream.on('error', reject).flush(resolve));
    process.removeAllListeners('warning');
    for (const use of [${Object.values(REFUSED)
      .map((use) => `async () => ${use}`)
      .join()}])
      await use().catch((error) => console.log(error.code, error.message));`;
  expect(printed(await grader.run(program(code), 'main.ts'))).toBe(
    Object.keys(REFUSED)
      .map((what) => `ERR_NOT_OFFERED ${what} is not offered in the course's sandbox.\n`)
      .join(''),
  );
});

test('code that does not import zlib can fetch a compressed body, which is not shown as text', async () => {
  const code = `import { createServer } from 'node:http';
    const hello = Buffer.from('1f8b0800000000000003cb48cdc9c9070086a6103605000000', 'hex');
    const server = createServer((_, response) => response.setHeader('Content-Encoding', 'gzip').end(hello));
    server.listen(3000).unref();
    console.log(await (await fetch('http://localhost:3000/')).text());`;
  const outcome = await grader.run(program(code), 'main.ts');
  expect(printed(outcome)).toBe('hello\n');
  expect(ran(outcome).exchanges[0]?.response).toMatchObject({ body: '', bytes: 25, compression: 'gzip' });
});

test('fetch has the crypto that it needs for forms and for integrity', async () => {
  const form = `const body = new FormData(); body.set('a', 'b'); console.log((await new Response(body).formData()).get('a'));`;
  const checked = `const integrity = 'sha256-ypeBEsobvcr6wjGzmiPcTaeG7/gUfE5yuYB3ha/uSLs=';
    console.log(await (await fetch('data:,a', { integrity })).text());`;
  expect(printed(await grader.run(program(form), 'main.ts'))).toBe('b\n');
  expect(printed(await grader.run(program(checked), 'main.ts'))).toBe('a\n');
});
